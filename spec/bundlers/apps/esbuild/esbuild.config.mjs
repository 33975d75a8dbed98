import { build } from "esbuild";
import { reactMount } from "react-mount-rails/esbuild";

const common = { bundle: true, minify: true, jsx: "automatic", plugins: [reactMount()] };

await build({
  ...common,
  entryPoints: ["app/javascript/application.js"],
  outdir: "app/assets/builds",
  format: "esm",
  splitting: true,
  chunkNames: "[name]-[hash].digested",
});

await build({
  ...common,
  entryPoints: ["app/javascript/server.js"],
  outfile: "ssr/server.cjs",
  platform: "node",
  define: { "process.env.NODE_ENV": '"production"' },
});
