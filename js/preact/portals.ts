// Stands in for client/react/portals.ts.
import type { PreactRoot } from "./root";
import { childrenOf, containerOf, treeIn, type VNode } from "./vnode";

export function portalElements(root: PreactRoot | undefined, containers?: Set<Element>): Element[] {
  const elements: Element[] = [];
  const walk = (vnode: VNode, topOfPortal: boolean): void => {
    const element = typeof vnode.type === "string" && vnode.__e;
    if (topOfPortal && element) elements.push(element as Element);
    const container = containerOf(vnode);
    if (container) containers?.add(container);
    const inside = !!container || (topOfPortal && !element);
    for (const child of childrenOf(vnode)) walk(child, inside);
  };
  const tree = root && treeIn(root.container);
  if (tree) walk(tree, false);
  return elements;
}
