// All the code for blocks. Only a page that has one loads it.
import { takeCachedPortals } from "../turbo/cached-portals";
import type { IslandRoot } from "./island-root";
import { markedSlotsIn, slotsIn } from "./own-slots";
import { Slots } from "./slots";

/** The slots of an island that is about to mount. */
export function takeSlots(island: Element): Slots {
  const stalePortals = takeCachedPortals(island);
  return new Slots(island, [...slotsIn(island), ...stalePortals.flatMap(markedSlotsIn)], stalePortals);
}

/** The slots of a mounted island, which may have had none so far. */
export function slotsOf(root: IslandRoot): Slots {
  root.slots ??= new Slots(root.island.element, []);
  return root.slots;
}
