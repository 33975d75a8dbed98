import { expect, test, vi } from "vitest";
import { appWith } from "./both-sides";

vi.setConfig({ testTimeout: 60_000 });

test.each([
  ["import.meta.hot.accept()", "put it under if (import.meta.hot)"],
  ["module.hot.accept()", "put it under if (module.hot)"],
  ['import.meta.globEager("./*")', "{ eager: true }"],
  ['import.meta.webpackContext("./")', "Use require.context"],
  ["require.ensure([], () => {})", "Use import()"],
  ['__webpack_public_path__ = "/packs/"', "asset_host"],
  ["const { glob } = { glob: import.meta.glob }", "can only be called"],
  ["require(name)", 'Start it with "./"'],
  ['import("@/pages/" + name)', "use import.meta.glob"],
])("%s stops the build with its line and the fix", async (code, fix) => {
  const failure = await appWith(`const value = 1;\n${code};`).failure();

  expect(failure).toContain(fix);
  expect(failure).toContain("components/A.tsx:2:");
});

test.each([
  ["process.nextTick(() => {})", "A browser has no process"],
  ['Buffer.from("a")', "A browser has no Buffer"],
  ['import("pages/" + name)', "use import.meta.glob"],
])("%s, which the page may provide for, is warned of", async (code, text) => {
  const warnings = await appWith(`const value = 1;\n${code};`).warnings();

  expect(warnings).toContain(text);
  expect(warnings).toContain("components/A.tsx:2:");
});

test("code that first asks whether they exist runs on both sides, and is not warned of", async () => {
  const app = appWith(`
    declare let __webpack_nonce__: string;
    if (import.meta.hot) import.meta.hot.accept();
    import.meta.hot?.dispose(() => {});
    if (module.hot) { module.hot.accept(); }
    module.hot?.accept();
    if (typeof __webpack_nonce__ !== "undefined") __webpack_nonce__ = "n";
    if (typeof process !== "undefined") process.cwd();
    function accept() { if (!import.meta.hot) return; import.meta.hot.accept(); }
    accept();
    const value = { __webpack_require__: 1 }.__webpack_require__;`);

  expect([await app.inBrowser(), await app.onServer(), await app.warnings()]).toEqual([1, 1, ""]);
});

test("class names from a stylesheet that is no CSS module are warned of, unless the app makes a script of it", async () => {
  const source = '\nimport css from "./a.css";\nconst value = css.title;';
  const files = { "a.css": ".title { color: red }" };
  const config = (options: string) => ({ ...files, "/config/react_mount.js": `export default ${options}` });
  const plugin =
    '{ name: "own", setup: (b) => b.onLoad({ filter: /css$/ }, () => ({ contents: "export default {}" })) }';

  expect(await appWith(source, files).warnings()).toMatch(/rename it to end in \.module\.css.*components\/A.tsx:2:16/s);
  expect(await appWith(source, config('{ loader: { ".css": "text" } }')).warnings()).toBe("");
  expect(await appWith(source, config(`{ plugins: [${plugin}] }`)).warnings()).toBe("");
});

test("a vendored bundle's own names, and a page's AMD loader, are left alone", async () => {
  const source = `{ var __webpack_exports__ = { a: 1 }; }
    const later = () => require(["vs/editor"], () => {});
    const value = __webpack_exports__.a;`;

  expect(await appWith(source).inBrowser()).toBe(1);
});
