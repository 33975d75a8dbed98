import { createElement, type ReactElement, useLayoutEffect, useRef } from "react";
import { ISLAND, SLOT } from "../markup";

// With inner HTML that never changes, React neither hydrates nor touches what is put in the element.
const UNMANAGED = { dangerouslySetInnerHTML: { __html: "" }, suppressHydrationWarning: true };

export const slotName = (node: Element): string => node.getAttribute(SLOT) as string;

/** The slots under `root` that don't belong to an island nested in it. */
export const slotsIn = (root: Element): HTMLElement[] =>
  [...root.querySelectorAll<HTMLElement>(`[${SLOT}]`)].filter((node) => {
    const owner = node.parentElement?.closest(ISLAND);
    return owner === root || !root.contains(owner ?? null);
  });

function move(node: Element, parent: Element): void {
  if (node.parentNode === parent) return;
  // Unlike append, moveBefore keeps focus, frames and animations going.
  if ("moveBefore" in parent && node.isConnected && parent.isConnected) parent.moveBefore(node, null);
  else parent.append(node);
}

interface Slot {
  node: HTMLElement;
  /** Where the component renders the slot now. DOM can be in one place only, so the first has it. */
  hosts: Set<Element>;
  element: ReactElement;
}

/** An island's server-rendered children. They stay the same DOM nodes wherever the component puts them. */
export class Slots {
  readonly all = new Map<string, Slot>();
  private readonly island: Element;
  private parking?: HTMLElement;
  private focused: Element | null = null;

  constructor(island: Element, nodes: HTMLElement[]) {
    this.island = island;
    for (const node of nodes) this.add(node);
  }

  add(node: HTMLElement): HTMLElement {
    const Host = (): ReactElement => {
      const ref = useRef<Element>(null);
      // React empties the island just before its first commit, which drops the focus.
      this.focused = document.activeElement;

      useLayoutEffect(() => {
        const host = ref.current as Element;
        slot.hosts.add(host);
        this.place(slot);
        const focused = this.focused as HTMLElement | null;
        if (node.contains(focused)) focused?.focus({ preventScroll: true });

        return () => {
          slot.hosts.delete(host);
          if (this.all.get(slotName(node)) === slot) this.place(slot);
        };
      }, []);
      return createElement("slot", { ref, ...UNMANAGED });
    };

    const slot: Slot = { node, hosts: new Set(), element: createElement(Host, { key: slotName(node) }) };
    this.all.set(slotName(node), slot);
    return node;
  }

  remove(name: string): void {
    this.all.get(name)?.node.remove();
    this.all.delete(name);
  }

  props(): Record<string, ReactElement> {
    return Object.fromEntries([...this.all].map(([name, slot]) => [name, slot.element]));
  }

  placeAll(): void {
    for (const slot of this.all.values()) this.place(slot);
  }

  /** Hands the slots back to the island, once React has left it, each in the place of its copy if there is one. */
  release(copy?: Element): void {
    const standIns = copy ? slotsIn(copy) : [];
    for (const [name, { node }] of this.all) {
      const standIn = standIns.find((other) => slotName(other) === name);
      if (standIn) standIn.replaceWith(node);
      else move(node, copy ?? this.island);
      node.hidden = !!copy && !standIn;
    }
    this.parking?.remove();
    if (copy) this.island.replaceChildren(...copy.childNodes);
  }

  private place({ node, hosts }: Slot): void {
    const [host] = hosts;
    node.hidden = false;
    move(node, host ?? this.parkingInIsland());
    if (!this.parking?.firstChild) this.parking?.remove();
  }

  // Unrendered slots wait in the document, so nested islands keep their state and streams still find their targets.
  // A disabled fieldset keeps their fields out of any form around the island.
  private parkingInIsland(): HTMLElement {
    this.parking ??= Object.assign(document.createElement("fieldset"), { hidden: true, disabled: true });
    move(this.parking, this.island);
    return this.parking;
  }
}
