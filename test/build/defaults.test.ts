import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import type { Settings } from "../../js/build/settings";
import { scratchApp } from "./scratch-app";

const NEW = { rendererEnv: [], publicEnv: {}, mapDirectory: "maps" } satisfies Partial<Settings>;

describe("private source maps", () => {
  const files = {
    "A.tsx": `import "./a.css";\n// The secret recipe\nexport default () => <p>a</p>;`,
    "a.css": "p { color: red }",
  };

  test.each([undefined, true, "linked", "inline", "both"])(
    "stay out of public files with sourcemap: %s",
    async (kind) => {
      const app = scratchApp({
        ...files,
        "/config/react_mount.js": `export default ${JSON.stringify({ sourcemap: kind })}`,
      });
      // Its files are still there, as on a server, and must not be taken for the new build's.
      await app.build();
      const { browser, maps = [] } = (await app.build(NEW)).manifest.files;
      const code = browser.filter((name) => !name.endsWith(".gz"));

      expect(app.browser(code)).not.toMatch(/sourceMappingURL|secret recipe/);
      expect(maps.toSorted()).toEqual(code.map((name) => `${name}.map`).sort());
      expect(app.read(...maps.map((name) => `maps/${name}`))).toContain("secret recipe");
    },
  );

  test("are not made of the app's code when its config turns them off", async () => {
    const app = scratchApp({ ...files, "/config/react_mount.js": "export default { sourcemap: false }" });
    await app.build(NEW);

    expect(readdirSync(join(app.root, "maps")).filter((name) => name.startsWith("A-"))).toEqual([]);
  });
});

describe("process.env in the browser", () => {
  const publicEnv = { PUBLIC_HOST: "a.test", VITE_KEY: 'é"', "PUBLIC_odd-name": "odd" };

  /** Runs a component after the entry script's banner, where there is no `process`. */
  async function evaluate(expression: string, define = {}): Promise<unknown> {
    const app = scratchApp({
      "A.js": `report(${expression}); export default () => null;`,
      "/config/react_mount.js": `export default ${JSON.stringify({ define })}`,
    });
    const { entry, components } = (await app.build({ ...NEW, publicEnv })).manifest;
    const entryPoints = [join(app.root, "browser", components.A?.scripts[0] as string)];
    const [script] = buildSync({ entryPoints, bundle: true, write: false }).outputFiles;
    const banner = app.browser([entry]).match(/^.*ReactMountEnv.*/)?.[0] ?? "";
    return new Promise((report) => runInNewContext(`${banner}${script?.text}`, { report }));
  }

  test("holds the public variables and no others, however it is read", async () => {
    const reads = `[process.env.PUBLIC_HOST, process.env.PATH, process?.env?.PATH, (({ VITE_KEY }) => VITE_KEY)(process.env),
      process.env[["PUBLIC", "HOST"].join("_")], { ...process.env }, typeof process]`;
    const all = { NODE_ENV: "production", ...publicEnv };

    expect(await evaluate(reads)).toEqual(["a.test", undefined, undefined, 'é"', "a.test", all, "undefined"]);
  });

  test("gives way to the app's define, and publishes none of its values that no code names", async () => {
    const define = { "process.env.PUBLIC_HOST": '"b.test"', "process.env.OWN": "1", "process.env.UNUSED": "2" };
    const reads = "[process.env.PUBLIC_HOST, process.env.OWN, { ...process.env }]";
    const all = { NODE_ENV: "production", ...publicEnv, PUBLIC_HOST: "b.test" };

    expect(await evaluate(reads, define)).toEqual(["b.test", 1, all]);
    expect(await evaluate("process.env.PUBLIC_HOST", { "process.env": '{"PUBLIC_HOST":"c.test"}' })).toBe("c.test");
  });

  test("leaves React's files as they are when a variable changes", async () => {
    const app = scratchApp({ "A.tsx": "export default () => <p>{process.env.PUBLIC_HOST}</p>;" });
    const before = (await app.build({ ...NEW, publicEnv })).manifest;
    const after = (await app.build({ ...NEW, publicEnv: { PUBLIC_HOST: "b.test" } })).manifest;

    expect(after.runtime.scripts.slice(1)).toEqual(before.runtime.scripts.slice(1));
    expect(after.entry).not.toBe(before.entry);
  });
});

test("a component's digest changes with the new defaults, and with what the renderer may read", async () => {
  const app = scratchApp({ "A.tsx": "export default () => <p>a</p>;" });
  const digests = new Set<string | undefined>();
  for (const rendererEnv of [undefined, [], ["API_HOST"]]) {
    digests.add((await app.build({ rendererEnv })).manifest.components.A?.digest);
  }

  expect(digests.size).toBe(3);
});
