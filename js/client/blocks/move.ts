import { real } from "../real";
import { keepControllers, keepFrames } from "./hotwire";
import { isElement } from "./spans";
import { noteAnimations, noteFocus, noteScrolls, noteTopLayer } from "./user-state";

/** One commit can hide a block and show it elsewhere. What counts is its state before the first of those moves. */
const notes = new Map<Node, (() => void)[]>();

export const hasMoveBefore = (): boolean => "moveBefore" in Element.prototype;

const rootOf = (node: Node): Node => real(node).getRootNode({ composed: true });

/** Moves a run of siblings, and leaves the user's place in them as it was. */
export function move(nodes: Node[], parent: Element, before: Node | null = null): void {
  const [first] = nodes;
  const to = real(parent);
  // A portal can be in another document, or in none.
  if (!first || !to.isConnected || rootOf(first) !== rootOf(parent)) {
    for (const node of nodes) to.insertBefore(node, before);
    return;
  }

  const elements = nodes.filter(isElement).flatMap((element) => [element, ...real(element).querySelectorAll("*")]);
  if (!notes.size) queueMicrotask(() => notes.clear());
  // Unlike insertBefore, moveBefore keeps iframes, the top layer and animations going.
  const restores = notes.get(first) ?? [
    ...(hasMoveBefore() ? [] : [noteTopLayer(elements), noteAnimations(elements)]),
    noteFocus(nodes),
    noteScrolls(elements),
  ];
  notes.set(first, restores);

  keepControllers(nodes);
  const releaseFrames = keepFrames(elements);
  for (const node of nodes) to[hasMoveBefore() ? "moveBefore" : "insertBefore"](node, before);
  releaseFrames();
  if (!to.hasAttribute("hidden")) for (const restore of restores) restore();
}
