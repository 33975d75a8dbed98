// Prints what the npm package offers, as JSON.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";
import ujs from "react-mount-rails/ujs";

const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));

async function namesIn([subpath, { default: script }]) {
  const { metafile } = await build({
    entryPoints: script ? [script] : [],
    format: "esm",
    write: false,
    metafile: true,
  });
  const names = Object.values(metafile.outputs).flatMap((output) => output.exports);
  const specifier = posix.join(name, subpath);
  return [specifier, ...names.map((one) => `${specifier} ${one}`)];
}

const lists = await Promise.all(Object.entries(exports).map(namesIn));
console.log(JSON.stringify({ exports: lists.flat(), react_ujs: Object.keys(ujs) }));
