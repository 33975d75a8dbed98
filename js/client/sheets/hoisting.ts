import { ID_PREFIX, STYLE } from "../markup";
import { real } from "../real";
import { identity } from "./identity";
import { applyStyle, STYLE_TAG } from "./nonces";

/** A policy may have blocked a <style> that Turbo copied into the head, and then it has no sheet. */
const isInHead = (style: Element): boolean =>
  [...real(document).head.querySelectorAll<HTMLStyleElement>(STYLE_TAG)].some(
    (tag) => identity(tag) === identity(style) && (tag.sheet || tag.localName === "link"),
  );

/**
 * Prerendered styles travel inside their island, so that cached fragments have them. React must not find them there.
 * They come first, so a tag that follows the component's HTML is not ours, whatever its attributes.
 */
export function hoistStyles(island: Element): void {
  if (!real(island).hasAttribute(ID_PREFIX)) return;
  // `mount` can get here before the observer.
  for (const child of [...real(island).children]) applyStyle(child);
  for (const child of [...real(island).children]) {
    if (!real(child).matches(`:is(${STYLE_TAG})[${STYLE}]`)) break;
    if (isInHead(child)) child.remove();
    else real(document).head.append(child);
  }
}
