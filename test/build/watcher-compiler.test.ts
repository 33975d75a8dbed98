import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import type { Settings } from "../../js/build/settings";
import { Compiler } from "../../js/dev/watcher/compiler";
import { scratchApp } from "./scratch-app";

test("the watcher's compiler builds an edit after it has rested", async () => {
  const app = scratchApp({ "A.tsx": 'export default () => "before";' });
  const root = realpathSync(app.root);
  const folders = { componentPaths: ["components"], browserDirectory: "browser", serverDirectory: "server" };
  const settings = { root, mode: "development", manifestPath: "manifest.json", ...folders } as Settings;
  const compiler = new Compiler();
  const build = async () => (await compiler.build(settings, new AbortController().signal)).manifest;

  const before = await build();
  await compiler.rest();
  app.write({ "A.tsx": 'export default () => "after";' });
  const after = await build();
  await compiler.rest();

  expect(app.browser(after.components.A.scripts.slice(0, 1))).toContain('"after"');
  expect(after.runtime.scripts.slice(1)).toEqual(before.runtime.scripts.slice(1));
}, 60_000);
