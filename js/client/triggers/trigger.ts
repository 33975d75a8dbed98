/**
 * Calls `load` when its moment comes, and stops when `signal` aborts, which is when the island mounts, fails or leaves.
 * An event passed to `load` is played again on the mounted component.
 */
export type Trigger = (island: Element, load: (missed?: Event) => void, signal: AbortSignal, query: string) => void;
