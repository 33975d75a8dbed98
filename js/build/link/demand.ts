import { OURS } from "./wiring";

const SPECIFIER = new RegExp(`"${OURS}[^"]*"`, "g");

/** Counts what the second pass has yet to ask of Node. Once that is nothing, other work on this thread can't delay it. */
export class Demand {
  private readonly met: () => void;
  private left: number;

  constructor(entries: number, met: () => void) {
    this.left = entries;
    this.met = met;
  }

  /** A module that is new to the pass will be loaded next. */
  resolved(isNew: boolean): void {
    this.change(isNew ? 0 : -1);
  }

  loaded(text: string): void {
    this.change(new Set(text.match(SPECIFIER)).size - 1);
  }

  private change(by: number): void {
    this.left += by;
    // The last answer is still to be sent.
    if (!this.left) setImmediate(this.met);
  }
}
