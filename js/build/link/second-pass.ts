// esbuild joins the chunks of each file, and minifies it.
import { type BuildOptions, build, type Plugin } from "esbuild";
import { type Draft, Outputs } from "./outputs";
import type { Code } from "./spans";
import { OURS } from "./wiring";

export interface Sources {
  files: Draft[];
  /** What the files import, by names that start with `OURS`. */
  modules: Map<string, Code>;
}

/** The options that say how code is printed. The first pass goes without them, so that its output can be read. */
export const PRINTING = [
  "minify",
  "minifyWhitespace",
  "minifyIdentifiers",
  "minifySyntax",
  "legalComments",
  "lineLimit",
] as const;
const SHARED = [
  "absWorkingDir",
  "outdir",
  "outExtension",
  "target",
  "supported",
  "charset",
  "sourcesContent",
  "sourceRoot",
  "ignoreAnnotations",
] as const;

export const isCss = (name: string): boolean => name.endsWith(".css");

export const commentFor = (name: string, url: string): string =>
  isCss(name) ? `/*# sourceMappingURL=${url} */\n` : `//# sourceMappingURL=${url}\n`;

export const dataUrl = (json: string): string => `data:application/json;base64,${Buffer.from(json).toString("base64")}`;

function serving(modules: Map<string, Code>): Plugin {
  return {
    name: "linked-chunks",
    setup(pass) {
      pass.onResolve({ filter: new RegExp(`^${OURS}`) }, ({ path }) => ({
        path: path.slice(OURS.length),
        namespace: "virtual",
      }));
      pass.onLoad({ filter: /./, namespace: "virtual" }, ({ path }) => {
        const { text, map } = modules.get(OURS + path) as Code;
        const comment = map ? commentFor(path, dataUrl(JSON.stringify(map))) : "";
        return { contents: text + comment, loader: isCss(path) ? "css" : "js" };
      });
    },
  };
}

/** Files that import nothing of ours are left as they are, unless the options ask for another way of printing. */
export async function printed(options: BuildOptions, { files, modules }: Sources): Promise<Draft[]> {
  if (!modules.size && !PRINTING.some((key) => options[key])) return files;

  // Not by the file's name, since esbuild would go by an extension such as .mjs.
  const entries = files.map((file) => ({ file, path: `${OURS}file-${file.name.replace(/\.m?js$/, "")}` }));
  const { metafile, outputFiles } = await build({
    ...Object.fromEntries([...PRINTING, ...SHARED].map((key) => [key, options[key]])),
    entryPoints: entries.map(({ file, path }) => ({ in: path, out: file.name.replace(/\.\w+$/, "") })),
    bundle: true,
    format: "esm",
    platform: "neutral",
    external: ["*"],
    // Or esbuild would put a second stand-in for `require` around that of the first pass.
    define: (options.platform === "node" ? {} : { require: "globalThis.require" }) as BuildOptions["define"],
    sourcemap: !!options.sourcemap && "external",
    write: false,
    metafile: true,
    logLevel: "silent",
    plugins: [serving(new Map([...modules, ...entries.map(({ file, path }) => [path, file] as const)]))],
  });

  const outputs = new Outputs(metafile, outputFiles);
  return files.map((file) => ({
    ...file,
    ...outputs.codeOf(file.name),
    legal: outputs.textOf(`${file.name}.LEGAL.txt`),
  }));
}
