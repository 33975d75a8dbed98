import type { Roots } from "../react/island-root";
import { portalElements } from "../react/portals";
import { real } from "../real";
import { onTurbo, turbo } from "./events";

const LOCKED_PAGE = ":is(html,body):is([style*=overflow],[style*=pointer-events]),body>[aria-hidden=true],body>[inert]";
const LOCK_ATTRIBUTES = /^((data-)?aria-hidden|inert|data-scroll-locked)$/;

/** A library's modal locks the rest of the page, with attributes on elements that are not React's. */
export function handleModals(roots: Roots): void {
  const modalIsOpen = (): boolean =>
    !!real(document).querySelector(LOCKED_PAGE) &&
    [...roots.values()].some((root) => portalElements(root.react).length);

  // A cached copy would come back locked, with no modal to close. Turbo fetches a page that it has no copy of.
  for (const library of ["turbo", "turbolinks"]) {
    real(document).addEventListener(`${library}:visit`, () => {
      if (!modalIsOpen()) return;
      const name = `${library}-cache-control`;
      real(document).head.append(Object.assign(real(document).createElement("meta"), { name, content: "no-cache" }));
      turbo()?.cache.clear();
    });
  }

  // A morph runs without a break, and may ask about every icon on the page, so React's trees are searched once for it.
  let openDuringMorph: boolean | undefined;
  function modalIsOpenDuringMorph(): boolean {
    if (openDuringMorph === undefined) {
      openDuringMorph = modalIsOpen();
      queueMicrotask(() => {
        openDuringMorph = undefined;
      });
    }
    return openDuringMorph;
  }

  // The server's HTML has no lock, so a morph would lift it.
  onTurbo("before-morph-attribute", ({ attributeName, mutationType }, event) => {
    const locks =
      attributeName === "style" ? event.target === real(document).body : LOCK_ATTRIBUTES.test(attributeName);
    if (locks && mutationType === "remove" && modalIsOpenDuringMorph()) event.preventDefault();
  });
}
