// The one pass over scripts' source. A script is parsed only if its text matches the trigger of some rewrite.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { packageFile } from "../package-files";
import { isPackage } from "../paths";
import { Script } from "./script";
import { isScriptLoader, type Node, parse, walk } from "./syntax";

export interface Rewrite {
  /** Matches the text of every script that could need this. */
  trigger: RegExp;
  /** Whether it is for packages' scripts too. */
  packages?: boolean;
  /** Called for each node. `ancestors` ends with the parent, and is valid only until the first `await`. */
  visit(node: Node, script: Script, ancestors: Node[]): Promise<void> | void;
}

const LOADERS: Record<string, Loader> = {
  ...{ ".js": "js", ".mjs": "js", ".cjs": "js", ".jsx": "jsx" },
  ...{ ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx" },
};
const OWN_CODE = packageFile("");

async function rewrite(
  build: PluginBuild,
  rewrites: Rewrite[],
  { path }: OnLoadArgs,
  loaded: OnLoadResult,
): Promise<OnLoadResult | undefined> {
  const { contents, loader = "js" } = loaded;
  if (contents === undefined || !isScriptLoader(loader) || path.startsWith(OWN_CODE)) return;
  const code = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
  const wanted = rewrites.filter(({ trigger, packages }) => (packages || !isPackage(path)) && trigger.test(code));
  if (!wanted.length) return;

  const script = new Script(build, path, code, loaded.resolveDir);
  const visits: unknown[] = [];
  let tree: Node;
  try {
    tree = parse(code, loader).program;
  } catch (error) {
    // esbuild nearly always stops at the same place, and then only its error is shown.
    const text = `${path} could not be searched for import.meta and the like: ${(error as Error).message}`;
    return { ...loaded, warnings: [...(loaded.warnings ?? []), { text }] };
  }
  walk(tree, (node, ancestors) => {
    for (const one of wanted) {
      const visit = one.visit(node, script, ancestors);
      if (visit) visits.push(visit);
    }
  });
  await Promise.all(visits);

  const ours = script.result();
  const lists = (["errors", "warnings", "watchFiles", "watchDirs"] as const).map((key) => [
    key,
    [...(loaded[key] ?? []), ...(ours[key] ?? [])],
  ]);
  return { ...loaded, ...Object.fromEntries(lists), contents: ours.contents ?? code };
}

function fromDisk(rewrites: Rewrite[]): Plugin {
  // A package doesn't change while a build's plugins are kept.
  const untouched = new Set<string>();
  const forPackages = rewrites.some(({ packages }) => packages);

  return {
    name: "react-mount",
    setup(build) {
      const loaders = { ...LOADERS, ...build.initialOptions.loader };
      const extensions = Object.keys(loaders).filter((extension) => isScriptLoader(loaders[extension] as Loader));
      const filter = new RegExp(`(${extensions.join("|").replaceAll(".", "\\.")})$`);

      build.onLoad({ filter, namespace: "file" }, async (file) => {
        const { path } = file;
        if (file.with.type || untouched.has(path) || (!forPackages && isPackage(path))) return;

        const loader = loaders[extname(path)];
        const result = await rewrite(build, rewrites, file, { contents: readFileSync(path), loader });
        if (!result && isPackage(path)) untouched.add(path);
        return result;
      });
    },
  };
}

const after = (plugin: Plugin, rewrites: Rewrite[]): Plugin => ({
  name: plugin.name,
  setup: (build) =>
    plugin.setup({
      ...build,
      onLoad: (filter, load) =>
        build.onLoad(filter, async (file) => {
          const loaded = await load(file);
          return (loaded && (await rewrite(build, rewrites, file, loaded))) ?? loaded;
        }),
    }),
});

/** `plugins`, with `rewrites` applied to each script that they load, and then a plugin that loads the rest. */
export const withRewrites = (plugins: Plugin[], rewrites: Rewrite[]): Plugin[] => [
  ...plugins.map((plugin) => after(plugin, rewrites)),
  fromDisk(rewrites),
];
