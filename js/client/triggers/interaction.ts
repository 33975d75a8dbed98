import { real } from "../real";
import type { Trigger } from "./trigger";

// Not pointerdown or focusin: a placeholder replaced between press and release gets no click at all.
const WAKING_EVENTS = ["click", "submit", "keydown", "input"];

/** Typing has to reach the field at once. A click or a submit can wait, and must not act twice. */
export const isHeld = ({ type }: Event): boolean => type === "click" || type === "submit";

export const interaction: Trigger = (island, load, signal) => {
  const wake = (event: Event): void => {
    if (isHeld(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
    load(event);
  };
  for (const type of WAKING_EVENTS) real(island).addEventListener(type, wake, { capture: true, signal });
};

export function playAgain(event: Event, target = event.target as Element, type = event.type): void {
  const node = real(target);
  // What React has put in the place of a form may be in none.
  if (type === "submit") real(node.closest("form"))?.requestSubmit();
  else node.dispatchEvent(new (event.constructor as typeof Event)(type, event));
}
