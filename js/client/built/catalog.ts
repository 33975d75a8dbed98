import type { Bundle, Renderer } from "../bundle";
import { findComponent } from "../finder";
import { componentIn, matchName } from "../names";
import type { Component } from "../types";
import type { Host, RendererModule } from "./host";
import { loadComponent, styled } from "./modules";

/** A module's own script, then its imports and its stylesheets. A file that several need is a position in `files`. */
export type Graph = (string | number)[];

/** Every component of a build. It grows with the app, so only a name that came without its files loads it. */
export interface Catalog {
  files: string[];
  renderer: string[];
  app?: string[];
  components: Record<string, Graph>;
}

export function catalogBundle({ files, renderer, app = [], components }: Catalog, host: Host): Bundle {
  async function loadRenderer(): Promise<Renderer> {
    host.preload([...renderer, ...app]);
    const [react, wrapper] = await Promise.all([
      host.load<RendererModule>(renderer[0] as string),
      app[0] ? host.load<{ default?: Component }>(app[0]) : undefined,
    ]);
    return styled(react.createRenderer(wrapper?.default), app, host);
  }

  const bundle: Bundle = {
    loadRenderer,
    async find(name, registrations, element) {
      const match = matchName(name, components);
      const own = match ? (components[match.key] as Graph).map((file) => files[+file] ?? `${file}`) : [];
      // `_app` comes with the renderer. It may register the name, or set up what the component's imports use.
      const ready = bundle.loadRenderer();
      host.preload(own);
      const [, module] = await Promise.all([
        ready,
        match && loadComponent([...own, ...app], app[0] && ready, host, element),
      ]);
      const built = match && componentIn(module, match.key, match.members);
      const found = await findComponent(name, registrations, bundle, built);
      return found.component === built ? { ...found, renderer: styled(found.renderer, own, host) } : found;
    },
  };
  return bundle;
}
