import type { SeenIsland } from "../island";
import { isMarked, MARK, STATUS } from "../markup";
import { real } from "../real";
import { pageSettings } from "../settings";

/** Turbo itself morphs an island that React is not in, and may take a user's element for its successor. */
export function guardWaitingIslands(islands: Map<Element, SeenIsland>): void {
  // Turbo copies attributes before it removes any, and an element can make it throw in between. This listens on the
  // window to come after the renderer, which keeps Turbo away from a mounted island.
  addEventListener("turbo:before-morph-element", (event) => {
    const { newElement } = (event as CustomEvent).detail;
    if (newElement && !event.defaultPrevented && !isMarked(newElement))
      real(event.target as Element).removeAttribute(MARK);
  });

  addEventListener("turbo:before-morph-attribute", (event) => {
    const { attributeName } = (event as CustomEvent).detail;
    // What was given to `mount` needs no mark to mount.
    const keepsProps = islands.get(event.target as Element)?.manual && pageSettings().marksOnly;
    if (attributeName === STATUS || (keepsProps && attributeName.endsWith("-props"))) event.preventDefault();
  });
}
