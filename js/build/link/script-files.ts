// Divides chunks among files.
import { deflateRawSync } from "node:zlib";
import type { Chunk } from "./chunks";
import { hashOf, withHash } from "./outputs";
import { mergeByCost, rounded } from "./plan";
import type { Span } from "./spans";

export interface ScriptFile {
  id: string;
  name: string;
  chunks: Chunk[];
  /** The entries that load it. Absent if every page does. */
  users?: Set<Chunk>;
  /** Whether its exports are gathered from its chunks, under short names. */
  indexed?: boolean;
}

/** The entries that matter to the plan. */
export interface Roles {
  /** No page loads these. What they reach is React. */
  anchors: Set<Chunk>;
  /** Every page loads these. */
  runtime: Set<Chunk>;
  renderer?: Chunk;
}

/** Of what quick compression leaves of esbuild's output, minifying and company in a file leave about this much. */
const MINIFIED = 0.6;
const SAMPLE_LENGTH = 16_384;

function downloadSize(code: Span[]): number {
  const text = code.map((span) => span.text).join("");
  const sample = deflateRawSync(text.slice(0, SAMPLE_LENGTH), { level: 1 });
  return sample.length * Math.max(1, text.length / SAMPLE_LENGTH) * MINIFIED;
}

export const fileOfItsOwn = (chunk: Chunk): ScriptFile => ({ id: chunk.id, name: chunk.name, chunks: [chunk] });

function fileOf(members: Chunk[], users?: Set<Chunk>): ScriptFile {
  const chunks = members.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const first = chunks[0] as Chunk;
  const id = hashOf(first.id);
  return { id, name: withHash(first.name, id), chunks, users, indexed: true };
}

/** An import that is left to the browser runs as its file loads, so it must not reach pages that don't ask for it. */
const hasExternals = ({ output }: Chunk): boolean =>
  output.imports.some(({ external, kind }) => external && kind === "import-statement");

const isOurs = ({ output }: Chunk): boolean => Object.keys(output.inputs).every((input) => /js\/client\//.test(input));

/** Our renderer's file also takes what only it and its own lazy parts use, since one file compresses better than two. */
const rendererFile = (renderer: Chunk, own: Chunk[]): ScriptFile => ({
  ...fileOfItsOwn(renderer),
  chunks: [renderer, ...own],
  indexed: true,
});

/** React has a file, the rest of what every page loads has another, and so has each entry. The others merge by cost. */
export function mergedFiles(
  chunks: Map<Chunk, Span[]>,
  linker: Chunk,
  { anchors, runtime, renderer }: Roles,
): ScriptFile[] {
  const react = [linker];
  const everywhere: Chunk[] = [];
  const ours: Chunk[] = [];
  const alone: Chunk[] = [];
  const rest: Chunk[] = [];

  for (const chunk of [...chunks.keys()].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    const isUsedBy = (entries: Set<Chunk>): boolean => [...entries].some((entry) => chunk.users.has(entry));
    if (chunk === linker || chunk === renderer) continue;
    if (chunk.output.entryPoint) alone.push(chunk);
    else if (isUsedBy(anchors)) react.push(chunk);
    else if (renderer && chunk.users.has(renderer) && isOurs(chunk)) ours.push(chunk);
    // The link's own code has no users.
    else if (isUsedBy(runtime) || !chunk.users.size) everywhere.push(chunk);
    else (hasExternals(chunk) ? alone : rest).push(chunk);
  }

  const sized = rest.map((chunk) => ({
    items: [chunk],
    users: chunk.users,
    bytes: rounded(downloadSize(chunks.get(chunk) as Span[])),
  }));
  return [
    ...[react, everywhere].filter((members) => members.length).map((members) => fileOf(members)),
    ...(renderer ? [rendererFile(renderer, ours)] : []),
    ...alone.map((chunk) =>
      chunk.output.entryPoint ? { ...fileOfItsOwn(chunk), users: chunk.users } : fileOf([chunk], chunk.users),
    ),
    ...mergeByCost(sized).map(({ items, users }) => fileOf(items, users)),
  ];
}
