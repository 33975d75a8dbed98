import type { Bundle, Renderer } from "./bundle";
import { download } from "./download";
import { findComponent } from "./finder";
import { componentIn, matchName } from "./names";
import type { createRenderer } from "./react/renderer";
import { real } from "./real";
import { hasRules } from "./styles";
import type { Component } from "./types";

/**
 * The files of a module: its own script, then all that it imports, and its stylesheet. A file that several modules need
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
      real(document).head.append(link);
    });

  async function load<Module>(graph: Graph): Promise<Module> {
    const [script = "", ...others] = graph.map((file) => new URL(catalog.files[+file] ?? `${file}`, base).href);

    // Left to itself, the browser would learn of each import only from the file before it.
    const styles = others.map((url) => {
      if (url.endsWith(".css")) return hasStylesheet(url) || download(url, (href) => addLink("stylesheet", href));
      return linked.has(url) || (linked.add(url) && void addLink("modulepreload", url).catch(() => {}));
    });
    const [module] = await Promise.all([download(script, (url) => import(url)), ...styles]);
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
      // `_app` comes with the renderer, and may register the name.
      const [, module] = await Promise.all([
        bundle.loadRenderer(),
        match && load(catalog.components[match.key] as Graph),
      ]);
      return findComponent(name, registrations, bundle, match && componentIn(module, match.key, match.members));
    },
  };
  return bundle;
}
