import { dirname, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { isBuildFailure } from "../build-error";
import { isUnchanged, type Stamps, stampOf } from "../inputs";
import { posixRelative } from "../paths";
import { type Compiled, cssModuleCompiler, MODULE } from "./css-module-compiler";

const COMPILED = "css-module";

export type CssModuleLoader = (file: string) => Promise<Compiled>;

/** Compiles a file again only after it changes. It adds the files that it reads to `read`. */
export function cssModuleLoader(root: string, read: Set<string>): CssModuleLoader {
  const compile = cssModuleCompiler(root);
  const compiled = new Map<string, { stamps: Stamps; result: Promise<Compiled> }>();
  return (file) => {
    const known = compiled.get(file);
    if (known && isUnchanged(root, known.stamps)) return known.result;

    const stamps: Stamps = {};
    const result = compile(file, (path) => {
      read.add(path);
      stamps[path] = stampOf(path);
    });
    compiled.set(file, { stamps, result });
    // What it lacked may be a file that was never read.
    result.catch(() => compiled.delete(file));
    return result;
  };
}

/**
 * CSS modules whose class names depend on the file's path alone. esbuild's own names depend on the whole build, so they
 * would differ between server and browser, and one edit could rename the classes in every cached page.
 *
 * One plugin serves both builds.
 */
export function cssModules(root: string, read: Set<string>, load = cssModuleLoader(root, read)): Plugin {
  return {
    name: COMPILED,
    setup(outer) {
      outer.onLoad({ filter: MODULE, namespace: "file" }, async ({ path }) => {
        const name = posixRelative(root, path);
        try {
          return { contents: `import ${JSON.stringify(`${COMPILED}:${name}`)};\n${(await load(path)).script}` };
        } catch (error) {
          if (!isBuildFailure(error)) throw error;
          return { errors: error.errors.map((e) => ({ ...e, location: e.location && { ...e.location, file: name } })) };
        }
      });

      outer.onResolve({ filter: /^css-module:/ }, ({ path }) => ({
        namespace: COMPILED,
        path: path.slice(COMPILED.length + 1),
      }));

      outer.onLoad({ filter: /./, namespace: COMPILED }, async ({ path }) => {
        const file = resolve(root, path);
        return { contents: (await load(file)).css, loader: "css", resolveDir: dirname(file) };
      });
    },
  };
}
