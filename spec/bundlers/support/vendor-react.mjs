// Writes React as ES modules into vendor/javascript, where `bin/importmap pin` would download it.
import { createRequire } from "node:module";

const require = createRequire(new URL("../../../package.json", import.meta.url));
const { build } = require("esbuild");

const reactByImport = {
  name: "react-by-import",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^react$/ }, ({ namespace }) =>
      namespace === "pinned" ? { external: true } : { namespace: "pinned", path: "react" },
    );
    onLoad({ filter: /./, namespace: "pinned" }, () => ({ contents: 'export * from "react";' }));
  },
};

for (const name of ["react", "react-dom/client"]) {
  const exports = Object.keys(require(name)).filter((key) => !["act", "captureOwnerStack"].includes(key));
  await build({
    stdin: { contents: `export { ${exports} } from ${JSON.stringify(require.resolve(name))};`, resolveDir: "." },
    outfile: `vendor/javascript/${name.replace("/", "--")}.js`,
    bundle: true,
    minify: true,
    format: "esm",
    plugins: name === "react" ? [] : [reactByImport],
  });
}
