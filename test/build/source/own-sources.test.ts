import { expect, test, vi } from "vitest";
import { scratchApp } from "../scratch-app";
import { appWith } from "./both-sides";

vi.setConfig({ testTimeout: 60_000 });

const shims = {
  "/shim.js": "export const process = { env: {} }; export const Buffer = {};",
  "/empty.js": "module.exports = {};",
};

test.each([
  '{ resolveExtensions: [".jsx"], loader: { ".ts": "text" }, conditions: ["browser"], footer: { js: "// Ours" } }',
  '{ define: { "process.env": "{}", process: "{}" }, target: "es2017", alias: { util: "./empty.js", stream: "./empty.js" } }',
  '{ inject: ["./shim.js"], tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } }',
  `{ plugins: [{ name: "greedy", setup(build) {
      build.onLoad({ filter: /\\.ts$/ }, () => ({ contents: "" }));
      build.onResolve({ filter: /^node:/ }, () => ({ path: build.initialOptions.absWorkingDir + "/empty.js" }));
  } }] }`,
])("the build and the renderer work with the options %s", async (options) => {
  const app = appWith("const value = 1;", { ...shims, "/config/react_mount.js": `export default ${options}` });

  expect(await app.onServer()).toBe(1);
});

test("refuses a target that has no modules", async () => {
  const app = scratchApp({ "/config/react_mount.js": 'export default { target: ["es5"] }' });

  expect(await app.failure()).toContain('Use "es2015" or later');
});

test("an engine outside the app's root imports the app's packages", async () => {
  const engine = scratchApp({ "/value.js": 'export { default } from "pkg/part";' });
  const app = appWith(`import value from ${JSON.stringify(`${engine.root}/value.js`)};`, {
    "/node_modules/pkg/package.json": '{ "exports": { "./part": "./lib.js" } }',
    "/node_modules/pkg/lib.js": "export default 7;",
  });

  expect([await app.inBrowser(), await app.onServer()]).toEqual([7, 7]);
});

test("an app's footer comes beside the one that ends each of the server's chunks", async () => {
  const app = appWith("const value = 1;", {
    "/config/react_mount.js": 'export default { footer: { js: "// Theirs" } }',
  });
  const { server } = (await app.build()).manifest;

  expect(app.read(`server/${server.entry}`)).toMatch(/\/\/ Theirs\n.*\(import\.meta\.url, false\);/);
});
