import type { Bundle } from "../bundle";
import { findComponent } from "../finder";
import { componentIn, matchName } from "../names";
import type { Host } from "./host";
import { createRuntime, type RuntimeFiles } from "./runtime";

/** The files of a module. A file that several modules need is a position in `files`. */
export type Graph = (string | number)[];

/** Every component of a build. It grows with the app, so only a name that came without its files loads it. */
export interface Catalog extends RuntimeFiles {
  files: string[];
  components: Record<string, Graph>;
}

export function catalogBundle(catalog: Catalog, base: string, host: Host): Bundle {
  const { loadRenderer, loadComponent } = createRuntime(catalog, base, host);
  const filesOf = (key: string): string[] =>
    (catalog.components[key] as Graph).map((file) => catalog.files[+file] ?? `${file}`);

  const bundle: Bundle = {
    loadRenderer,
    async find(name, registrations, element) {
      const match = matchName(name, catalog.components);
      // `_app` comes with the renderer, and may register the name.
      const [, loaded] = await Promise.all([
        bundle.loadRenderer(),
        match && loadComponent(filesOf(match.key), element),
      ]);
      const built = match && componentIn(loaded?.[0], match.key, match.members);
      const found = await findComponent(name, registrations, bundle, built);
      return loaded && found.component === built ? { ...found, renderer: loaded[1] } : found;
    },
  };
  return bundle;
}
