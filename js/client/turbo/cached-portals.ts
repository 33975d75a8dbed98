import { real } from "../real";

export const PORTAL = "data-react-portal";
export const PORTAL_OWNER = "data-react-portal-owner";

/** The dead copies of a restored island's portals. */
export function takeCachedPortals(island: Element): Element[] {
  const id = real(island).getAttribute(PORTAL_OWNER);
  if (!id) return [];
  real(island).removeAttribute(PORTAL_OWNER);
  return [...real(document).querySelectorAll(`[${PORTAL}="${CSS.escape(id)}"]`)];
}
