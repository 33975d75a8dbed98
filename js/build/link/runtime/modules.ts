// What linked chunks call, in the browser and on the server.

/** What the modules of one cycle share. Outside a cycle, each has its own. */
export interface Cycle {
  failure?: [unknown];
}

/** Gives the function that imports a module. */
export function $once(body: () => void, cycle: Cycle = {}): () => void {
  let started = false;
  return () => {
    if (started && cycle.failure) throw cycle.failure[0];
    if (started) return;
    started = true;
    try {
      body();
    } catch (error) {
      cycle.failure ??= [error];
      throw error;
    }
  };
}

const offers: Record<string, object> = {};

/** Gives a file's exports to the files that can't import it, since some pages load them without it. */
export function $offer(id: string, getters: Record<string, () => unknown>): void {
  offers[id] ??= {};
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(offers[id], name, { get, configurable: true });
}

/** The exports appear on the result when their file loads. */
export function $borrow(id: string): object {
  offers[id] ??= {};
  return Object.create(offers[id]);
}
