import { expect, test } from "vitest";
import { scratchApp } from "../scratch-app";

/** A's import of _first leads to _second, which runs before it. */
async function warningsFor(first: string, second: string, more: Record<string, string> = {}) {
  const app = scratchApp({
    "A.js": 'import * as all from "./_first"; export default () => all;',
    "_first.js": `import * as second from "./_second"; globalThis.second = second;\n${first}`,
    "_second.js": `import * as first from "./_first";\n${second}`,
    ...more,
  });
  return (await app.build()).warnings.join("");
}

test.each([
  ["a const", "export const SIZE = Math.random();", "export const twice = first.SIZE * 2;", "SIZE"],
  ["a class", "export class Base {}", "export class Derived extends first.Base {}", "Base"],
  ["a default export", "export default { a: 1 };", "export const all = [first.default];", "the default export"],
  ["a static field", "export let SIZE = {};", "export class A { static size = first.SIZE }", "SIZE"],
  ["a call", "const SIZE = {}; export function size() { return SIZE }", "export const a = first.size();", "SIZE"],
  ["an arrow", "export const size = () => 1;", "const get = () => first.size(); export const a = get();", "size"],
  ["a clashing name", "export const SIZE = {};", "export const SIZE = { first: first.SIZE };", "SIZE"],
])("warns of what an import cycle reads too early: %s", async (_, first, second, name) => {
  expect(await warningsFor(first, second)).toContain(`components/_second.js reads ${name} of components/_first.js`);
});

test("says nothing of what an import cycle reads in time, or may read early", async () => {
  const first = `export const SIZE = {}; export var loose = {}; export function hoisted() { return 1 }
    export const inTime = second.later;`;
  const second = `export const later = () => first.SIZE; export class A { size = first.SIZE; get() { return first.SIZE } }
    export const fine = [first.loose, first.hoisted(), { SIZE: 1 }, globalThis.SIZE];`;

  expect(await warningsFor(first, second)).toBe("");
});

test("goes by the order that _app has settled", async () => {
  const files = ["export const SIZE = {};", "export const all = [first.SIZE];"] as const;

  expect(await warningsFor(...files, { "_app.js": 'import "./_second";' })).toBe("");
});

test("follows import() into a cycle", async () => {
  const lazily = { "A.js": 'export default () => import("./_first");' };
  const warnings = await warningsFor("export const SIZE = {};", "export const all = [first.SIZE];", lazily);

  expect(warnings).toContain("_second.js reads SIZE");
});
