import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Loader, Plugin } from "esbuild";
import { posixRelative } from "../paths";

const NAMESPACE = "asset-url";
const INNER = Symbol("inner");

/**
 * Makes `import logo from "./logo.png"` a URL that works from any page. `toUrl` is the source of a function, which is
 * given the file's path relative to the output folder.
 */
export function assetUrls(loaders: Record<string, Loader>, toUrl: string): Plugin {
  const extensions = Object.keys(loaders).filter((extension) => loaders[extension] === "file");
  const filter = new RegExp(`(${extensions.map((extension) => extension.replaceAll(".", "\\.")).join("|")})$`);

  return {
    name: NAMESPACE,
    setup(build) {
      const root = build.initialOptions.absWorkingDir as string;

      // In CSS, a path from the site's root is a file in public/.
      build.onResolve({ filter: /^\/[^/]/ }, ({ kind, path }) =>
        kind === "url-token" && !existsSync(path.replace(/[?#].*/, "")) ? { external: true } : undefined,
      );

      build.onResolve({ filter }, async ({ path, kind, resolveDir, importer, namespace, pluginData }) => {
        if (kind === "url-token" || namespace === NAMESPACE || pluginData === INNER) return;
        const found = await build.resolve(path, { kind, resolveDir, importer, pluginData: INNER });
        if (found.errors.length || found.namespace !== "file") return;
        return { namespace: NAMESPACE, path: posixRelative(root, found.path) };
      });

      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: `import file from ${JSON.stringify(resolve(root, path))}; export default (${toUrl})(file);`,
        resolveDir: root,
      }));
    },
  };
}
