import { createElement, type ReactElement, startTransition } from "react";
import { createRoot, hydrateRoot, type Root as ReactRoot, type RootOptions } from "react-dom/client";
import type { Slots } from "../blocks/slots";
import type { Root } from "../bundle";
import type { Island } from "../island";
import {
  HYDRATE,
  ID_PREFIX,
  movePropsToAttribute,
  PROPS,
  parseProps,
  propsTextOf,
  SEALED,
  SLOT,
  STATUS,
} from "../markup";
import { real } from "../real";
import type { Component, Props } from "../types";
import { Boundary } from "./boundary";
import { pageContext } from "./head";
import { islandTree } from "./tree";

export type Roots = Map<Element, IslandRoot>;

/** Every island that this copy of React is mounted in. */
export const roots: Roots = new Map();

const idPrefixesInUse = new Set<string>();

let takeSlots: ((island: Element) => Slots) | undefined;

/** A slot may also be between comments, or in the copy of a portal if the island was restored. */
const hasBlocks = (island: Element): unknown =>
  real(island).matches("[data-react-portal-owner],[data-react-unwrap]") ||
  real(island).querySelector(`[${SLOT}],[data-react-held]`) ||
  [...real(island).childNodes].some((node) => node.nodeValue?.startsWith("react-mount"));

async function loadBlocks(): Promise<void> {
  ({ takeSlots } = await import("./blocks").catch((cause) => {
    throw new Error("could not load the code for its block", { cause });
  }));
}

/** Gets ready to mount in an island. */
export async function loadRoot(island: Island): Promise<(component: Component, App?: Component) => IslandRoot> {
  if (hasBlocks(island.element)) await loadBlocks();
  return (component, App) => new IslandRoot(island, component, App);
}

export class IslandRoot implements Root {
  readonly island: Island;
  /** Absent until the island has a block. */
  slots?: Slots;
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

  constructor(island: Island, component: Component, App: Component | undefined) {
    this.island = island;
    this.component = component;
    this.App = App;
    roots.set(island.element, this);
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

    if (!this.react && !this.slots && hasBlocks(island.element)) {
      // A stream or a morph can bring the first block after `loadRoot` has looked.
      if (!takeSlots) {
        loadBlocks().then(
          () => roots.get(island.element) === this && this.render(),
          (error: Error) => island.fail(error.message, error.cause),
        );
        return;
      }
      this.slots = takeSlots(island.element);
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
    this.slots?.release(copy);
    if (copy) real(element).replaceChildren(...real(copy).childNodes);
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
    const slotProps = slots?.props() ?? {};
    const props = { ...this.props, ...slotProps, ...island.overrides };

    const settle = (): void => {
      slots?.committed();
      const stale = this.hydration?.stale;
      this.hydration = undefined;
      if (stale) this.render(true);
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
    let problem = "recovered from an error";
    const options: RootOptions = {
      onRecoverableError: (error) => roots.get(element) === this && island.report(problem, error),
      // Our own boundary reports what it catches.
      onCaughtError: (error, { errorBoundary }) => errorBoundary instanceof Boundary || console.error(error),
    };

    real(element).removeAttribute(HYDRATE);
    real(element).setAttribute(SEALED, "");
    if (hydrate) {
      // With no hook to collect them, CSS-in-JS libraries leave styles among the HTML, where React expects none.
      if (real(element).querySelector("style[data-emotion],style[data-styled]")) {
        problem = `needs a _server.tsx to prerender its CSS-in-JS. It ${problem}`;
      }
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
