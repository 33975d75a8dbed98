import { FILE_CLOCK_LAG_MS, isUnchanged, type Stamps, stampOf } from "./inputs";
import { isPackage } from "./paths";

interface Made {
  watchFiles: string[];
  /** Set if `watchFiles` may lack some, as after a failure. */
  incomplete?: boolean;
}

/** Keeps what was made from files until one of them changes. Whoever installs a package has to drop the whole cache. */
export class FileCache<Value extends Made> {
  private readonly entries = new Map<string, { given: unknown[]; made: Promise<[Value, Stamps]> }>();

  /** `given` is whatever else the value is made from. */
  async fetch(key: string, given: unknown[], make: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    if (known?.given.every((part, index) => part === given[index])) {
      const [value, stamps] = await known.made.catch(() => []);
      if (value && stamps && !value.incomplete && isUnchanged("", stamps)) return value;
      // Another caller has found it stale too.
      if (this.entries.get(key) !== known) return this.fetch(key, given, make);
    }

    const made = this.stamped(make);
    this.entries.set(key, { given, made });
    return (await made)[0];
  }

  private async stamped(make: () => Promise<Value>): Promise<[Value, Stamps]> {
    const startedAt = Date.now() - FILE_CLOCK_LAG_MS;
    const value = await make();
    const own = value.watchFiles.filter((path) => !isPackage(path));
    return [value, Object.fromEntries(own.map((path) => [path, stampOf(path, startedAt)]))];
  }
}
