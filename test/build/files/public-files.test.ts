import { expect, test } from "vitest";
import { appWith } from "../source/both-sides";

const FILES = {
  "/public/icon.png": "",
  "/public/my logo.svg": "",
  "/public/a.csv": "",
  "/public/a.js": "",
  "/b.png": "",
};

test.each(["production", "development"] as const)("an import from public/ gives its URL in %s", async (mode) => {
  const app = appWith(
    `import a from "/icon.png"; import b from "/my%20logo.svg?v=2"; import c from "/a.csv?url";
    const value = [a, b, c];`,
    FILES,
    { mode },
  );
  const expected = ["/icon.png", "/my%20logo.svg?v=2", "/a.csv"];

  expect(await app.onServer()).toEqual(expected);
  expect(await app.inBrowser()).toEqual(expected);
});

test.each([
  ["/none.png", "There is no public/none.png."],
  ["/../b.png", "There is no public/b.png."],
  ["/a.js", 'Write "/a.js?url"'],
  ["/icon.png?inline", 'Write "/icon.png?url"'],
])("an import of %s stops the build with the fix", async (path, advice) => {
  const failure = await appWith(`import value from "${path}";`, FILES).failure();

  expect(failure).toContain("components/A.tsx:1:");
  expect(failure).toContain(advice);
  expect(failure).not.toContain("package");
});
