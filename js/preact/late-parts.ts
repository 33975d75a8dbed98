import { real } from "../client/real";
import { childrenOf, treeIn, type VNode } from "./vnode";

/** Preact's flags for a vnode that suspended while it was hydrating. */
const SUSPENDED_IN_HYDRATION = 128 | 32;

/**
 * client/replay/probes.ts finds the parts under Suspense that have yet to hydrate by an event that React stops there.
 * This stops it as React would, until no such part is left.
 */
export function guardLateParts(container: Element): void {
  const guard = (event: Event): void => {
    const tree = treeIn(container);
    if (!tree) return;
    const hydrated = new Set<unknown>([container]);
    const aroundLateParts = new Set<unknown>();

    const visit = (vnode: VNode & { __u?: number }, parent: unknown): void => {
      const element = typeof vnode.type === "string" && vnode.__e;
      if (element) hydrated.add(element);
      if (((vnode.__u ?? 0) & SUSPENDED_IN_HYDRATION) === SUSPENDED_IN_HYDRATION) aroundLateParts.add(parent);
      for (const child of childrenOf(vnode)) visit(child, element || parent);
    };
    visit(tree, container);

    const nearest = event.composedPath().find((node) => hydrated.has(node));
    if (!aroundLateParts.size) real(container).removeEventListener("textInput", guard, true);
    else if (nearest !== event.target && aroundLateParts.has(nearest)) event.stopPropagation();
  };
  real(container).addEventListener("textInput", guard, true);
}
