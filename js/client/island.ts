import type { Found, Root } from "./bundle";
import { LOAD, propsTextOf, STATUS } from "./markup";
import { real } from "./real";
import { TRIGGERS } from "./triggers";
import { isHeld, playAgain } from "./triggers/interaction";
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
  /** What the user did while the island was loading. */
  missed: Event[];
  /** Plays those again, once React has rendered. */
  replay?: () => void;
  root?: Root;
  refresh(): void;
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
    // React ignores events until it has finished the commit.
    if (island.replay) setTimeout(island.replay);
    island.replay = undefined;
  };

  const island: Island = {
    element,
    target,
    name,
    manual: !!manualProps,
    firstPropsText: propsTextOf(element),
    overrides: { ...manualProps },
    missed: [],
    refresh() {
      island.root?.render();
    },
    retry() {
      loading = false;
      load();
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
      const replays = island.replay;
      settle("failed");
      // The placeholder is all there will be, so its links and buttons get their clicks back.
      if (!replays) for (const event of island.missed.splice(0)) if (isHeld(event)) playAgain(event);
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

  const load = (missed?: Event): void => {
    if (missed) island.missed.push(missed);
    if (loading || stopped) return;
    loading = true;
    find()
      .then((found) => found.renderer(island, found))
      .then((mount) => {
        if (!stopped) island.root ??= mount();
      })
      .catch((error: Error) => island.fail(error.message, error.cause));
  };

  // An island restored from a page cache was awake when it left, and its old HTML looks it.
  const [strategy = "", query = ""] = (
    (!manualProps && node.getAttribute(STATUS) !== "mounted" && node.getAttribute(LOAD)) ||
    "eager"
  ).split(/:(.*)/s);
  const trigger = TRIGGERS.get(strategy);

  node.setAttribute(STATUS, "pending");
  if (trigger) trigger(element, load, waiting.signal, query);
  else island.fail(`has an unknown ${LOAD}. Use ${[...TRIGGERS.keys()].join(", ")}:(query)`);
  return island;
}
