import { real } from "../real";

/**
 * Unrendered slots wait in the document, so nested islands keep their state and streams still find their targets.
 * A disabled fieldset keeps their fields out of any form around the island.
 */
export class Parking {
  private readonly island: Element;
  private element?: HTMLElement;

  constructor(island: Element) {
    this.island = island;
  }

  open(): HTMLElement {
    this.element ??= Object.assign(real(document).createElement("fieldset"), { hidden: true, disabled: true });
    if (this.element.parentNode !== this.island) real(this.island).append(this.element);
    return this.element;
  }

  closeIfEmpty(): void {
    if (!this.element?.firstChild) this.element?.remove();
  }
}
