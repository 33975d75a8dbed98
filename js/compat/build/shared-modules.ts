import type { Plugin } from "esbuild";
import { packageFile } from "../../build/package-files";

export const REACT_MODULES = ["react", "react-dom", "react-dom/client"];

/** The source of an expression that loads one of our own files, given relative to js/. */
export const requireOwn = (path: string): string => `require(${JSON.stringify(packageFile(path))})`;

/** Serves each of `ids` as what `expression` gives for it. That expression's own imports get the real packages. */
export function standIns(ids: string[], expression: (quotedId: string) => string): Plugin {
  const namespace = `stand-in-${ids[0]}`;
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^(${ids.join("|")})$`) }, (args) =>
        args.namespace === namespace ? undefined : { path: args.path, namespace },
      );
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `module.exports = ${expression(JSON.stringify(path))};`,
        resolveDir: build.initialOptions.absWorkingDir,
      }));
    },
  };
}

/** Takes React from whichever bundle brought it to the page. */
export const pageReact = (): Plugin => standIns(REACT_MODULES, (id) => `${requireOwn("compat/shared.ts")}.take(${id})`);
