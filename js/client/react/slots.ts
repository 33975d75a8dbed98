import { createElement, type ReactElement, useLayoutEffect, useRef } from "react";
import { MARK } from "../markup";
import { real, realGlobal } from "../real";
import { markedSlotsIn, slotName } from "./own-slots";

// With inner HTML that never changes, React neither hydrates nor touches what is put in the element. Under Trusted Types
// even an empty string is refused, and the browser's own empty HTML needs no policy.
const UNMANAGED = {
  dangerouslySetInnerHTML: { __html: realGlobal<{ emptyHTML: string }>("trustedTypes")?.emptyHTML ?? "" },
  suppressHydrationWarning: true,
};

function move(node: Element, parent: Element): void {
  const [from, to] = [real(node), real(parent)];
  if (from.parentNode === parent) return;
  // Unlike append, moveBefore keeps focus, frames and animations going.
  if (to.moveBefore && from.isConnected && to.isConnected) to.moveBefore(node, null);
  else to.append(node);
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
  /** What stands in for the component outside the island until it has rendered. */
  private readonly leftovers: Element[];
  private parking?: HTMLElement;
  private focused: Element | null = null;

  constructor(island: Element, nodes: HTMLElement[], leftovers: Element[] = []) {
    this.island = island;
    this.leftovers = leftovers;
    for (const node of nodes) this.add(node);
  }

  add(node: HTMLElement): HTMLElement {
    const Host = (): ReactElement => {
      const ref = useRef<Element>(null);
      // React empties the island just before its first commit, which drops the focus.
      this.focused = real(document).activeElement;

      useLayoutEffect(() => {
        const host = ref.current as Element;
        slot.hosts.add(host);
        this.place(slot);
        const focused = this.focused as HTMLElement | null;
        if (real(node).contains(focused)) real(focused)?.focus({ preventScroll: true });

        return () => {
          slot.hosts.delete(host);
          if (this.all.get(slotName(node)) === slot) this.place(slot);
        };
      }, []);
      return createElement("slot", { ref, ...UNMANAGED });
    };

    // A copy of the page has the component's HTML around the slot, and there only a marked one counts.
    real(node).setAttribute(MARK, "");
    const slot: Slot = { node, hosts: new Set(), element: createElement(Host, { key: slotName(node) }) };
    this.all.set(slotName(node), slot);
    return node;
  }

  remove(name: string): void {
    real(this.all.get(name)?.node)?.remove();
    this.all.delete(name);
  }

  props(): Record<string, ReactElement> {
    return Object.fromEntries([...this.all].map(([name, slot]) => [name, slot.element]));
  }

  committed(): void {
    for (const slot of this.all.values()) this.place(slot);
    for (const leftover of this.leftovers.splice(0)) real(leftover).remove();
  }

  /** Hands the slots back to the island, once React has left it, each in the place of its copy if there is one. */
  release(copy?: Element): void {
    const standIns = copy ? markedSlotsIn(copy) : [];
    for (const [name, { node }] of this.all) {
      const standIn = standIns.find((other) => slotName(other) === name);
      if (standIn) real(standIn).replaceWith(node);
      else move(node, copy ?? this.island);
      node.hidden = !!copy && !standIn;
    }
    this.parking?.remove();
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
    this.parking ??= Object.assign(real(document).createElement("fieldset"), { hidden: true, disabled: true });
    move(this.parking, this.island);
    return this.parking;
  }
}
