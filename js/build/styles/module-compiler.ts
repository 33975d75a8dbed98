import { createHash } from "node:crypto";
import { basename, dirname, isAbsolute } from "node:path";
import { build, type OnResolveResult, type Plugin } from "esbuild";
import { posixRelative } from "../paths";
import { OURS } from "../plugins/app-loaders";
import { CSS_MODULE } from "./languages";
import { COMPILED, moduleScript } from "./module-script";

const ENTRY = "exports";
const SCOPED = "scoped";

/** A build for each module takes twice as long, and a few hundred at once take hundreds of megabytes. */
const BATCH_SIZE = 32;
/** Two modules of one build that both reach a third would each get other names for its classes. */
const REACHES_OTHERS = /@import|composes[^;}]*\bfrom\b/i;

export interface Compiled {
  script: string;
  css: string;
}

export interface ModuleSource {
  file: string;
  /** As plain CSS. */
  source: string;
  /** What the script exports beside the class names. */
  values: Record<string, string>;
  /** Gives the plain CSS of another module that this one imports or composes. */
  read(file: string): Promise<string>;
}

interface Job extends ModuleSource {
  resolve(compiled: Compiled): void;
  reject(error: unknown): void;
}

/** esbuild starts each class name with its file's name, so each file is shown to it under a name that no other has. */
function scopedName(root: string, file: string): string {
  const hash = createHash("sha256").update(posixRelative(root, file)).digest("hex").slice(0, 6);
  return `${basename(file).replace(CSS_MODULE, "")}_${hash}`;
}

/** The file that the compiler's errors call `name`. */
export const isCalled = (root: string, file: string, name: string): boolean =>
  name === `${SCOPED}:${scopedName(root, file)}.module.css`;

/** Imports the rules of each module that is composed, in place of esbuild's copy of them, so that they ship once. */
function withoutComposed(root: string, css: string, composed: Set<string>): string {
  const files = new Map([...composed].map((file) => [`/* ${SCOPED}:${scopedName(root, file)}.module.css */`, file]));
  const [head = "", ...sections] = `\n${css}`.split(new RegExp(`(?<=\n)(?=/\\* ${SCOPED}:)`));
  const fileOf = (section: string): string | undefined => files.get(section.slice(0, section.indexOf("\n")));
  const imports = sections
    .flatMap((section) => fileOf(section) ?? [])
    .map((file) => `@import ${JSON.stringify(`${OURS.moduleCss}:${posixRelative(root, file)}`)};\n`);
  return [head.slice(1), ...imports, ...sections.filter((section) => !fileOf(section))].join("");
}

/** Adds the modules that are reached by `composes` to `composed`. */
function scopedNames(root: string, jobs: Job[], composed: Set<string>): Plugin {
  const INNER = Symbol("inner");
  const scoped = (file: string): OnResolveResult => ({
    namespace: SCOPED,
    path: `${scopedName(root, file)}.module.css`,
    pluginData: file,
  });

  return {
    name: SCOPED,
    setup(inner) {
      inner.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === INNER) return;
        // The modules themselves are known. Resolving would read their whole folder.
        if (kind === "entry-point") {
          const job = jobs[Number(path)] as Job;
          return { namespace: ENTRY, path: scopedName(root, job.file), pluginData: job };
        }
        if (kind === "import-statement") return scoped(path);

        const found = await inner.resolve(path, { kind, resolveDir, pluginData: INNER });
        if (!CSS_MODULE.test(path)) {
          // Left for the main build, which looks from the module's own folder.
          if (found.namespace !== "file" || found.external) return { external: true, path };
          // Only a module that is compiled alone can reach a file in another folder.
          const folder = jobs.length > 1 ? resolveDir : dirname((jobs[0] as Job).file);
          const beside = posixRelative(folder, found.path);
          return { external: true, path: (isAbsolute(beside) ? beside : `./${beside}`) + found.suffix };
        }
        if (kind === "composes-from" && !jobs.some(({ file }) => file === found.path)) composed.add(found.path);
        return found.errors.length ? { errors: found.errors } : scoped(found.path);
      });

      inner.onLoad({ filter: /./, namespace: ENTRY }, ({ pluginData: job }) => ({
        contents: `export { default } from ${JSON.stringify(job.file)};`,
      }));

      inner.onLoad({ filter: /./, namespace: SCOPED }, async ({ pluginData: file }) => ({
        contents: jobs.find((job) => job.file === file)?.source ?? (await (jobs[0] as Job).read(file)),
        loader: "local-css",
        resolveDir: dirname(file),
      }));
    },
  };
}

/** Settles every job. */
async function compileTogether(root: string, jobs: Job[]): Promise<void> {
  const composed = new Set<string>();
  try {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: jobs.map((_, index) => ({ in: String(index), out: String(index) })),
      bundle: true,
      format: "iife",
      globalName: COMPILED,
      outdir: "out",
      write: false,
      logLevel: "silent",
      plugins: [scopedNames(root, jobs, composed)],
    });
    const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
    for (const [index, { resolve, values }] of jobs.entries()) {
      const css = withoutComposed(root, texts.get(`${index}.css`) ?? "", composed);
      resolve({ script: moduleScript(texts.get(`${index}.js`) ?? "", values), css });
    }
  } catch (error) {
    // One by one, each gets its own result.
    if (jobs.length > 1) await Promise.all(jobs.map((job) => compileTogether(root, [job])));
    else jobs[0]?.reject(error);
  }
}

/** Compiles CSS modules apart from the app's build. Those asked for while it is busy are then compiled together. */
export function cssModuleCompiler(root: string): (module: ModuleSource) => Promise<Compiled> {
  const waiting: Job[] = [];
  let busy = false;

  async function work(): Promise<void> {
    busy = true;
    while (waiting.length) {
      const jobs = waiting.splice(0, BATCH_SIZE);
      const together = new Map(jobs.filter(({ source }) => !REACHES_OTHERS.test(source)).map((job) => [job.file, job]));
      const alone = jobs.filter((job) => together.get(job.file) !== job).map((job) => [job]);
      const batches = together.size ? [[...together.values()], ...alone] : alone;
      await Promise.all(batches.map((batch) => compileTogether(root, batch)));
    }
    busy = false;
  }

  return (module) =>
    new Promise((resolve, reject) => {
      waiting.push({ ...module, resolve, reject });
      if (!busy) void work();
    });
}
