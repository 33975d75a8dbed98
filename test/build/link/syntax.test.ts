import { expect, test } from "vitest";
import { linkedApp, type Target } from "./linked-app";

const TARGETS: Target[] = ["browser", "server", "watcher"];

/** Both import `_shared`, which therefore has to wait for its turn in a function. */
const sharing = (source: string, more: Record<string, string> = {}) =>
  linkedApp({
    "_shared.js": source,
    "A.js": 'import * as shared from "./_shared.js"; export default () => ({ ...shared });',
    "B.js": 'export * from "./_shared.js";',
    ...more,
  });

const EXPORTS = "console.log(JSON.stringify((await import(scripts.A)).default()))";
const configured = (options: string) => ({ "/config/react_mount.js": `export default ${options};` });

const AWKWARD = `
  const { a, b: [c = 2, ...d], ...rest } = JSON.parse('{ "a": 1, "b": [null, 3], "z": 4 }');
  export let one = String(1), two = String(2), none;
  export const defaulted = (({ x, y = 2 }, z = 3) => x + y + z)({ x: 1 }), second = String(defaulted);
  export const text = String(\`first
var fake = 1;
function hoisted() {}
export {
  nothing
};
// _shared.js
\${a}\`);
  /*! A licence
var inComment = 1;
  */
  export var afterComment = String("kept");
  export const commented = a && // why;
    // because
    String("both");
  if (a) var nested = String("if"); else var nested = "else";
  for (var [key, value] of Object.entries(rest)) var last = key + value;
  do var counted = (counted ?? 0) + 1; while (counted < 3);
  found: for (;;) { var labelled = a; break found; }
  try { var tried = JSON.parse("{"); } catch { tried = "caught"; }
  export { a, c, d, rest, nested, last, counted, labelled, tried };
  export class Named { static own = Named.name.replace(/^_/, "").length > 0; }
  export const named = Named.own, pattern = String(/[\`"]/), self = typeof this;
  export var early = typeof late;
  var late = () => {};
  export const waited = await (async () => "awaited")();
  for await (var item of [Promise.resolve("each")]);
  export { item };`;

test.each([
  ["no options", "{}"],
  ["minify and keepNames", "{ minify: true, keepNames: true }"],
  ["no tree shaking", "{ treeShaking: false }"],
  [
    "an old target",
    '{ target: "es2017", supported: { "top-level-await": true, "import-meta": true, "dynamic-import": true } }',
  ],
])("keeps the meaning of every kind of statement, with %s", async (_, options) => {
  const source = options.includes("es2017") ? AWKWARD.replace("for await", "for") : AWKWARD;
  const app = sharing(source, configured(options));
  const expected = await app.run(await app.scriptsFor("source"), EXPORTS);

  for (const target of ["browser", "server"] as const) {
    expect(await app.run(await app.scriptsFor(target), EXPORTS), target).toEqual(expected);
  }
});

test("runs what `inject` adds before the module that uses it, and finds the modules of a pattern", async () => {
  const app = sharing(
    'const name = String("x"); export const all = [injected, OBJECT, (await import("./_parts/" + name + ".js")).x];',
    {
      "_parts/x.js": 'export const x = String("part");',
      "/shim.js": 'export const injected = String("shim");',
      ...configured(`{ inject: ["./shim.js"], define: { OBJECT: '{"a":1}' } }`),
    },
  );

  for (const target of TARGETS) {
    expect(await app.run(await app.scriptsFor(target), EXPORTS), target).toEqual({ all: ["shim", { a: 1 }, "part"] });
  }
});

test("reads a package that esbuild has built before, whose helpers have the names of its own", async () => {
  const app = sharing(`
    var __export = Object.freeze((target, all) => Object.assign(target, all));
    var __esm = Object.freeze((fn) => Object.values(fn)[0]);
    var inner_exports = {};
    __export(inner_exports, { word: "inner" });
    var init_inner = __esm({ "src/inner.js"() { return inner_exports.word; } });
    export const word = init_inner();`);

  expect(await app.run(await app.scriptsFor("browser"), EXPORTS)).toEqual({ word: "inner" });
});

test("reads an entry that has a hashbang, is CommonJS, or is named in another script", async () => {
  const app = sharing('export { a as word } from "./_вложенный.cjs";', {
    "_вложенный.cjs": 'exports.a = "common";',
    "A.js":
      '#!/usr/bin/env node\nimport { word } from "./_shared.js"; export default () => import("./_old.cjs").then((old) => [word, old.default]);',
    "_old.cjs": 'module.exports = require("./_вложенный.cjs").a;',
  });

  for (const target of TARGETS) {
    const code = "console.log(JSON.stringify(await (await import(scripts.A)).default()))";
    expect(await app.run(await app.scriptsFor(target), code), target).toEqual(["common", "common"]);
  }
});

test("runs what a package without side effects needs, and ships no more of it than is used", async () => {
  const app = sharing('import { used } from "parts"; export const word = used;', {
    "/node_modules/parts/package.json": '{ "type": "module", "sideEffects": false }',
    "/node_modules/parts/index.js":
      'export * from "./used.js"; export * from "./unused.js"; export * from "./other.js";',
    "/node_modules/parts/used.js": 'import { base } from "./base.js"; export const used = base.concat("-used");',
    "/node_modules/parts/base.js": 'export const base = "BASE".toLowerCase();',
    "/node_modules/parts/unused.js": 'export const unused = console.log("never-shipped");',
    "/node_modules/parts/other.js": 'export const other = "OTHER".toLowerCase();',
    "C.js": 'import { other } from "parts"; export default other;',
  });

  expect(await app.run(await app.scriptsFor("browser"), EXPORTS)).toEqual({ word: "base-used" });
  expect(app.browser(app.list("browser").filter((file) => file.endsWith(".js")))).not.toContain("never-shipped");
});

test("maps a stack's frames to their sources, in modules that have moved", async () => {
  const app = linkedApp({
    "_first.js":
      'import { fail } from "./_second.js";\n\nexport const own = String(1);\nexport const call = () =>\n    fail();',
    "_second.js": "export const early = String(2);\n\n\nexport function fail() {\n  return   new Error().stack;\n}",
    "A.js": '// A comment.\nimport { call } from "./_first.js";\n export const stack = call();',
    "B.js": 'export * from "./_first.js";',
    "C.js": 'export * from "./_second.js";',
    ...configured('{ banner: { js: "/* two\\nlines */" } }'),
  });
  const frames = async (target: Target): Promise<string[]> =>
    (await app.run(await app.scriptsFor(target), "console.log(JSON.stringify((await import(scripts.A)).stack))"))
      .match(/components\/\w+\.js:\d+:\d+/g)
      .slice(0, 3);

  for (const target of TARGETS) {
    expect(await frames(target), target).toEqual([
      "components/_second.js:5:12",
      "components/_first.js:5:5",
      "components/A.js:3:23",
    ]);
  }
});
