// Builds one peer's browser code. All get the React that we use, whichever they would bring.
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { build } from "vite";

const { root, base, outDir, entries } = JSON.parse(process.argv[2]);

await build({
  root,
  base,
  configFile: false,
  logLevel: "error",
  plugins: [react()],
  resolve: { dedupe: ["react", "react-dom"] },
  build: {
    outDir,
    emptyOutDir: true,
    manifest: true,
    reportCompressedSize: false,
    rolldownOptions: { input: entries.map((entry) => join(root, entry)) },
  },
});
