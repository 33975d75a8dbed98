import { real } from "../real";
import { playAgain } from "../triggers/interaction";

type Field = HTMLInputElement;

/** Menus open at the press and not the click, and React listens to a select's change and not its input. */
function typesToPlay({ type, detail }: Event & { detail?: number }): string[] {
  if (type === "click" && detail) return ["pointerdown", "mousedown", "pointerup", "mouseup", type];
  return type === "input" ? [type, "change"] : [type];
}

/** Where an event's target was in its island, so that what React puts in that place can stand in for it. */
function spotOf(target: Element, island: Element): () => Element {
  const { x, y, width, height } = real(target).getBoundingClientRect();
  const origin = real(island).getBoundingClientRect();

  return () => {
    // A hydrated element, or one in a slot that is shown, is still there.
    if (target !== island && real(target).getClientRects().length) return target;

    const now = real(island).getBoundingClientRect();
    const there = real(document).elementFromPoint(x + width / 2 - origin.x + now.x, y + height / 2 - origin.y + now.y);
    const controls = "a[href],button,input,select,textarea,[tabindex]";
    const inside = real(island).contains(there) ? there : null;
    const kin =
      real(inside)?.closest(controls) ??
      (real(target).closest(controls) || target === island ? real(island).querySelector(controls) : null);
    return kin && real(island).contains(kin) ? kin : (inside ?? island);
  };
}

/** Call before React touches the island. Returns a function that plays the events again on what React has rendered. */
export function prepareReplay(island: Element, missed: Event[]): () => void {
  const spots = new Map<Element, () => Element>();
  const remember = ({ target }: Event): (() => Element) => {
    const element = target as Element;
    if (!spots.has(element)) spots.set(element, spotOf(element, island));
    return spots.get(element) as () => Element;
  };
  missed.forEach(remember);

  return async () => {
    // Read now, since a controlled field is emptied by the first render that these events cause.
    const typed = missed.map(({ target }) => (target as Field).value);

    for (const [index, event] of missed.splice(0).entries()) {
      const target = remember(event)() as Field;
      if (event.type === "input" && target.type !== "file") {
        // React ignores an input event unless the value differs from the last one that it saw being set.
        target.value = "";
        Reflect.set(Object.getPrototypeOf(target), "value", typed[index], target);
      }
      if (real(document).activeElement === real(document).body) real(target).focus({ preventScroll: true });
      for (const type of typesToPlay(event)) {
        playAgain(event, target, type);
        // React renders an event's updates in a microtask, and the next event has to see them.
        await Promise.resolve();
      }
    }
  };
}
