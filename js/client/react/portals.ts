import type { Root } from "react-dom/client";

interface Fiber {
  tag: number;
  stateNode: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
}

const PORTAL_TAG = 4;

/**
 * The elements that a root has rendered through portals. Turbo would morph them away or cache them as dead HTML.
 * React has no public way to list them, and a tree that can't be read gives none.
 */
export function portalElements(root: Root | undefined): Element[] {
  const elements: Element[] = [];
  const walk = (first: Fiber | null | undefined, topOfPortal: boolean): void => {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const element = fiber.stateNode instanceof Element && fiber.stateNode;
      if (topOfPortal && element) elements.push(element);
      walk(fiber.child, fiber.tag === PORTAL_TAG || (topOfPortal && !element));
    }
  };
  walk((root as { _internalRoot?: { current: Fiber } } | undefined)?._internalRoot?.current, false);
  return elements;
}
