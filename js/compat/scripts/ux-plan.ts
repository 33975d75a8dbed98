// Decides which files go in which bundle of the per-controller layout.
import { type Names, namesIn } from "./names";

export interface Layout {
  sharedBundle: string;
  /** Each bundle's own files, in order. */
  bundles: Record<string, string[]>;
  /** Bundles that are on every page. */
  always: string[];
  /** Bundles that no other takes files from. */
  isolated: string[];
  /** Files outside the layout, which a bundle gets if it uses one of their names. */
  external: string[];
  /** Names that the app has given a path for. That path wins over an outside file. */
  provided: string[];
  /** Whether a file that two bundles need moves to the shared one. Otherwise both have it. */
  autoShared: boolean;
}

export interface Plan {
  /** Each bundle's files, and the provided names that those use without any of the layout's files defining them. */
  bundles: Record<string, { files: string[]; provided: string[] }>;
  /** The bundles that define each name. */
  owners: Record<string, string[]>;
}

class Index {
  readonly definers = new Map<string, string[]>();
  private readonly homes = new Map<string, string>();
  private readonly layout: Layout;
  private readonly names: Map<string, Names>;

  constructor(layout: Layout, names: Map<string, Names>) {
    this.layout = layout;
    this.names = names;
    for (const [bundle, files] of Object.entries(layout.bundles))
      for (const file of files) this.homes.set(file, bundle);
    for (const [file, { defined }] of names) {
      const own = this.homes.has(file) ? defined : defined.filter((name) => !layout.provided.includes(name));
      for (const name of own) this.definers.set(name, [...(this.definers.get(name) ?? []), file]);
    }
  }

  homeOf(file: string): string | undefined {
    return this.homes.get(file);
  }

  namesOf(file: string): Names {
    return this.names.get(file) as Names;
  }

  /** `file` and all that it needs, dependencies first, but for what every page has. */
  closureOf(file: string, seen = new Set<string>()): string[] {
    if (seen.has(file)) return [];
    seen.add(file);
    return [...this.needsOf(file).flatMap((needed) => this.closureOf(needed, seen)), file];
  }

  needsOf(file: string): string[] {
    const { sharedBundle, always, isolated } = this.layout;
    return this.namesOf(file).used.flatMap((name) => {
      const candidates = this.definers.get(name);
      if (!candidates) return [];
      const within = (bundles: unknown[]): string[] => candidates.filter((one) => bundles.includes(this.homeOf(one)));
      const own = within([this.homeOf(file)]);
      if (own.length || within([sharedBundle, ...always]).length) return own;
      return candidates.filter((one) => !within(isolated).includes(one)).slice(0, 1);
    });
  }

  /** A name that two controllers define has to mean each one's own, so neither can be on every page. */
  canBeShared(file: string): boolean {
    const isUnique = (name: string): boolean => new Set(this.definers.get(name)?.map(this.homeOf, this)).size === 1;
    return this.homes.has(file) && this.namesOf(file).defined.every(isUnique);
  }
}

export async function planBundles(layout: Layout): Promise<Plan> {
  const all = [...new Set([...Object.values(layout.bundles).flat(), ...layout.external])];
  const index = new Index(layout, new Map(await Promise.all(all.map(async (f) => [f, await namesIn(f)] as const))));
  const promoted = new Set<string>();

  const wanted = Object.entries(layout.bundles).map(([bundle, own]): [string, string[]] => {
    const foreign = new Set(own.flatMap((file) => index.needsOf(file)).filter((file) => index.homeOf(file) !== bundle));
    const closures = [...foreign].map((file) => index.closureOf(file));
    for (const closure of closures) {
      if (!layout.autoShared || !closure.every((file) => index.canBeShared(file))) continue;
      for (const file of closure) promoted.add(file);
    }
    return [bundle, [...closures.flat().filter((file) => index.homeOf(file) !== bundle), ...own]];
  });

  const bundles = wanted.map(([bundle, needed]): [string, Plan["bundles"][string]] => {
    const rest = needed.filter((file) => !promoted.has(file));
    const files = [...new Set(bundle === layout.sharedBundle ? [...rest, ...promoted] : rest)];
    const used = new Set(files.flatMap((file) => index.namesOf(file).used));
    return [bundle, { files, provided: layout.provided.filter((name) => used.has(name) && !index.definers.has(name)) }];
  });
  const owners = [...index.definers].map(([name, files]): [string, string[]] => {
    const homes = files.flatMap((file) => (promoted.has(file) ? layout.sharedBundle : (index.homeOf(file) ?? [])));
    return [name, [...new Set(homes)]];
  });
  return { bundles: Object.fromEntries(bundles), owners: Object.fromEntries(owners) };
}
