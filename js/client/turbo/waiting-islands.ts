import type { Island } from "../island";
import { isMarked, MARK, STATUS } from "../markup";
import { real } from "../real";
import { pageSettings } from "../settings";
import { onTurbo } from "./events";

/** Turbo itself morphs an island that React is not in, and may take a user's element for its successor. */
export function guardWaitingIslands(islands: Map<Element, Island>): void {
  // Turbo copies attributes before it removes any, and an element can make it throw in between. This listens on the
  // window to come after the renderer, which keeps Turbo away from a mounted island.
  addEventListener("turbo:before-morph-element", (event) => {
    const { newElement } = (event as CustomEvent).detail;
    if (newElement && !event.defaultPrevented && !isMarked(newElement))
      real(event.target as Element).removeAttribute(MARK);
  });

  onTurbo("before-morph-attribute", ({ attributeName }, event) => {
    // What was given to `mount` needs no mark to mount.
    const keepsProps = islands.get(event.target as Element)?.manual && pageSettings().marksOnly;
    if (attributeName === STATUS || (keepsProps && attributeName.endsWith("-props"))) event.preventDefault();
  });
}
