import type { Roots } from "../react/island-root";
import { portalElements } from "../react/portals";
import { real } from "../real";

/** Whether the server's next HTML has this element too. */
function isFromServer(element: Element, next: ParentNode): boolean {
  const { id, className, tagName } = real(element);
  if (id) return !!real(next).querySelector(`#${CSS.escape(id)}`);
  const isAlike = (other: Element): boolean => real(other).tagName === tagName && real(other).className === className;
  return !!className && [...real(next).children].some(isAlike);
}

/**
 * What a morph has to leave alone outside the islands: their portals' elements, and the containers that a library has
 * added to the body for those. A closed modal has only its container, and could never be seen again without it.
 */
export function portalHomes(roots: Roots, current: Element, next: ParentNode): Set<Element> {
  const containers = new Set<Element>();
  const homes = new Set([...roots.values()].flatMap((root) => portalElements(root.react, containers)));
  if (current !== real(document).body) return homes;

  for (const element of homes) containers.add(real(element).parentElement as Element);

  const holdsOnlyPortals = (node: Node): boolean =>
    homes.has(node as Element) ||
    (node.nodeType === Node.ELEMENT_NODE &&
      !roots.has(node as Element) &&
      [...real(node).childNodes].every(holdsOnlyPortals));

  for (const child of current.children) {
    const isContainer = [...containers].some((container) => real(child).contains(container));
    if (isContainer && holdsOnlyPortals(child) && !isFromServer(child, next)) homes.add(child);
  }
  return homes;
}
