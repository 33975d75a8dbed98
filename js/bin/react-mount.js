#!/usr/bin/env node
// The build ships as TypeScript, so that the gem's copy works straight from git. This compiles the command in memory.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = new URL("cli.ts", import.meta.url);
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(source)],
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
  packages: "external",
  define: { "import.meta.url": JSON.stringify(source.href) },
});

// The watcher's oxc-transform is an ES module, which `require` refuses before Node 20.19 and 22.12.
const transform = ["watch", "rebuild"].includes(process.argv[2]) && (await import("oxc-transform"));
const require = createRequire(import.meta.url);
const load = (name) => (name === "oxc-transform" && transform) || require(name);

new Function("require", "module", outputFiles[0].text)(load, {});
