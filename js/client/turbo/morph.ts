import { HYDRATE, movePropsToAttribute, STATUS } from "../markup";
import type { IslandRoot, Roots } from "../react/island-root";
import { slotName, slotsIn } from "../react/slots";
import { onTurbo, turbo } from "./events";
import { kindOf, portals, predecessorOf, prepareMorph, revealContent } from "./morph-pairs";

const postponed: (() => void)[] = [];

function catchUp(): void {
  while (postponed.length) postponed.shift()?.();
}

/** Turbo lists the ids that it will keep before it starts, and throws if one of them has gone when it gets there. */
function afterMorph(change: () => void): void {
  postponed.push(change);
  queueMicrotask(catchUp);
}

function morphIsland(roots: Roots, root: IslandRoot, next: Element): void {
  const { element } = root.island;
  const { slots } = root;
  revealContent(next);
  movePropsToAttribute(next);
  for (const name of element.getAttributeNames()) {
    if (name !== STATUS && !next.hasAttribute(name)) element.removeAttribute(name);
  }
  for (const attribute of next.attributes) {
    if (attribute.name !== HYDRATE) element.setAttributeNode(attribute.cloneNode() as Attr);
  }

  const names = String([...slots.all.keys()]);
  const gone = new Set(slots.all.keys());
  for (const nextSlot of slotsIn(next)) {
    const node = slots.all.get(slotName(nextSlot))?.node;
    const morphChildren = turbo()?.morphChildren;
    gone.delete(slotName(nextSlot));

    if (!node) slots.add(nextSlot);
    // Turbo exports its morph from 8.0.14 on.
    else if (!morphChildren) node.replaceChildren(...nextSlot.childNodes);
    else {
      prepareMorph(roots, node, nextSlot);
      morphChildren(node, nextSlot);
    }
  }
  for (const name of gone) slots.remove(name);
  root.render(names !== String([...slots.all.keys()]));
}

/** Puts an island in the place of the element that Turbo took for it. */
function substitute(island: Element, mistaken: Element): void {
  const parent = mistaken.parentElement;
  // Unlike before, moveBefore keeps the focus.
  if (parent?.moveBefore) parent.moveBefore(island, mistaken);
  else mistaken.before(island);
  afterMorph(() => mistaken.remove());
}

/** Leaves React's last HTML for Turbo to morph, since it may hold an id that Turbo means to keep. */
function handBack(island: Element): void {
  const content = [...island.childNodes];
  window.ReactMount.unmount(island);
  island.append(...content.filter((node) => !node.parentNode));
}

export function handleMorphs(roots: Roots): void {
  // Ahead of the app's own listeners.
  addEventListener("turbo:morph", catchUp, true);
  onTurbo("before-frame-morph", (detail) => prepareMorph(roots, detail.currentElement, detail.newElement));
  onTurbo("before-render", (detail) => {
    if (detail.renderMethod === "morph") prepareMorph(roots, document.body, detail.newBody);
  });

  onTurbo("before-morph-element", ({ newElement }, event) => {
    const element = event.target as Element;
    if (portals.has(element)) event.preventDefault();
    // With no new element, Turbo is about to remove this one.
    if (!newElement || event.defaultPrevented) return;

    const island = predecessorOf(newElement, element);
    const root = roots.get(island);
    if (!root) return;

    if (kindOf(newElement) === kindOf(island)) {
      event.preventDefault();
      if (island !== element) substitute(island, element);
      afterMorph(() => roots.get(island) === root && morphIsland(roots, root, newElement));
    } else {
      handBack(element);
    }
  });
}
