import { type APIRequestGenerator, all } from "typescript/sync";

/** Work that asks the compiler, which is another process. Questions that are asked side by side travel together. */
export type Steps<Result> = APIRequestGenerator<Result>;

export function* each<Item, Result>(items: readonly Item[], work: (item: Item) => Steps<Result>): Steps<Result[]> {
  return items.length ? ((yield* all(...items.map(work))) as Result[]) : [];
}
