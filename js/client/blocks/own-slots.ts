// Which elements are an island's slots. A user's HTML can have the attribute too, in a block or in what the component
// renders, and the parser can move it out of the element that it was written in.
import { attributeOf, ID_PREFIX, ISLAND, isMarked, MARK, SEALED, SLOT } from "../markup";
import { real } from "../real";
import { createWrapper } from "./content";
import { move } from "./move";
import { mendNesting } from "./nesting";
import { nodesOf, slotSpansIn, spanName } from "./spans";

/** On an island whose slots are to stand in the component's elements with nothing around them. */
export const UNWRAP = "data-react-unwrap";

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

/**
 * Undoes what the parser has done to an island's content, and what Rails has done to prevent worse: it sends a slot,
 * or all of the content, in a template where the parser would keep it no other way.
 */
export function assemble(island: Element): void {
  const held = real(island).querySelector<HTMLTemplateElement>(`:scope>template[data-react-held][${MARK}]`);
  held?.replaceWith(held.content);
  mendNesting(island);

  for (const template of markedSlotsIn(island).filter((node) => node instanceof HTMLTemplateElement)) {
    const wrapper = Object.assign(createWrapper(slotName(template)), { hidden: true });
    wrapper.append(template.content);
    template.replaceWith(wrapper);
  }
}

export function wrapSpans(island: Element): void {
  for (const span of slotSpansIn(island)) {
    const wrapper = createWrapper(spanName(span) as string);
    span.start.before(wrapper);
    move(nodesOf(span).slice(1, -1), wrapper);
    for (const comment of [span.start, span.end]) comment.remove();
  }
}
