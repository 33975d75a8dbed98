// Runs in Sprockets' bundles.
import { offer, take } from "../shared";

type Exports = Record<string, unknown>;

/** A global that is loaded at its first use. react-dom must not run before Fast Refresh has set its hook. */
export function defineGlobal(name: string, load: () => unknown): void {
  const set = (value: unknown): void => {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true, enumerable: true });
  };
  const get = (): unknown => {
    const value = load();
    set(value);
    return value;
  };
  // A bare `var React` anywhere in the bundle has made a property that can only be assigned.
  if (!Reflect.defineProperty(globalThis, name, { get, set, configurable: true })) {
    try {
      Reflect.set(globalThis, name, load());
    } catch (error) {
      console.error(error);
    }
  }
}

export function once(id: string, load: () => unknown): unknown {
  offer(id, load);
  return take(id);
}

/** Makes a module's exports globals, as they were while it was a script. */
export function publish(exports: Exports, defaultName: string): void {
  for (const name of Object.keys(exports)) {
    Reflect.set(globalThis, name === "default" ? defaultName : name, exports[name]);
  }
}
