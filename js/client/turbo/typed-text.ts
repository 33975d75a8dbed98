import { SLOT } from "../markup";
import { real } from "../real";
import { onTurbo } from "./events";

const inSlot = (field: Element): unknown => real(field).closest(`[${SLOT}]`);

/** Turbo resets every field to the server's value. Where this `applies`, typed text stays until its form is sent. */
export function keepTypedText(applies = inSlot): void {
  const edited = new WeakSet<EventTarget>();
  const forget = ({ target }: Event): void => {
    for (const field of real(target as HTMLFormElement).elements ?? []) edited.delete(field);
  };
  addEventListener("input", ({ target }) => edited.add(target as Element), true);
  for (const type of ["submit", "reset"]) {
    addEventListener(type, forget, true);
  }

  onTurbo("before-morph-attribute", ({ attributeName }, event) => {
    const target = event.target as Element;
    const field = (attributeName === "selected" && real(target).closest("select")) || target;
    if (edited.has(field) && /^(value|checked|selected)$/.test(attributeName) && applies(field)) event.preventDefault();
  });
}
