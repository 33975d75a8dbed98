import { describe, expect, test, vi } from "vitest";
import { appWith } from "./both-sides";

vi.setConfig({ testTimeout: 60_000 });

const publicEnv = { PUBLIC_HOST: "built.test", VITE_KEY: "k" };
const OLD = { publicEnv };
const NEW = { publicEnv, rendererEnv: [] };

describe("import.meta.env", () => {
  test.each([OLD, NEW])("has Vite's members and the build's public variables, on both sides", async (settings) => {
    const source = `const { VITE_KEY } = import.meta.env;
      const value = [import.meta.env.SSR, (import.meta as any).env?.["MODE"], import.meta.env.PATH, VITE_KEY, import.meta.env];`;
    const app = appWith(source, {}, settings);
    const expected = (SSR: boolean) => {
      const all = { ...publicEnv, BASE_URL: "/", MODE: "production", DEV: false, PROD: true, SSR };
      return [SSR, "production", null, "k", all];
    };

    expect(await app.inBrowser()).toEqual(expected(false));
    expect(await app.onServer({ PATH: "/bin", VITE_KEY: "other" })).toEqual(expected(true));
  });

  test("tells a package the mode, and none of the variables", async () => {
    const files = { "/node_modules/pkg/index.js": "export default import.meta.env ? import.meta.env : 0;" };
    const app = appWith('import value from "pkg";', files, { ...NEW, mode: "development" });

    expect(await app.inBrowser()).toEqual({ BASE_URL: "/", MODE: "development", DEV: true, PROD: false, SSR: false });
  });

  test("gives way to the app's define", async () => {
    const defining = (define: object) => ({ "/config/react_mount.js": `export default ${JSON.stringify({ define })}` });
    const source = "const value = [import.meta.env.MODE, { ...import.meta.env }.OWN];";

    expect(await appWith(source, defining({ "import.meta.env.OWN": "1" })).inBrowser()).toEqual(["production", 1]);
    expect(await appWith(source, defining({ "import.meta.env": '{"OWN":2}' })).inBrowser()).toEqual([null, 2]);
  });
});

describe("process.env", () => {
  const reads =
    "const value = [process.env.PUBLIC_HOST, { ...process.env }.VITE_KEY, process.env.PUBLIC_LATE, process.env.OWN];";
  const atRunTime = { PUBLIC_HOST: "run.test", PUBLIC_LATE: "late", OWN: "own" };

  test("holds the build's public variables on both sides, whatever the renderer was started with", async () => {
    const app = appWith(reads, {}, NEW);

    expect(await app.inBrowser()).toEqual(["built.test", "k", null, null]);
    expect(await app.onServer({ ...atRunTime, VITE_KEY: "other" })).toEqual(["built.test", "k", null, null]);
  });

  test("without the new defaults, only fills the gaps in the page's own and in Rails' ENV", async () => {
    const app = appWith(reads, {}, OLD);
    const expected = ["run.test", "k", "late", "own"];

    expect(await app.inBrowser()).toEqual(["built.test", "k", null, null]);
    expect(await app.inBrowser({ process: { env: { ...atRunTime } } })).toEqual(expected);
    expect(await app.onServer(atRunTime)).toEqual(expected);
  });

  test("without the new defaults, publishes no variable that the code doesn't name", async () => {
    const app = appWith(
      "const value = process.env.PUBLIC_HOST;",
      {},
      { publicEnv: { ...publicEnv, VITE_KEY: "hush" } },
    );
    const published = app.browser(
      (await app.build({ publicEnv: { ...publicEnv, VITE_KEY: "hush" } })).manifest.files.browser,
    );

    expect(published).toContain("built.test");
    expect(published).not.toContain("hush");
  });

  test.each([
    ["globalThis.process = { env: { OWN: 1 } };", {}],
    ["globalThis.process = {}; process.env = { OWN: 1 };", {}],
    [
      "",
      {
        "/shim.js": "export const process = { env: { OWN: 1 } };",
        "/config/react_mount.js": 'export default { inject: ["./shim.js"] }',
      },
    ],
  ])("is the one that the app makes: %s %j", async (setup, files) => {
    expect(await appWith(`${setup} const value = process.env.OWN;`, files, NEW).inBrowser()).toBe(1);
  });
});

test("a read of any other variable is warned of at its line, unless only the server can reach it", async () => {
  const source = `const value = [
    process.env.SECRET, import.meta.env["TOKEN"],
    process.env.NODE_ENV, process.env.PUBLIC_UNSET, "process.env.TEXT", import.meta.env.SSR && process.env.SERVER,
    ((process) => process.env.LOCAL)({ env: {} }), process.env.DEFINED];
    const { KEY, VITE_KEY } = process.env;`;
  const config = { "/config/react_mount.js": 'export default { define: { "process.env.DEFINED": "1" } }' };
  const warnings = await appWith(source, config).warnings();

  expect([...warnings.matchAll(/(\S+) is undefined.*\s+components\/A.tsx:(\d+)/g)].map((one) => one.slice(1))).toEqual([
    ["process.env.SECRET", "2"],
    ["import.meta.env.TOKEN", "2"],
    ["process.env.KEY", "5"],
  ]);
});

test("global is the global object on both sides", async () => {
  const app = appWith("const value = [global === globalThis, ((global) => global)(1)];");

  expect([await app.inBrowser(), await app.onServer()]).toEqual([
    [true, 1],
    [true, 1],
  ]);
});
