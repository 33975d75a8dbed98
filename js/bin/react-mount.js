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

new Function("require", "module", outputFiles[0].text)(createRequire(import.meta.url), {});
