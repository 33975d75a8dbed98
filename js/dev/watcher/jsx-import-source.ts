import { build, type Plugin } from "esbuild";
import type { Options } from "../../build/options";

/** Asks esbuild where JSX in `file` would come from, since that depends on the options and on any tsconfig.json. */
export async function jsxImportSource(options: Options, file: string | undefined): Promise<string> {
  if (!file) return "react";

  const element: Plugin = {
    name: "element",
    setup: (probe) => probe.onLoad({ filter: /./ }, () => ({ contents: "export default <a />", loader: "tsx" })),
  };
  const { absWorkingDir, jsx, jsxImportSource, tsconfig, tsconfigRaw } = options;
  const { outputFiles } = await build({
    ...{ absWorkingDir, jsx, jsxImportSource, tsconfig, tsconfigRaw },
    entryPoints: [file],
    plugins: [element],
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]?.text.match(/"(.+)\/jsx(-dev)?-runtime"/)?.[1] ?? "react";
}
