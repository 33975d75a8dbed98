import type { ReactElement } from "react";
import { HYDRATE, MARK, writtenNameOf } from "../markup";
import { real } from "../real";
import { type Content, unwrapped, wrapped } from "./content";
import { markedSlotsIn, slotName, UNWRAP } from "./own-slots";
import { Parking } from "./parking";
import { shadow } from "./shadows";
import { Slot } from "./slot";
import { nodesOf, type Span, slotSpansIn, spanInside, spanName } from "./spans";

/** An island's server-rendered children. */
export class Slots {
  readonly all = new Map<string, Slot>();
  private readonly island: Element;
  private readonly unwrap: boolean;
  private readonly parking: Parking;
  /** What holds a slot, or stands in for the component, until the next commit. */
  private readonly leftovers: Element[];
  private unguard?: () => void;

  constructor(island: Element, leftovers: Element[] = []) {
    this.island = island;
    this.unwrap = real(island).hasAttribute(UNWRAP);
    this.parking = new Parking(island);
    this.leftovers = [...leftovers];
  }

  add(wrapper: HTMLElement): Slot {
    const name = slotName(wrapper);
    if (this.unwrap) {
      this.leftovers.push(wrapper);
      return this.set(name, unwrapped(spanInside(wrapper, name), this.island), false);
    }
    // A copy of the page has the component's HTML around the slot, and there only a marked one counts.
    real(wrapper).setAttribute(MARK, "");
    return this.set(name, wrapped(wrapper), real(wrapper).parentNode !== this.island);
  }

  addSpan(span: Span): void {
    this.set(spanName(span) as string, unwrapped(span, this.island), true);
  }

  remove(name: string): void {
    this.all.get(name)?.remove();
    this.all.delete(name);
  }

  props(): Record<string, ReactElement> {
    return Object.fromEntries([...this.all].map(([name, slot]) => [name, slot.element]));
  }

  /**
   * Unless it hydrates, React empties the island as it first commits, by setting `textContent`. Out of the document for
   * even that moment, an iframe would reload. So until then, emptying the island leaves its slots.
   */
  guard(): void {
    const { island } = this;
    const empty = (): void => {
      for (const slot of this.all.values()) slot.moveTo(island);
      const kept = new Set([...this.all.values()].flatMap(({ content }) => content.nodes()));
      for (const node of [...real(island).childNodes]) if (!kept.has(node)) real(node).remove();
    };
    const get = (): string => Reflect.get(Node.prototype, "textContent", island) as string;
    this.unguard = shadow(island, { textContent: { get, set: empty } });
  }

  committed(): void {
    this.unguard?.();
    for (const slot of this.all.values()) slot.place();
    for (const leftover of this.leftovers.splice(0)) real(leftover).remove();
  }

  /** Hands the slots back to the island, once React has left it, each in the place of its copy if there is one. */
  release(copy?: Element): void {
    const standIns = new Map<string | undefined, ChildNode[]>();
    for (const wrapper of copy ? markedSlotsIn(copy) : []) standIns.set(slotName(wrapper), [wrapper]);
    for (const span of copy ? slotSpansIn(copy) : []) standIns.set(spanName(span), nodesOf(span));

    this.unguard?.();
    for (const [name, slot] of this.all) {
      const [standIn, ...rest] = standIns.get(name) ?? [];
      for (const node of rest) real(node).remove();
      if (standIn) real(standIn).replaceWith(...slot.take());
      else slot.moveTo(copy ? new Parking(copy).open() : this.island);
    }
    this.parking.closeIfEmpty();
    for (const leftover of this.leftovers) if (real(leftover).parentNode === this.island) real(leftover).remove();
  }

  private set(name: string, content: Content, inPlace: boolean): Slot {
    const slot = new Slot(name, content, this.unwrap, this.parking, writtenNameOf(this.island) ?? "an island");
    if (inPlace && real(this.island).hasAttribute(HYDRATE)) slot.expect();
    this.all.set(name, slot);
    return slot;
  }
}
