// Which elements are an island's slots. A user's HTML can have the attribute too, in a block or in what the component
// renders, and the parser can move it out of the element that it was written in.
import { attributeOf, ID_PREFIX, ISLAND, isMarked, MARK, SEALED, SLOT } from "../markup";
import { real } from "../real";

export const slotName = (node: Element): string => attributeOf(node, SLOT) as string;

/** Whether something between `node` and `root` matches. */
function isWithin(selector: string, node: Element, root: Element): boolean {
  const around = real(real(node).parentElement as Element).closest(selector);
  return around !== root && real(root).contains(around);
}

/** Leaves out those of a nested island. */
const candidatesIn = (root: Element): HTMLElement[] =>
  [...real(root).querySelectorAll<HTMLElement>(`[${SLOT}]`)].filter((node) => !isWithin(ISLAND, node, root));

export const markedSlotsIn = (root: Element): HTMLElement[] => candidatesIn(root).filter(isMarked);

/** Unmarked slots count only in markup that is hand-written, or was stored before the helper marked its own. */
export function slotsIn(island: Element): HTMLElement[] {
  const marked = markedSlotsIn(island);
  if (marked.length || real(island).matches(`[${SEALED}],[${MARK}][${ID_PREFIX}]`)) return marked;

  return candidatesIn(island).filter(
    (node) =>
      (real(node).localName === "slot" || real(node).parentElement === island) && !isWithin(`[${SLOT}]`, node, island),
  );
}
