/** Calls `load` when its moment comes, and stops when `signal` aborts, which is when the island mounts, fails or leaves. */
export type Trigger = (island: Element, load: () => void, signal: AbortSignal, query: string) => void;
