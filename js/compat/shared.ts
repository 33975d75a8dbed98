// What the bundles of one page, or of one renderer, have in common. Each bundle has its own copy of this module.

interface Shared {
  loaders: Map<string, () => unknown>;
  /** One for each copy of ReactRailsUJS. */
  lookups: ((name: string) => unknown)[];
}

export const SHARED_KEY = "react-mount-rails/compat";

export function shared(): Shared {
  const scope = globalThis as Record<symbol, Shared | undefined>;
  const key = Symbol.for(SHARED_KEY);
  scope[key] ??= { loaders: new Map(), lookups: [] };
  return scope[key];
}

export const isOffered = (id: string): boolean => shared().loaders.has(id);

/** The first offer of a module stands, so that hooks, contexts and stores work across bundles. */
export function offer(id: string, load: () => unknown): void {
  if (!isOffered(id)) shared().loaders.set(id, load);
}

export function take(id: string): unknown {
  const load = shared().loaders.get(id);
  if (!load) throw new Error(`react_mount: ${id} is not on this page. Put //= require react ahead of this script`);
  return load();
}
