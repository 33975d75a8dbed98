import { kilobytes, listParts } from "./kilobytes";
import { heaviestOf, type Summary } from "./summary";

/** The report for a terminal. */
export function reportText({ components, groups }: Summary): string {
  const width = Math.max("Component".length, ...components.map(({ name }) => name.length));
  const row = (name: string, ...cells: string[]): string =>
    name.padEnd(width) + cells.map((cell) => cell.padStart(11)).join("");

  const common = groups
    .filter(({ kind }) => kind === "runtime" || kind === "on-demand")
    .map(({ title, bytes, parts }) => `${title}: ${kilobytes(bytes)}\n  Heaviest: ${listParts(heaviestOf(parts))}\n`);
  const rows = components.flatMap(({ name, own, shared, heaviest, places }) => [
    row(name, ...[own, shared, own + shared].map(kilobytes)),
    ...(heaviest.length ? [`  Heaviest: ${listParts(heaviest)}`] : []),
    places.length ? `  Used in:  ${places.join(`\n${" ".repeat(12)}`)}` : "  No view names it.",
  ]);

  return [
    "JavaScript and CSS of a production build, gzipped.\n",
    ...common,
    ...(rows.length ? [row("Component", "Own", "Shared", "Total"), ...rows] : ["There are no components yet."]),
  ].join("\n");
}
