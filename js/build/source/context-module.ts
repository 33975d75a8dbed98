/** What a call of `require.context` gives. This runs in the app's bundles. */
export function contextModule(id: string, loads: Record<string, () => unknown>, promised: boolean): unknown {
  function resolve(key: string): string {
    if (Object.hasOwn(loads, key)) return key;
    throw Object.assign(new Error(`Cannot find module '${key}'`), { code: "MODULE_NOT_FOUND" });
  }

  const load = (key: string): unknown => loads[resolve(key)]?.();
  const context = promised ? async (key: string) => load(key) : load;
  return Object.assign(context, { id, resolve, keys: () => Object.keys(loads) });
}
