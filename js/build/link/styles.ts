// Puts each stylesheet in one file, and each file's place in the cascade in its name. js/client/cascade.ts reads that.
import { basename } from "node:path";
import type { Metafile } from "esbuild";
import { mergeOrders, type Sequence } from "./cascade";
import type { Chunk } from "./chunks";
import { type Draft, hashOf, type Outputs } from "./outputs";
import type { Sources } from "./second-pass";
import { importOrder, type Sheet, Sheets } from "./sheets";
import { OURS } from "./wiring";

interface StyleFile {
  sheets: Sheet[];
  users: Chunk[];
  /** One more than that of any file which has to come before it. An edit elsewhere leaves this as it is. */
  depth: number;
}

/** The order of a lazy part's sheets gives way to that of sheets which are imported at once. */
const LAZY_WEIGHT = 0.001;

export const fileNameFor = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w]+/g, "-");

function sorted(sheets: Sheet[], paths: string[]): Sheet[] {
  const ranks = new Map(paths.map((path, index) => [path, index]));
  let least = Number.POSITIVE_INFINITY;
  // A statement that esbuild has moved stays ahead of all that it came before.
  const ranked = sheets.toReversed().map((sheet) => {
    const rank = sheet.path ? (ranks.get(sheet.path) ?? Number.POSITIVE_INFINITY) : least;
    least = Math.min(least, rank);
    return { sheet, rank };
  });
  const found = ranked.reverse().filter(({ rank }) => rank < Number.POSITIVE_INFINITY);
  return found.sort((a, b) => a.rank - b.rank).map(({ sheet }) => sheet);
}

/** The order of an entry's sheets after `first`, and then that order with each lazy part's sheets after it. */
function sequencesOf(inputs: Metafile["inputs"], entry: string, sheets: Sheet[], first: Sheet[]): Sequence<Sheet>[] {
  const parts = new Map([[entry, { done: new Set<string>(), before: first }]]);
  const sequences: Sequence<Sheet>[] = [];
  for (const [path, part] of parts) {
    const [done, lazy] = [new Set(part.done), new Set<string>()];
    const before = [...new Set([...part.before, ...sorted(sheets, importOrder(inputs, path, done, lazy))])];
    if (path === entry || before.length > part.before.length)
      sequences.push({ items: before, weight: path === entry ? 1 : LAZY_WEIGHT });
    for (const next of lazy) if (!parts.has(next)) parts.set(next, { done, before });
  }
  // An import with a pattern is not in the graph.
  const [own, placed] = [sequences[0]?.items ?? [], new Set(sequences.flatMap(({ items }) => items))];
  return [...sequences, { items: [...own, ...sheets.filter((sheet) => !placed.has(sheet))], weight: LAZY_WEIGHT }];
}

/** Sheets share a file only if every entry has both or neither, side by side. No page gets a rule that it didn't import. */
function filesOf(order: Sheet[], lists: Map<Chunk, Sheet[]>, merge: boolean): Map<Sheet, StyleFile> {
  const uses = new Map(order.map((sheet) => [sheet, { users: [] as Chunk[], after: new Set<Sheet | undefined>() }]));
  for (const [entry, list] of lists) {
    for (const [index, sheet] of list.entries()) {
      uses.get(sheet)?.users.push(entry);
      uses.get(sheet)?.after.add(list[index - 1]);
    }
  }

  const files = new Map<Sheet, StyleFile>();
  for (const [sheet, { users, after }] of uses) {
    const before = [...after].map((one) => one && files.get(one));
    const [only] = before;
    // A URL's `@import` has to start its file.
    const joins = merge && after.size === 1 && only?.users.length === users.length && !sheet.text.startsWith("@import");
    const file = joins
      ? only
      : { sheets: [], users, depth: Math.max(...before.map((one) => (one ? one.depth + 1 : 0))) };
    file.sheets.push(sheet);
    files.set(sheet, file);
  }
  return files;
}

export const describeSheets = (sheets: Sheet[]): Draft["output"] => ({
  inputs: Object.fromEntries(
    sheets.flatMap(({ path, text }) => (path ? [[path, { bytesInOutput: text.length }]] : [])),
  ),
  imports: [],
  exports: [],
});

/** The sources of the build's stylesheets, and the names of each entry's. Those of `first` apply before all others. */
export function linkStyles(
  outputs: Outputs,
  { inputs }: Metafile,
  entries: Chunk[],
  { first, merge }: { first?: Chunk; merge: boolean },
): Sources & { names: Map<Chunk, string[]> } {
  const sheets = new Sheets(outputs);
  const own = new Map(entries.map((entry) => [entry, sheets.of(entry.output)]));
  const sequences = (entry: Chunk | undefined, before: Sheet[]): Sequence<Sheet>[] =>
    entry && own.get(entry)?.length
      ? sequencesOf(inputs, entry.output.entryPoint as string, own.get(entry) ?? [], before)
      : [];

  const common = sequences(first, [])[0]?.items ?? [];
  const order = mergeOrders(entries.flatMap((entry) => sequences(entry, common)));
  const ranks = new Map(order.map((sheet, index) => [sheet, index]));
  const everywhere = (first && own.get(first)) || [];
  const inOrder = (list: Sheet[]): Sheet[] =>
    [...new Set(list)].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  const files = filesOf(
    order,
    new Map([...own].map(([entry, list]) => [entry, inOrder([...everywhere, ...list])])),
    merge,
  );

  const sources: Sources = { files: [], modules: new Map() };
  const names = new Map<StyleFile | undefined, string>();
  const ids = new Set<string>();
  for (const file of new Set(files.values())) {
    const { path, text } = file.sheets[0] as Sheet;
    // One file can be imported under several conditions.
    const id = path && !ids.has(hashOf(path)) ? hashOf(path) : hashOf(path ?? "", text);
    const owner =
      file.users.length === 1 ? file.users[0] : file.sheets.some((sheet) => everywhere.includes(sheet)) && first;
    const stem =
      merge && owner
        ? owner.name.replace(/-\w+\.digested\.\w+$/, "")
        : fileNameFor(basename(path ?? "imports").replace(/\..*/, ""));
    const name = `${merge ? stem : `${stem}_${id}`}.${file.depth}-${id}.digested.css`;
    ids.add(id);
    names.set(file, name);

    const parts = file.sheets.map((sheet, index) => [`${OURS}${id}-${index}.css`, sheet.code()] as const);
    const [[, only], second] = parts as [(typeof parts)[number], unknown];
    if (second) for (const part of parts) sources.modules.set(...part);
    const code = second ? { text: parts.map(([path]) => `@import "${path}";\n`).join("") } : only;
    sources.files.push({ name, ...code, output: describeSheets(file.sheets) });
  }

  const namesOf = (list: Sheet[]): string[] => [
    ...new Set(inOrder(list).map((sheet) => names.get(files.get(sheet)) as string)),
  ];
  return { ...sources, names: new Map([...own].map(([entry, list]) => [entry, namesOf(list)])) };
}
