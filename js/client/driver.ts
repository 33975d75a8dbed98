import { FILES } from "./built/carried";
import type { Bundle, Found, Registrations } from "./bundle";
import { type Island, startIsland } from "./island";
import { attributeOf, ISLAND, nameOf, STATUS, STYLE, WATCHED_ATTRIBUTES } from "./markup";
import { followOutside, observe } from "./observer";
import { real } from "./real";
import { pageSettings } from "./settings";
import { warnIfSkipped } from "./skipped";
import { watchInput } from "./triggers/input";
import { whenGoneForGood } from "./turbo/permanence";
import { handlePropsStreams } from "./turbo/props-stream";
import { guardWaitingIslands } from "./turbo/waiting-islands";
import type { ReactMount } from "./types";

declare const process: { env: { NODE_ENV?: string } };

/** Returns the public functions for a bundle. The `main` bundle finds names for the whole page. */
export type Driver = (bundle: Bundle, main?: boolean) => ReactMount;

const DRIVER = Symbol.for("react-mount-rails");

/** The page's one driver, however many copies of this package it loads. */
export function pageDriver(): Driver {
  const page = window as { [DRIVER]?: Driver };
  page[DRIVER] ??= createDriver();
  return page[DRIVER];
}

function createDriver(): Driver {
  const islands = new Map<Element, Island>();
  const registrations: Registrations = [];
  const lookups = new Map<string, Promise<Found>>();
  let finder: Bundle;
  let started = false;

  function find(name: string, element: Element): Promise<Found> {
    // After a deploy, one name can stand for the components of two builds.
    const key = `${attributeOf(element, FILES)?.split(" ")[0]} ${name}`;
    let lookup = lookups.get(key);
    if (!lookup) {
      lookup = finder.find(name, registrations, element);
      lookups.set(key, lookup);
      lookup.catch(() => lookups.delete(key));
    }
    return lookup;
  }

  function unmount(element: Element): void {
    const island = islands.get(element);
    islands.delete(element);
    island?.stop();
    finder.style?.(element);
  }

  function sync(element: Element): void {
    const island = islands.get(element);
    const name = nameOf(element);

    if (!real(element).isConnected) {
      whenGoneForGood(element, unmount);
    } else if (island && (island.manual || island.target === name)) {
      island.refresh();
    } else {
      unmount(element);
      if (process.env.NODE_ENV !== "production") warnIfSkipped(element);
      if (name !== null)
        islands.set(
          element,
          startIsland(element, name, () => find(name, element)),
        );
    }
  }

  function retryFailed(): void {
    lookups.clear();
    for (const [element, island] of islands) {
      if (!island.root && attributeOf(element, STATUS) === "failed") island.retry();
    }
  }

  function start(): void {
    if (started) return;
    started = true;
    watchInput(islands);
    handlePropsStreams();
    guardWaitingIslands(islands);

    // While the parser runs, an island's children may not all be there yet.
    const follow = (): void => {
      // Turbo blanks the head's nonces at its first visit, so the settings are read now.
      pageSettings();
      observe(`${ISLAND},[${STYLE}]`, [...WATCHED_ATTRIBUTES, "nonce"], islands, sync);
    };
    const page = real(document);
    if (page.readyState === "loading") page.addEventListener("readystatechange", follow, { once: true });
    else follow();
  }

  return (bundle, main) => {
    const api: ReactMount = {
      start,
      unmount,
      register(registration) {
        if (Object(registration) !== registration) {
          throw new TypeError("react_mount: register takes { Name: Component } or a function of a name");
        }
        registrations.push([registration, bundle]);
        retryFailed();
      },
      mount(element, target, props = {}) {
        if (!(element instanceof Element && target)) {
          throw new TypeError("react_mount: mount takes an element, then a name or a component");
        }
        const island = islands.get(element);
        if (island?.target === target) {
          island.overrides = props;
          return island.refresh();
        }
        const load = async (): Promise<Found> =>
          typeof target === "string"
            ? find(target, element)
            : { component: target, renderer: await bundle.loadRenderer() };
        unmount(element);
        islands.set(element, startIsland(element, target, load, props));
        followOutside(element, sync);
        start();
      },
      update(element, props) {
        // The observer may not have seen this element yet.
        if (element && !islands.has(element)) sync(element);
        const island = islands.get(element);
        if (!island) throw new TypeError("react_mount: update takes an island's element. Call mount first");
        island.overrides = { ...island.overrides, ...props };
        island.refresh();
      },
    };

    if (main || !finder) {
      finder = bundle;
      window.ReactMount = api;
      retryFailed();
    }
    return api;
  };
}
