import type { Bundle, Renderer } from "./bundle";
import { placeLink } from "./cascade";
import { download } from "./download";
import { findComponent } from "./finder";
import { STYLE } from "./markup";
import { componentIn, matchName } from "./names";
import type { createRenderer } from "./react/renderer";
import { real } from "./real";
import { hasRules } from "./styles";
import type { Component } from "./types";

/**
 * The files of a module: its own script, then all that it imports, and its stylesheets. A file that several modules need
 * is a position in `files`.
 */
export type Graph = (string | number)[];

/** What the build knows. It grows with the app, so it is in a chunk of its own and not in the entry script. */
export interface Catalog {
  files: string[];
  renderer: Graph;
  app?: Graph;
  components: Record<string, Graph>;
}

export type BundleFactory = (nonce: string) => Bundle;

const hasStylesheet = (url: string): boolean =>
  [...real(document).head.querySelectorAll("link")].some((link) => link.href === url && hasRules(link));

export function catalogBundle(catalog: Catalog, base: string, nonce: string): Bundle {
  const linked = new Set<string>();
  let renderer: Promise<Renderer> | undefined;

  const addLink = (rel: string, href: string): Promise<unknown> =>
    new Promise((onload, reject) => {
      const link = Object.assign(real(document).createElement("link"), { rel, href, nonce, onload, crossOrigin: "" });
      link.onerror = (event) => {
        link.remove();
        reject(event);
      };
      if (rel === "stylesheet") {
        link.setAttribute(STYLE, "");
        placeLink(link);
      } else real(document).head.append(link);
    });

  /** Downloads a module's files at once, and runs it when `first` has finished. */
  async function load<Module>(graph: Graph, first?: Promise<unknown>): Promise<Module> {
    const [script = "", ...others] = graph.map((file) => new URL(catalog.files[+file] ?? `${file}`, base).href);

    // Left to itself, the browser would learn of each import only from the file before it.
    const styles = (first ? [script, ...others] : others).map((url) => {
      if (url.endsWith(".css")) return hasStylesheet(url) || download(url, (href) => addLink("stylesheet", href));
      return linked.has(url) || (linked.add(url) && void addLink("modulepreload", url).catch(() => {}));
    });
    const run = (): Promise<Module> => download(script, (url) => import(url));
    const [module] = await Promise.all([first?.then(run) ?? run(), ...styles]);
    return module;
  }

  async function loadRenderer(): Promise<Renderer> {
    try {
      const [react, app] = await Promise.all([
        load<{ createRenderer: typeof createRenderer }>(catalog.renderer),
        catalog.app && load<{ default?: Component }>(catalog.app),
      ]);
      return react.createRenderer(app?.default);
    } catch (error) {
      renderer = undefined;
      throw error;
    }
  }

  const bundle: Bundle = {
    loadRenderer: () => (renderer ??= loadRenderer()),
    async find(name, registrations) {
      const match = matchName(name, catalog.components);
      // `_app` comes with the renderer. It may register the name, or set up what the component's imports use.
      const ready = bundle.loadRenderer();
      const [, module] = await Promise.all([
        ready,
        match && load(catalog.components[match.key] as Graph, catalog.app && ready),
      ]);
      return findComponent(name, registrations, bundle, match && componentIn(module, match.key, match.members));
    },
  };
  return bundle;
}
