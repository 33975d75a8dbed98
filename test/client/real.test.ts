import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";

const BROWSER_CODE = /^(client|dev\/browser|compat\/ujs|preact|bundlers\/importmap)\b.*(?<!\.d)\.ts$/;

/** Without comments and types. */
const sources = readdirSync("js", { recursive: true, encoding: "utf8" })
  .filter((path) => BROWSER_CODE.test(path))
  .map((path) => ({
    path,
    code: transformSync(readFileSync(`js/${path}`, "utf8"), { loader: "ts", minifyWhitespace: true }).code,
  }));

const filesWith = (pattern: RegExp): string[] =>
  sources.filter(({ code }) => pattern.test(code)).map(({ path }) => path);

test("the browser's code reads the document only through real", () => {
  expect(filesWith(/real\(document\)/)).not.toHaveLength(0);
  expect(filesWith(/\bdocument(\??\.|\[)|(?<![=!]=)=document\b|\.ownerDocument\b(?!===)/)).toEqual([]);
});

test("it never asks whether the window has a property, which any element's id would give it", () => {
  expect(filesWith(/\bin (window|globalThis|self)\b|\b(window|globalThis)\.\w+\?[.?]/)).toEqual([]);
});

test("it has no sink that Trusted Types would close", () => {
  expect(filesWith(/\.(inner|outer)HTML\b|insertAdjacentHTML|DOMParser|createContextualFragment|\beval\(/)).toEqual([]);
});
