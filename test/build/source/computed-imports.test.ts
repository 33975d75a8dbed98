import { expect, test } from "vitest";
import { appWith } from "./both-sides";

const FILES = {
  "_a.tsx": 'export default "a";',
  "_a.json": '"not the script"',
  "_b/index.js": 'export default "b";',
  "_b/notes.md": "No loader is there for this.",
  "/lib/deep/c.en.ts": 'export default "c";',
  "/lib/d.json": '"d"',
};

test.each(["production", "development"] as const)("a computed path needs no extension in %s", async (mode) => {
  const app = appWith(
    `const own = (n) => import(\`./_\${n}\`), english = (n) => import("../lib/" + n + ".en");
    const data = (n) => import(\`../lib/\${n}\`), whole = (n) => import(\`./_\${n}.tsx\`);
    const required = (n) => require(\`./_\${n}/index\`);
    const loads = [own("a"), own("a.tsx"), own("b"), english("deep/c"), data("d"), whole("a"), required("b"), own("z")];
    const value = Promise.all(loads.map(async (load) => { try { return (await load).default } catch (e) { return e.code } }));`,
    FILES,
    { mode },
  );
  const expected = ["a", "a", "b", "c", "d", "a", "b", "MODULE_NOT_FOUND"];

  expect(await app.onServer()).toEqual(expected);
  expect(await app.inBrowser()).toEqual(expected);
});
