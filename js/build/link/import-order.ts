// The order in which an entry imports its stylesheets.
import type { Metafile } from "esbuild";
import type { Sequence } from "./cascade";
import type { Sheet } from "./sheets";

type Inputs = Metafile["inputs"];

/** The order of a lazy part's sheets gives way to that of sheets which are imported at once. */
const LAZY_WEIGHT = 0.001;

/** The inputs that run, in order, when `entry` is imported and `done` have run. Adds what they `import()` to `lazy`. */
function importOrder(inputs: Inputs, entry: string, done: Set<string>, lazy: Set<string>): string[] {
  const order: string[] = [];
  const visit = (path: string): void => {
    if (done.has(path)) return;
    done.add(path);
    const imports = inputs[path]?.imports ?? [];
    for (const { path, kind, external } of imports) {
      if (external || kind === "url-token" || kind === "require-call") continue;
      if (kind === "dynamic-import") lazy.add(path);
      else visit(path);
    }
    for (const { path, kind, external } of imports) if (kind === "require-call" && !external) visit(path);
    order.push(path);
  };
  visit(entry);
  return order;
}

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
export function sequencesOf(inputs: Inputs, entry: string, sheets: Sheet[], first: Sheet[]): Sequence<Sheet>[] {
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
