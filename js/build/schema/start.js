// The process that extracts prop schemas. It has its own entry, so that no build ever loads TypeScript.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

// The work is short, and optimizing it would only take a core from the compiler.
setFlagsFromString("--no-opt");

const require = createRequire(import.meta.url);
// TypeScript needs this, and Node has it from 20.16.
process.getBuiltinModule ??= require;

// The gem names a file to keep the compiled code in, and its own version.
const [cache, gemDigest] = process.argv.slice(2);
const bytecode = `${cache}.v8`;
const typescript = require.resolve("typescript");
const header = `// ${JSON.stringify([gemDigest, typescript, require("typescript").version])}\n`;

// Our sources mention esbuild, but the extractor calls none of that.
const withoutEsbuild = {
  name: "without-esbuild",
  setup: (build) => build.onResolve({ filter: /^esbuild$/ }, () => ({ external: true, sideEffects: false })),
};

const read = (path) => (existsSync(path) ? readFileSync(path) : undefined);

function write(path, contents) {
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

// TypeScript's client goes into the bundle too, which loads several times as fast as its many modules.
async function compile() {
  const esbuild = require("esbuild");
  const { outputFiles } = await esbuild.build({
    entryPoints: [fileURLToPath(new URL("main.ts", import.meta.url))],
    bundle: true,
    write: false,
    platform: "node",
    format: "cjs",
    minifyWhitespace: true,
    // The client finds its native compiler from here.
    define: { "import.meta.url": JSON.stringify(pathToFileURL(typescript).href) },
    plugins: [withoutEsbuild],
  });
  esbuild.stop();

  const code = header + outputFiles[0].text;
  // V8 takes bytecode for any source of the same length.
  rmSync(bytecode, { force: true });
  write(cache, code);
  return code;
}

const cached = String(read(cache));
const source = `(require) => {${cached.startsWith(header) ? cached : await compile()}\n}`;
const script = new Script(source, { cachedData: read(bytecode) });
script.runInThisContext()(require);

// After the first answer, it has every function that an extraction calls.
if (script.cachedDataRejected !== false) {
  process.stdin.once("data", () => setImmediate(() => existsSync(cache) && write(bytecode, script.createCachedData())));
}
