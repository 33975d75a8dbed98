import { cpSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratchApp } from "./scratch-app";

const REPOSITORY = join(import.meta.dirname, "../..");

/** A copy of the compiler in a package of its own, and a command for it. */
async function installed() {
  const app = scratchApp({ "/package.json": '{ "type": "module" }', "main.ts": 'console.log("one")' });
  app.write({
    "/node_modules/esbuild.js": `module.exports = require(${JSON.stringify(join(REPOSITORY, "node_modules/esbuild"))})`,
  });
  app.write({ "/node_modules/package.json": "{}" });
  cpSync(join(REPOSITORY, "js/build/compiled.js"), join(app.root, "js/build/compiled.js"));
  const { compiled } = await import(pathToFileURL(join(app.root, "js/build/compiled.js")).href);

  const source = join(app.root, "components/main.ts");
  let builds = 0;
  const plugins = [{ name: "count", setup: () => void builds++ }];
  const run = (): Promise<string> => compiled({ entryPoints: [source], plugins }, "main");
  return { app, source, run, builds: () => builds };
}

test("a command is compiled once, and again when a source is replaced by one of the same size and date", async () => {
  const { source, run, builds } = await installed();
  utimesSync(source, 1000, 1000);
  const { ctimeMs } = statSync(source);
  expect([await run(), await run(), builds()]).toEqual([
    expect.stringContaining("one"),
    expect.stringContaining("one"),
    1,
  ]);

  while (statSync(source).ctimeMs === ctimeMs) writeFileSync(source, 'console.log("two")');
  utimesSync(source, 1000, 1000);
  expect(await run()).toContain("two");
});

test("a command runs though its compiled code is damaged, or can't be kept", async () => {
  const { app, run } = await installed();
  await run();
  const kept = "node_modules/.cache/react-mount-rails/main";
  app.write({ [`/${kept}`]: app.read(kept).slice(0, -9) });
  expect(await run()).toContain("one");

  const other = await installed();
  other.app.write({ "/node_modules/.cache": "a file, where the folder would be" });
  expect(await other.run()).toContain("one");
});
