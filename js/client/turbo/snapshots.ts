import type { Roots } from "../react/island-root";
import { portalElements } from "../react/portals";
import { real } from "../real";
import { PORTAL, PORTAL_OWNER } from "./cached-portals";

/**
 * A cached page is a copy of the DOM. Islands stay mounted, so the copy has no holes, but what they have put in portals
 * is marked, so that an island which is restored can take it back.
 */
export function handleSnapshots(roots: Roots): void {
  const mark = (): void => {
    for (const [element, root] of roots) {
      const id = `${Math.random()}`;
      root.cached = true;
      for (const portal of portalElements(root.react)) {
        real(portal).setAttribute(PORTAL, id);
        real(element).setAttribute(PORTAL_OWNER, id);
      }
    }
  };
  for (const library of ["turbo", "turbolinks"]) real(document).addEventListener(`${library}:before-cache`, mark);
}
