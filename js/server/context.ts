import type { Props } from "../client/types";

/** A copy of the context that adds to `read` each key whose value is used. Rails' caches tell visitors apart by those. */
export function watched(context: Props, read: Set<string>): Props {
  const copy = {};
  // Not a Proxy, which structuredClone refuses.
  for (const key of Object.keys(context)) {
    Object.defineProperty(copy, key, {
      enumerable: true,
      configurable: true,
      get() {
        read.add(key);
        return context[key];
      },
      set(value) {
        context[key] = value;
      },
    });
  }
  return copy;
}
