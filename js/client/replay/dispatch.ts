import { isInBlock } from "../blocks/in-block";
import { real } from "../real";

/** A click on a checkbox brings these with it. */
const CONSEQUENCES = ["input", "change"];

export const copyOf = (event: Event, type = event.type): Event => new (event.constructor as typeof Event)(type, event);

/**
 * Dispatches an event that the page has already heard, so it goes no further than the island. Unless it `acts`, the
 * browser doesn't act on it again. Returns whether the component cancelled it.
 */
export function tell(target: Element, event: Event, island: Element, acts = false): boolean {
  const listening = new AbortController();
  const { signal } = listening;
  let cancelled = false;

  const finish = (heard: Event, isLast: boolean): void => {
    const isOurs = heard === event || (event.type === "click" && heard.type !== "click" && heard.target === target);
    if (!isOurs || !(isLast || heard.cancelBubble)) return;
    heard.stopPropagation();
    if (heard !== event) return;
    cancelled = event.defaultPrevented;
    if (!acts) event.preventDefault();
  };
  // A handler may stop the event anywhere on its way. These listeners are the newest, so they come after it.
  for (let node: Element | null = target; node; node = node === island ? null : real(node).parentElement) {
    const isLast = node === island || node === real(document).body;
    for (const type of new Set([event.type, ...CONSEQUENCES])) {
      real(node).addEventListener(type, (heard) => finish(heard, false), { capture: true, signal });
      real(node).addEventListener(type, (heard) => finish(heard, isLast), { signal });
    }
  }
  real(target).dispatchEvent(event);
  listening.abort();
  return cancelled;
}

/** Tells the component's elements around a block of an event in it. The block's own listeners have heard it. */
export function tellAround(target: Element, event: Event, island: Element): void {
  // The component may have put the block in a portal.
  const root = real(island).contains(target) ? island : real(document).body;
  let host = target;
  while (host !== root && isInBlock(host, root)) host = real(host).parentElement ?? root;
  Object.defineProperty(event, "target", { value: target });
  // Handlers that the component has lent to an element of the block hear it this way.
  real(target).dispatchEvent(new CustomEvent("react-mount:missed", { bubbles: true, detail: event }));
  tell(host, event, island);
}
