// The modules in a build's chunks, and which of them each one imports.
import type { Metafile } from "esbuild";
import { BuildError } from "../build-error";
import { posixRelative } from "../paths";
import type { Chunk } from "./chunks";
import { hashOf } from "./outputs";
import type { Span } from "./spans";
import { type Statement, statementsOf } from "./statements";

export interface Module {
  path: string;
  /** A hash of its path. */
  id: string;
  chunk: Chunk;
  /** What stays at its chunk's top level. */
  declarations: Span[];
  /** What has to wait until the module is imported. */
  statements: Statement[];
  /** Its imports in order. One that esbuild has wrapped itself, as it does CommonJS, is the statement that runs it. */
  imports: (Module | Statement)[];
  /** esbuild's function that runs it, if there is one. */
  wrapper?: string;
}

export const isModule = (step: Module | Statement): step is Module => "path" in step;

const WRAPPER = /\b((?:init|require)_[\w$]*) = __(?:esm|commonJS)\d*\(\{\n {2}(?:async )?(".*")\(.*\) \{$/gm;
const CALL = /^(?:var [\w$]+ = |__reExport\d*\([\w$]+, )?(?:__toESM\d*\()?([\w$]+)\(\)/;

const unquote = (quoted: string): string =>
  quoted.includes("\\") ? new Function(`return ${quoted}`)() : quoted.slice(1, -1);

/** The chunk that declares a name, and what it calls it. */
export function originOf(chunk: Chunk, local: string): [Chunk, string | undefined] {
  const binding = chunk.imports.get(local);
  return binding ? [binding.from, binding.from.exports.get(binding.name)] : [chunk, local];
}

/** A package that esbuild once built has helpers of its own, under the same names. */
function isHelper(chunk: Chunk, local: string): boolean {
  const [origin, name] = originOf(chunk, local);
  return !!origin.pieces.get("")?.some(({ text }) => text.includes(`var ${name} = `));
}

function moduleOf(path: string, chunk: Chunk, spans: Span[]): Module {
  const module: Module = { path, id: hashOf(path), chunk, declarations: [], statements: [], imports: [] };
  const wrapper = spans
    .flatMap(({ text }) => [...text.matchAll(WRAPPER)])
    .find(([, , key = ""]) => unquote(key) === path);
  if (wrapper) return { ...module, declarations: spans, wrapper: wrapper[1] };

  let all: Statement[];
  try {
    all = spans.flatMap(statementsOf);
  } catch (error) {
    throw new BuildError(`${path} was compiled to syntax that can't be linked (${error}). Lower the build's target.`);
  }
  // The object behind `import * as` is there before any module runs, which matters in a cycle.
  const fillsNamespace = (statement?: Statement): boolean => {
    const helper = statement?.text.match(/^(__export\d*)\(/)?.[1];
    return !!helper && isHelper(chunk, helper);
  };
  for (const [index, statement] of all.entries()) {
    const early = statement.inert || fillsNamespace(statement) || fillsNamespace(all[index + 1]);
    (early ? module.declarations : module.statements).push(statement);
  }
  return module;
}

/** The inputs that each one imports by a statement. esbuild lists what `inject` adds last, and as external. */
function importLists(root: string, inputs: Metafile["inputs"]): (path: string) => string[] {
  const lists = new Map<string, string[]>();
  return (path) => {
    if (lists.has(path)) return lists.get(path) as string[];
    const all = inputs[path]?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
    const injected = all
      .filter(({ external, path }) => external && /^(?:[/<]|\w:)/.test(path))
      .map(({ path }) => (path.startsWith("<") ? path : posixRelative(root, path)));
    const list = [...injected, ...all.filter(({ external }) => !external).map(({ path }) => path)];
    lists.set(path, list);
    return list;
  };
}

/** By path. An entry has one in its own chunk under that chunk's id, which imports the entry's module. */
export function readModules(root: string, { inputs }: Metafile, chunks: Chunk[]): Map<string, Module> {
  const modules = new Map<string, Module>();
  for (const chunk of chunks) {
    // A module that only passes on others' exports has no code.
    for (const path of new Set([...chunk.pieces.keys(), ...Object.keys(chunk.output.inputs)])) {
      if (path) modules.set(path, moduleOf(path, chunk, chunk.pieces.get(path) ?? []));
    }
  }
  const importsOf = importLists(root, inputs);
  const loaded = new Map<Chunk, Set<Chunk>>();
  const isLoadedWith = (chunk: Chunk, other: Chunk): boolean => {
    if (!loaded.has(chunk)) {
      const users = [...chunk.users];
      loaded.set(
        chunk,
        new Set([...(users[0]?.needs ?? [])].filter((one) => users.every((user) => one.users.has(user)))),
      );
    }
    return chunk === other || !!loaded.get(chunk)?.has(other);
  };

  function connect(module: Module, paths: string[]): void {
    const seen = new Set([module.path]);
    const follow = (path: string, direct: boolean): void => {
      const imported = modules.get(path);
      if (imported?.wrapper) {
        if (!direct) return;
        const index = module.statements.findIndex(({ text }) => {
          const [chunk, name] = originOf(module.chunk, CALL.exec(text)?.[1] ?? "");
          return chunk === imported.chunk && name === imported.wrapper;
        });
        if (index >= 0) module.imports.push(...module.statements.splice(index, 1));
      } else if (!seen.has(path)) {
        seen.add(path);
        if (imported && isLoadedWith(module.chunk, imported.chunk)) module.imports.push(imported);
        // Tree shaking left nothing of it, or nothing for this importer. What it imports may be wanted still.
        else for (const further of importsOf(path)) follow(further, false);
      }
    };
    for (const path of paths) follow(path, true);
  }

  for (const module of modules.values()) if (!module.wrapper) connect(module, importsOf(module.path));
  for (const chunk of chunks) {
    if (!chunk.output.entryPoint) continue;
    const start: Module = { path: chunk.id, id: chunk.id, chunk, declarations: [], statements: [], imports: [] };
    connect(start, [chunk.output.entryPoint]);
    modules.set(chunk.id, start);
  }
  return modules;
}
