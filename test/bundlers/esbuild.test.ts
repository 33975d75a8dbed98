import { rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, context } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { reactMount } from "../../js/bundlers/esbuild";
import { scratchApp } from "../build/scratch-app";

const component = (text: string) => `export default () => ${JSON.stringify(text)};`;

const optionsFor = (root: string) =>
  ({
    absWorkingDir: root,
    stdin: { contents: 'export { default } from "react-mount-rails/components";' },
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [reactMount({ componentPaths: ["components"] })],
  }) satisfies BuildOptions;

test("keeps _server for a build that runs in Node, and tests out of both", async () => {
  const { root } = scratchApp({ "_server.js": component("the hook"), "Chart.test.js": "not JavaScript at all" });
  const scriptFor = async (platform: "node" | "browser") =>
    (await build({ ...optionsFor(root), platform })).outputFiles[0]?.text;

  expect(await scriptFor("node")).toContain("the hook");
  expect(await scriptFor("browser")).not.toContain("the hook");
});

test("under watch, follows a new file, a clash of names and its repair", async () => {
  const app = scratchApp({ "Chart.js": component("a chart") });
  const options = optionsFor(app.root);
  let outcome = "";
  options.plugins.push({
    name: "outcome",
    setup: ({ onEnd }) =>
      onEnd(({ errors, outputFiles }) => {
        outcome = errors[0]?.text ?? outputFiles?.[0]?.text ?? "";
      }),
  });
  const watcher = await context(options);
  onTestFinished(() => watcher.dispose());
  const outcomeHas = (text: string) => vi.waitFor(() => expect(outcome).toContain(text), 30_000);

  await watcher.watch();
  await outcomeHas("a chart");
  app.write({ "Maps/World.js": component("a map") });
  await outcomeHas("a map");
  app.write({ "Maps/World.tsx": component("another map") });
  await outcomeHas('are both named "Maps/World"');
  rmSync(join(app.root, "components/Maps/World.js"));
  await outcomeHas("another map");
});

test("refuses a componentPaths that is no list of folders", () => {
  expect(() => reactMount({ componentPaths: "components" as never })).toThrow("takes an array of folders");
});

test("says what is missing when the components are imported without the plugin", async () => {
  await expect(import("../../js/bundlers/components")).rejects.toThrow("add reactMount()");
});
