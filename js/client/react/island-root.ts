import { createElement, type ReactElement, startTransition } from "react";
import { createRoot, hydrateRoot, type Root as ReactRoot, type RootOptions } from "react-dom/client";
import type { Root } from "../bundle";
import type { Island } from "../island";
import { HYDRATE, ID_PREFIX, movePropsToAttribute, PROPS, parseProps, propsTextOf, SEALED, STATUS } from "../markup";
import { real } from "../real";
import { takeCachedPortals } from "../turbo/snapshots";
import type { Component, Props } from "../types";
import { Boundary } from "./boundary";
import { hoistStyles, pageContext } from "./head";
import { markedSlotsIn, slotsIn } from "./own-slots";
import { Slots } from "./slots";
import { islandTree } from "./tree";

export type Roots = Map<Element, IslandRoot>;

/** Every island that this copy of React is mounted in. */
export const roots: Roots = new Map();

const idPrefixesInUse = new Set<string>();

/** Gets ready to mount in an island. */
export async function loadRoot(island: Island): Promise<(component: Component, App?: Component) => IslandRoot> {
  return (component, App) => new IslandRoot(island, component, App);
}

export class IslandRoot implements Root {
  readonly island: Island;
  readonly slots: Slots;
  react?: ReactRoot;
  /** Set once the page is about to be cached. The copy may be taken after the island has been unmounted. */
  cached = false;

  private readonly component: Component;
  private readonly App: Component | undefined;
  private props: Props = {};
  private propsText?: string;
  private overrides?: Props;
  private idPrefix = "";
  /** React gives up a hydration that is updated before it commits, so updates wait here. */
  private hydration?: { stale: boolean };
  private firstCommit?: () => void;

  constructor(island: Island, component: Component, App: Component | undefined) {
    const { element } = island;
    this.island = island;
    this.component = component;
    this.App = App;

    const stalePortals = takeCachedPortals(element);
    this.slots = new Slots(element, [...slotsIn(element), ...stalePortals.flatMap(markedSlotsIn)]);
    this.firstCommit = () => {
      for (const portal of stalePortals) real(portal).remove();
      const stale = this.hydration?.stale;
      this.hydration = undefined;
      if (stale) this.render(true);
    };
    roots.set(element, this);
    this.render();
  }

  render(force = false): void {
    const { island } = this;
    const text = propsTextOf(island.element);
    if (!force && text === this.propsText && island.overrides === this.overrides) return;
    if (this.hydration) {
      this.hydration.stale = true;
      return;
    }

    try {
      if (text !== this.propsText) this.takeProps(text);
    } catch (error) {
      // Going back to the last good props has to render too.
      this.overrides = undefined;
      island.fail(`has bad props. Make ${PROPS} a JSON object`, error);
      return;
    }
    this.overrides = island.overrides;

    const tree = this.tree();
    if (this.react) this.react.render(tree);
    else this.react = this.createReactRoot(tree);
  }

  unmount(): void {
    const { element } = this.island;
    const copy = this.cached && !real(element).isConnected ? (real(element).cloneNode(true) as Element) : undefined;
    roots.delete(element);
    idPrefixesInUse.delete(this.idPrefix);
    this.react?.unmount();
    this.slots.release(copy);
    if (this.react && !copy) real(element).removeAttribute(SEALED);
  }

  private takeProps(text: string): void {
    const { island } = this;
    const props = parseProps(text);
    // A prop that the server has changed since `update` set it is the server's again.
    const stillOverrides = ([key]: [string, unknown]): boolean =>
      this.propsText === undefined || JSON.stringify(props[key]) === JSON.stringify(this.props[key]);
    island.overrides = Object.fromEntries(Object.entries(island.overrides).filter(stillOverrides));
    this.props = props;
    this.propsText = text;
    movePropsToAttribute(island.element);
  }

  private tree(): ReactElement {
    const { island, slots } = this;
    const slotProps = slots.props();
    const props = { ...this.props, ...slotProps, ...island.overrides };

    const settle = (): void => {
      slots.placeAll();
      const { firstCommit } = this;
      this.firstCommit = undefined;
      firstCommit?.();
    };
    return createElement(Boundary, {
      // biome-ignore lint/correctness/noChildrenProp: the boundary's props require it.
      children: islandTree(this.component, props, this.App, pageContext()),
      fallback: Object.values(slotProps),
      committed() {
        settle();
        if (real(island.element).getAttribute(STATUS) !== "mounted") island.mounted();
      },
      failed(error) {
        settle();
        island.fail("threw while rendering", error);
      },
    });
  }

  private createReactRoot(tree: ReactElement): ReactRoot {
    const { island } = this;
    const { element } = island;
    const idPrefix = real(element).getAttribute(ID_PREFIX) ?? "";
    // HTML made for other props can't be hydrated. Nor can a cached fragment's second copy, which repeats its ids.
    const hydrate =
      real(element).hasAttribute(HYDRATE) &&
      this.propsText === island.firstPropsText &&
      !Object.keys(island.overrides).length &&
      !idPrefixesInUse.has(idPrefix);
    const options: RootOptions = {
      onRecoverableError: (error) => roots.get(element) === this && island.report("recovered from an error", error),
      // Our own boundary reports what it catches.
      onCaughtError: (error, { errorBoundary }) => errorBoundary instanceof Boundary || console.error(error),
    };

    if (idPrefix) hoistStyles(element);
    real(element).removeAttribute(HYDRATE);
    real(element).setAttribute(SEALED, "");
    if (hydrate) {
      if (idPrefix) idPrefixesInUse.add(idPrefix);
      this.idPrefix = idPrefix;
      this.hydration = { stale: false };
      return hydrateRoot(element, tree, { ...options, identifierPrefix: idPrefix });
    }

    const root = createRoot(element, options);
    // Outside a transition, React 18 refuses a component that suspends during a click.
    if (window.event) startTransition(() => root.render(tree));
    else root.render(tree);
    return root;
  }
}
