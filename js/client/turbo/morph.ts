import { HYDRATE, movePropsToAttribute, STATUS } from "../markup";
import type { IslandRoot, Roots } from "../react/island-root";
import { slotName, slotsIn } from "../react/slots";
import { onTurbo, turbo } from "./events";
import { kindOf, portals, prepareMorph } from "./morph-pairs";

function morphIsland(roots: Roots, root: IslandRoot, next: Element): void {
  const { element } = root.island;
  const { slots } = root;
  const hidden = next.firstChild;
  if (hidden instanceof HTMLTemplateElement) hidden.replaceWith(hidden.content);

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

export function handleMorphs(roots: Roots): void {
  onTurbo("before-frame-morph", (detail) => prepareMorph(roots, detail.currentElement, detail.newElement));
  onTurbo("before-render", (detail) => {
    if (detail.renderMethod === "morph") prepareMorph(roots, document.body, detail.newBody);
  });

  onTurbo("before-morph-element", ({ newElement }, event) => {
    const element = event.target as Element;
    const root = roots.get(element);
    if (portals.has(element)) event.preventDefault();
    // With no new element, Turbo is about to remove this one.
    if (!root || !newElement || event.defaultPrevented) return;

    if (kindOf(newElement) === kindOf(element)) {
      event.preventDefault();
      morphIsland(roots, root, newElement);
    } else {
      window.ReactMount.unmount(element);
    }
  });
}
