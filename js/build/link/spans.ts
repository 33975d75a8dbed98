import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

/** Whole lines of text. `line` is where they start in the file that they were cut from, unless we wrote them. */
export interface Span {
  text: string;
  line?: number;
}

export interface SourceMap {
  sources: string[];
  sourcesContent?: (string | null)[];
  mappings: string;
}

/** A file's text, with no comment that names its map. */
export interface Code {
  text: string;
  map?: SourceMap;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export const written = (text: string): Span => ({ text: text && `${text}\n` });

/** Cuts a span at ascending offsets, each of which starts a line. */
export function cut({ text, line = 0 }: Span, offsets: number[]): Span[] {
  let next = line;
  return [0, ...offsets].map((start, index) => {
    const span = { text: text.slice(start, offsets[index]), line: next };
    if (index < offsets.length) next += countLines(span.text);
    return span;
  });
}

/** Gives a function that joins spans of one file in any order. Lines move whole, so each keeps its mappings. */
export function joiner(map: SourceMap | undefined): (spans: Span[]) => Code {
  let lines: SourceMapSegment[][] | undefined;

  return (spans) => {
    const text = spans.map((span) => span.text).join("");
    if (!map) return { text };

    lines ??= decode(map.mappings);
    const sources = new Map<number, number>();
    const renumbered = (segment: SourceMapSegment): SourceMapSegment => {
      if (segment.length === 1) return segment;
      if (!sources.has(segment[1])) sources.set(segment[1], sources.size);
      const index = sources.get(segment[1]) as number;
      return index === segment[1] ? segment : ([segment[0], index, ...segment.slice(2)] as SourceMapSegment);
    };

    const mappings: SourceMapSegment[][] = [];
    for (const { text, line } of spans) {
      for (let index = 0, count = countLines(text); index < count; index++) {
        mappings.push(line === undefined ? [] : (lines[line + index]?.map(renumbered) ?? []));
      }
    }
    const kept = <Item>(items: Item[]): Item[] => [...sources.keys()].map((index) => items[index] as Item);
    const sourcesContent = map.sourcesContent && kept(map.sourcesContent);
    return { text, map: { ...map, sources: kept(map.sources), sourcesContent, mappings: encode(mappings) } };
  };
}
