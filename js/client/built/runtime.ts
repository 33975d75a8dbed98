import type { Renderer } from "../bundle";
import { download } from "../download";
import { STYLE } from "../markup";
import type { createRenderer } from "../react/renderer";
import { real } from "../real";
import type { Component } from "../types";
import type { Host } from "./host";

/** The files that every island needs. Each list has a module's own script, then its imports and its stylesheets. */
export interface RuntimeFiles {
  renderer: string[];
  app?: string[];
}

export interface Runtime {
  loadRenderer(): Promise<Renderer>;
  /** Downloads a component's files beside React, and runs it after `_app`. */
  loadComponent(files: string[], element?: Element): Promise<[module: unknown, renderer: Renderer]>;
}

/** Loads the modules of the build that is in the folder of `base`. */
export function createRuntime({ renderer, app }: RuntimeFiles, base: string, host: Host): Runtime {
  const preloaded = new Set<string>();
  let ready: Promise<Renderer> | undefined;

  const urlOf = (file: string): string => new URL(file, base).href;
  const sheetsIn = (files: string[] = []): string[] => files.filter((file) => file.endsWith(".css")).map(urlOf);

  async function load<Module>(files: string[], first?: Promise<unknown>): Promise<Module> {
    const scripts = files.filter((file) => !file.endsWith(".css")).map(urlOf);
    // Left to itself, the browser would learn of each import only from the file before it.
    for (const href of scripts.slice(first ? 0 : 1)) {
      if (preloaded.has(href)) continue;
      preloaded.add(href);
      const link = real(document).createElement("link");
      Object.assign(link, { rel: "modulepreload", href, nonce: host.nonce, crossOrigin: "" });
      real(document).head.append(link);
    }
    await first;
    return download(scripts[0] as string, (url) => import(url));
  }

  // Each island asks for its stylesheets anew, since they can leave with an earlier island or with the head.
  const styled =
    (next: Renderer, urls: string[]): Renderer =>
    async (island, match) => {
      if (urls.length || real(island.element).querySelector(`:scope>[${STYLE}]`)) {
        await (await host.sheets()).dress(island, urls);
      }
      return next(island, match);
    };

  function loadRenderer(): Promise<Renderer> {
    ready ??= Promise.all([
      load<{ createRenderer: typeof createRenderer }>(renderer),
      app && load<{ default?: Component }>(app),
    ]).then(
      ([react, wrapper]) => styled(react.createRenderer(wrapper?.default), sheetsIn(app)),
      (error: unknown) => {
        ready = undefined;
        throw error;
      },
    );
    return ready;
  }

  return {
    loadRenderer,
    loadComponent(files, element) {
      const urls = sheetsIn([...(app ?? []), ...files]);
      const next = loadRenderer();
      return Promise.all([
        // `_app` may set up what the component's imports use.
        load(files, app && next),
        next.then((plain) => styled(plain, urls)),
        urls.length && element && host.sheets().then((sheets) => sheets.dress({ element }, urls)),
      ]) as Promise<never>;
    },
  };
}
