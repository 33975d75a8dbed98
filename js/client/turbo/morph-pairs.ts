import { ISLAND, movePropsToAttribute, nameOf } from "../markup";
import type { Roots } from "../react/island-root";
import { portalElements } from "../react/portals";

const LENT_ID = "react-mount-";
const HIDDEN = "data-react-hidden";
export const portals = new WeakSet<Element>();
let lentIds = 0;

const ownId = (element: Element): string => (element.id.startsWith(LENT_ID) ? "" : element.id);

function ensureId(element: Element): string {
  element.id ||= LENT_ID + ++lentIds;
  return element.id;
}

/** An element given to `mount` has no name in its markup, so what else marks it has to do. */
export const kindOf = (element: Element): string =>
  nameOf(element) ?? (ownId(element) || (element.getAttribute("data-controller") ?? element.className));

/** Islands with no id are told apart by kind, by the nearest id or slot around them, and then by order. */
function identity(island: Element, scope: ParentNode): string {
  const around = island.parentElement?.closest("[id],slot");
  const place = around && around !== scope && scope.contains(around) ? ownId(around) || around.tagName : "";
  return `${island.tagName} ${kindOf(island)} ${ownId(island) || `in ${place}`}`;
}

/**
 * Turbo matches elements with no id by position, so a new flash message would be taken for the island after it. It also
 * pulls any element whose id it sees again out of React's DOM. So each mounted island is given the id of its successor,
 * whose content is hidden in a template.
 */
export function prepareMorph(roots: Roots, current: Element, next: ParentNode): void {
  const candidates = new Map<string, Element[]>();
  let selector = ISLAND;
  for (const [element, root] of roots) {
    for (const portal of portalElements(root.react)) ensureId(portals.add(portal) && portal);
    if (!current.contains(element)) continue;
    candidates.set(identity(element, current), []);
    if (root.island.manual) selector = "*";
  }
  for (const element of [current, ...current.querySelectorAll(selector)]) {
    candidates.get(identity(element, current))?.push(element);
  }

  for (const successor of next.querySelectorAll(selector)) {
    const element = next.contains(successor) && candidates.get(identity(successor, next))?.shift();
    if (!element || !roots.has(element)) continue;

    const template = document.createElement("template");
    template.setAttribute(HIDDEN, "");
    successor.id = ensureId(element);
    movePropsToAttribute(successor);
    template.content.append(...successor.childNodes);
    successor.append(template);
  }
}

/** Gives back the content that `prepareMorph` hid in `next`, and in any successor that has moved into its block. */
export function revealContent(next: Element): void {
  for (const template of next.querySelectorAll<HTMLTemplateElement>(`template[${HIDDEN}]`)) {
    template.replaceWith(template.content);
  }
}

/**
 * The element that `next` succeeds. Turbo offers `element` for that, but settles for any with the right tag and no id
 * when the right one has another parent.
 */
export function predecessorOf(next: Element, element: Element): Element {
  const paired = next.id !== element.id && next.firstElementChild?.hasAttribute(HIDDEN);
  const island = paired && document.getElementById(next.id);
  return island && !island.contains(element) ? island : element;
}
