// Everything that needs React. The first island loads it.

import type { Renderer } from "../bundle";
import { real } from "../real";
import { handleContentStreams } from "../turbo/content-stream";
import { shareHistoryWithRouters } from "../turbo/history";
import { handleModals } from "../turbo/modals";
import { handleMorphs } from "../turbo/morph";
import { handleSnapshots } from "../turbo/snapshots";
import { keepTypedText } from "../turbo/typed-text";
import type { Component } from "../types";
import { watchHead } from "./head";
import { loadRoot, roots } from "./island-root";
import { loadReplay } from "./missed";
import { renderable } from "./tree";

declare const process: { env: { NODE_ENV?: string } };

const catchUpWithHead = watchHead(() => {
  for (const root of roots.values()) root.render(true);
});
handleMorphs(roots);
keepTypedText();
handleModals(roots);
handleSnapshots(roots);
handleContentStreams(roots);
shareHistoryWithRouters();

function replayServerConsole(element: Element): void {
  const lines: ["log", string][] = JSON.parse(real(element).getAttribute("data-react-console") ?? "[]");
  real(element).removeAttribute("data-react-console");
  for (const [level, text] of lines) console[level]("[server]", text);
}

export const createRenderer =
  (App?: Component): Renderer =>
  async (island, match) => {
    const createRoot = await loadRoot(island);
    const prepareReplay = await loadReplay(island);
    return () => {
      catchUpWithHead();
      if (process.env.NODE_ENV !== "production") replayServerConsole(island.element);
      prepareReplay();
      return createRoot(renderable(match), App);
    };
  };
