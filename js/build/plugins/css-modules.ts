import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { build, type OnResolveResult, type Plugin } from "esbuild";
import { isBuildFailure } from "../build-error";
import { posixRelative } from "../discovery";
import { isUnchanged, stampOf } from "../inputs";

const MODULE = /\.module\.css$/;
const COMPILED = "css-module";
const SCOPED = "scoped";

interface Compiled {
  script: string;
  css: string;
}

export type CssModuleLoader = (file: string) => Promise<Compiled>;

/** esbuild starts each class name with its file's name, so each file is shown to it under a name that no other has. */
function scopedNames(root: string, reading: (file: string) => void): Plugin {
  const INNER = Symbol("inner");
  const scoped = (file: string): OnResolveResult => {
    const hash = createHash("sha256").update(posixRelative(root, file)).digest("hex").slice(0, 6);
    return { namespace: SCOPED, path: `${basename(file).replace(MODULE, "")}_${hash}.module.css`, pluginData: file };
  };

  return {
    name: SCOPED,
    setup(inner) {
      inner.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === INNER) return;
        // The module itself is known. Resolving reads its whole folder, and there is a build for each module.
        if (kind === "import-statement") return scoped(path);
        const found = await inner.resolve(path, { kind, resolveDir, pluginData: INNER });
        if (!MODULE.test(path)) {
          // Left for the main build, which looks from the module's own folder.
          return { external: true, path: found.path && !found.external ? found.path + found.suffix : path };
        }
        return found.errors.length ? { errors: found.errors } : scoped(found.path);
      });

      inner.onLoad({ filter: /./, namespace: SCOPED }, async ({ pluginData: file }) => {
        reading(file);
        return { contents: await readFile(file), loader: "local-css", resolveDir: dirname(file) };
      });
    },
  };
}

async function compile(root: string, file: string, reading: (file: string) => void): Promise<Compiled> {
  const source = JSON.stringify(file);
  const { outputFiles } = await build({
    absWorkingDir: root,
    stdin: { contents: `export { default } from ${source}; export * from ${source};`, resolveDir: root },
    bundle: true,
    format: "esm",
    outdir: "out",
    write: false,
    logLevel: "silent",
    plugins: [scopedNames(root, reading)],
  });
  const text = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  return { script: text(".js"), css: text(".css") };
}

/** Compiles a file again only after it changes. It adds the files that it reads to `read`. */
export function cssModuleLoader(root: string, read: Set<string>): CssModuleLoader {
  const compiled = new Map<string, { stamps: Record<string, string | null>; result: Promise<Compiled> }>();
  return (file) => {
    const known = compiled.get(file);
    if (known && isUnchanged(root, known.stamps)) return known.result;

    const stamps: Record<string, string | null> = {};
    const result = compile(root, file, (path) => {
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
