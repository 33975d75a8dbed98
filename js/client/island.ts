import type { Found, Root } from "./bundle";
import { LOAD, propsTextOf, STATUS } from "./markup";
import { real } from "./real";
import { TRIGGERS } from "./triggers";
import { type Missed, missedIn } from "./triggers/input";
import type { Component, Props } from "./types";

/** One element and its component, from the moment that it is seen until it leaves. */
export interface Island {
  element: Element;
  target: string | Component;
  name: string;
  /** Made by `mount`, so its markup doesn't name the component. */
  manual: boolean;
  /** The props that any server-rendered HTML was made for. */
  firstPropsText: string;
  /** Props from `mount` and `update`, laid over those in the markup. */
  overrides: Props;
  /** What the user did that the component has yet to hear of. */
  missed: Missed;
  /** Whether an event belongs with those. Until the renderer sets this, all do. */
  gate?: (event: Event) => boolean;
  /** Runs when React has rendered, or failed to. */
  settled?: () => void;
  root?: Root;
  refresh(): void;
  /** Loads the component now, whatever the island was waiting for. */
  wake(): void;
  /** Looks for the component again, after a failure. */
  retry(): void;
  mounted(): void;
  report(problem: string, cause?: unknown): void;
  fail(problem: string, cause?: unknown): void;
  stop(): void;
}

export function startIsland(
  element: Element,
  target: string | Component,
  find: () => Promise<Found>,
  manualProps?: Props,
): Island {
  const node = real(element);
  const waiting = new AbortController();
  const name = typeof target === "string" ? target : (target as { displayName?: string }).displayName || target.name;
  let loading = false;
  let stopped = false;
  let announced = false;

  const announce = (event: string, error?: Error): void => {
    const detail = { element, name, error };
    // Nothing bubbles from an element that has left, so the document is told directly.
    for (const listener of node.isConnected ? [node] : [node, real(document)]) {
      listener.dispatchEvent(new CustomEvent(`react-mount:${event}`, { bubbles: true, detail }));
    }
  };

  const settle = (status: string): void => {
    waiting.abort(status);
    node.setAttribute(STATUS, status);
    island.settled?.();
  };

  const island: Island = {
    element,
    target,
    name,
    manual: !!manualProps,
    firstPropsText: propsTextOf(element),
    overrides: { ...manualProps },
    missed: missedIn(element),
    refresh() {
      island.root?.render();
    },
    wake() {
      if (loading || stopped) return;
      loading = true;
      find()
        .then((found) => found.renderer(island, found))
        .then((mount) => {
          if (!stopped) island.root ??= mount();
        })
        .catch((error: Error) => island.fail(error.message, error.cause));
    },
    retry() {
      loading = false;
      island.wake();
    },
    mounted() {
      settle("mounted");
      announced = true;
      announce("mounted");
    },
    report(problem, cause) {
      const error = new Error(`react_mount: "${name}" ${problem}${cause === undefined ? "" : `: ${cause}`}`, { cause });
      announce("error", error);
      reportError(error);
    },
    fail(problem, cause) {
      if (stopped) return;
      settle("failed");
      island.report(problem, cause);
    },
    stop() {
      stopped = true;
      waiting.abort();
      island.root?.unmount();
      if (node.isConnected) node.removeAttribute(STATUS);
      if (announced) announce("unmounted");
    },
  };

  // An island restored from a page cache was awake when it left, and its old HTML looks it.
  const awake = manualProps || island.missed.size || node.getAttribute(STATUS) === "mounted";
  // Turbo is about to replace a preview, so only a user's action is worth a mount.
  const previewed =
    node.matches(":is([data-turbo-preview],[data-turbolinks-preview]) *") && !node.closest("[data-turbo-permanent]");
  const [strategy = "", query = ""] = (
    (previewed && !manualProps ? "interaction" : !awake && node.getAttribute(LOAD)) || "eager"
  ).split(/:(.*)/s);
  const trigger = TRIGGERS.get(strategy);

  node.setAttribute(STATUS, "pending");
  if (trigger) trigger(element, island.wake, waiting.signal, query);
  else island.fail(`has an unknown ${LOAD}. Use ${[...TRIGGERS.keys()].join(", ")}:(query)`);
  return island;
}
