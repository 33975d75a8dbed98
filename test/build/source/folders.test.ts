import { describe, expect, test, vi } from "vitest";
import { isUnchanged, startOfBuild } from "../../../js/build/inputs";
import { appWith } from "./both-sides";

vi.setConfig({ testTimeout: 60_000 });

const module = (name: string) => `export default "${name}"; export const size = ${name.length};`;
const files = {
  "/lib/pages/a.ts": module("a"),
  "/lib/pages/b.test.ts": module("test"),
  "/lib/pages/.hidden.ts": module("hidden"),
  "/lib/pages/(shop)/[id].ts": module("id"),
  "/lib/pages/deep/index.js": module("deep"),
  "/lib/pages/deep/node_modules/x.js": module("x"),
  "/lib/words/en.json": '{ "hi": "Hello" }',
  "/tsconfig.json": '{ /* With a comment */ "extends": "./base.json" }',
  "/base.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  "/config/react_mount.js": 'export default { alias: { words: "./lib/words" } }',
};

describe("import.meta.glob", () => {
  test("gives the same modules on both sides, lazily or at once", async () => {
    const app = appWith(
      `const lazy = import.meta.glob("../lib/pages/a.*");
      const value = [
        await lazy["../lib/pages/a.ts"](),
        await import.meta.glob("../lib/pages/a.*", { import: "size" })["../lib/pages/a.ts"](),
        import.meta.glob<string>(
          ["../lib/pages/**/*.{js,ts}", "!**/*.test.ts"],
          { eager: true, import: "default" },
        ) as object,
        import.meta.glob("../lib/words/*.json", { eager: true })["../lib/words/en.json"].default,
      ];`,
      files,
    );
    const all = { "../lib/pages/(shop)/[id].ts": "id", "../lib/pages/a.ts": "a", "../lib/pages/deep/index.js": "deep" };
    const expected = [{ default: "a", size: 1 }, 1, all, { hi: "Hello" }];

    expect(await app.inBrowser()).toEqual(expected);
    expect(await app.onServer()).toEqual(expected);
  });

  test.each([
    ['"@/pages/*.ts"', ["/lib/pages/a.ts", "/lib/pages/b.test.ts"]],
    ['["@/*/*.ts", "!@/pages/b.*"]', ["/lib/pages/a.ts"]],
    ['"words/*"', ["/lib/words/en.json"]],
    ['"/lib/words/en.json"', ["/lib/words/en.json"]],
    ['["../lib/pages/*", "!../lib/pages/a.ts"]', ["../lib/pages/b.test.ts"]],
    ['"./*.json", { base: "/lib/words" }', ["./en.json"]],
    ['"./deep/*", { base: "../lib/pages" }', ["./deep/index.js"]],
    ['"../lib/pages/*n.ts", { exhaustive: true }', ["../lib/pages/.hidden.ts"]],
    ['"../lib/pages/\\\\(shop\\\\)/*"', ["../lib/pages/(shop)/[id].ts"]],
    ['["./*.tsx", "./missing/**"]', []],
  ])("of %s has Vite's keys", async (call, keys) => {
    expect(await appWith(`const value = Object.keys(import.meta.glob(${call}));`, files).inBrowser()).toEqual(keys);
  });

  test.each([
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the app's source
    ["`./${name}/*`", "write its arguments out"],
    ['"./*", { eager: isEager }', "write its arguments out"],
    ['"./*", { as: "raw" }', '{ query: "?raw", import: "default" }'],
    ['"./*", { eagre: true }', 'no option "eagre"'],
    ['"./*", { eager: "yes" }', 'a boolean for "eager"'],
    ['"pages/*"', 'Start it with "./"'],
  ])("of %s stops the build at its line", async (call, fix) => {
    const failure = await appWith(`\nconst value = import.meta.glob(${call});`).failure();

    expect(failure).toContain(fix);
    expect(failure).toContain("components/A.tsx:2:14");
  });
});

describe("require.context", () => {
  test("is webpack's, on both sides and in CommonJS too", async () => {
    const app = appWith(
      `import fromCommonJs from "../lib/old.cjs";
      const pages = require.context("../lib/pages", true, /^\\.\\/(a|deep)/g);
      const lazy = require.context("@/pages", false, /\\.ts$/, "lazy");
      const value = [
        pages.keys(), pages("./deep").default, pages(pages.resolve("./a")).size, fromCommonJs,
        lazy.keys(), (await lazy("./a.ts")).default, await lazy("./b").catch((error) => error.code),
      ];`,
      { ...files, "/lib/old.cjs": 'module.exports = require.context("words")("./en");' },
    );
    const keys = ["./a", "./a.ts", "./deep", "./deep/", "./deep/index", "./deep/index.js"];
    const expected = [keys, "deep", 1, { hi: "Hello" }, ["./a.ts", "./b.test.ts"], "a", "MODULE_NOT_FOUND"];

    expect(await app.inBrowser()).toEqual(expected);
    expect(await app.onServer()).toEqual(expected);
  });

  test("runs a file only when it is asked for, and finds Webpacker's folders", async () => {
    const app = appWith('const value = require.context("widgets", false, /js$/)("./a.js").default;', {
      "/app/javascript/widgets/a.js": module("a"),
      "/app/javascript/widgets/b.js": 'throw new Error("It ran");',
    });

    expect(await app.inBrowser()).toBe("a");
  });

  test("is left to a `require` of the script's own", async () => {
    const source = "const value = ((require) => require.context(1))({ context: (n) => n + 1 });";

    expect(await appWith(source).inBrowser()).toBe(2);
  });

  test.each([
    ['".", true, filter', "write its arguments out"],
    ['".", true, /x/, "weak"', '"lazy" or "eager"'],
    ['"./gone"', 'no folder "./gone"'],
  ])("of %s stops the build at its line", async (call, fix) => {
    const failure = await appWith(`\nconst value = require.context(${call});`).failure();

    expect(failure).toContain(fix);
    expect(failure).toContain("components/A.tsx:2:14");
  });
});

test("a glob's query applies to each file", async () => {
  const source = 'const value = import.meta.glob("../lib/words/*", { eager: true, import: "default", query: "?raw" });';

  expect(await appWith(source, files).inBrowser()).toEqual({ "../lib/words/en.json": files["/lib/words/en.json"] });
});

test.each([
  'import.meta.glob("/**/*.json")',
  'require.context("../lib", true, /json$/)',
  'import("../lib/words/" + name + ".json")',
])("a build with %s is stale after a new file, and not after a line in the log", async (call) => {
  const app = appWith(`const value = ${call};`, { "/lib/words/en.json": "1", "/log/development.log": "" });
  const folders = { browserDirectory: "tmp/browser", serverDirectory: "tmp/server", manifestPath: "tmp/manifest.json" };
  app.write({ "/tmp/.keep": "" });
  // What is written in the millisecond of a build's start counts as changed during it.
  await startOfBuild();
  const { inputs = {} } = (await app.build({ mode: "development", ...folders })).manifest;

  app.write({ "/log/development.log": "GET /" });
  expect(isUnchanged(app.root, inputs)).toBe(true);
  app.write({ "/lib/words/fr.json": "2" });
  expect(isUnchanged(app.root, inputs)).toBe(false);
});
