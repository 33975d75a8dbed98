import type { Island } from "../island";
import { prepareReplay } from "./replay";

/** Gets ready to give a component what the user did before it came. Call the result just before React takes over. */
export async function loadReplay(island: Island): Promise<() => void> {
  return () => {
    if (island.missed.length) island.replay = prepareReplay(island.element, island.missed);
  };
}
