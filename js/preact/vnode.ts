// Preact's tree, by the short names that it keeps stable for its own add-ons.

export interface Hook {
  /** Its value. */
  __?: unknown;
  /** Its dependencies. */
  __H?: unknown[];
}

export interface Instance {
  constructor: unknown;
  forceUpdate(): void;
  /** Its hooks. */
  __H?: { __: Hook[] };
}

export interface VNode {
  type: unknown;
  /** `__P` is a portal's container. */
  props: { __P?: Element; [name: string]: unknown };
  /** Its children. */
  __k?: (VNode | null)[] | null;
  /** Its component. */
  __c?: Instance | null;
  /** Its first DOM node. */
  __e?: Node | null;
}

interface Container {
  nodeType?: number;
  __k?: VNode;
}

export const treeIn = (container: object): VNode | undefined => (container as Container).__k;

export function moveTree(from: object, to: object): void {
  (to as Container).__k = treeIn(from);
}

/** Preact 10 renders a portal as a tree of its own, in a stand-in for the container that its component holds. */
function separateTree({ __c: instance, props }: VNode): VNode | undefined {
  if (!instance || !Object.values(props).some((value) => value instanceof Element)) return;
  const isStandIn = (value?: Container): boolean => value?.nodeType === 1 && !(value instanceof Node);
  return (Object.values(instance).find(isStandIn) as Container | undefined)?.__k;
}

/** The element that a portal renders into. Nothing for any other vnode. */
export const containerOf = (vnode: VNode): Element | undefined =>
  vnode.props.__P ?? (separateTree(vnode) && Object.values(vnode.props).find((value) => value instanceof Element));

export const childrenOf = (vnode: VNode): VNode[] =>
  [...(vnode.__k ?? []), separateTree(vnode)].filter((child) => !!child);
