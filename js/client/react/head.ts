import { parseProps, STYLE } from "../markup";
import { real } from "../real";
import { applyStyle, STYLE_TAG } from "../styles";
import type { Props } from "../types";

let contextText = "";
let context: Props = {};

/** The values of `react_context`. The object stays the same until they change. */
export function pageContext(): Props {
  const text = real(document).head.querySelector<HTMLMetaElement>("meta[name=react-mount-context]")?.content ?? "";
  if (text !== contextText) context = parseProps(text);
  contextText = text;
  return context;
}

/** Calls `contextChanged` when a visit brings other values, in this head or in one that replaces it. */
export function watchHead(contextChanged: () => void): void {
  let known: Props;
  const observer = new MutationObserver((records) => {
    for (const { target, removedNodes } of records) {
      // Turbo removes the <title> and <meta> tags that React put here, and React throws on a node with no parent.
      for (const node of removedNodes)
        if (target.nodeName === "HEAD" && !node.parentNode) new DocumentFragment().append(node);
    }
    if (known !== pageContext()) contextChanged();
    watch();
  });
  const watch = (): void => {
    known = pageContext();
    for (const node of real(document).querySelectorAll("html,head")) observer.observe(node, { childList: true });
  };
  watch();
}

const identity = (tag: Element): string => (tag as HTMLLinkElement).href ?? tag.textContent;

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
  // `mount` can get here before the observer.
  for (const child of [...real(island).children]) applyStyle(child);
  for (const child of [...real(island).children]) {
    if (!real(child).matches(`:is(${STYLE_TAG})[${STYLE}]`)) break;
    if (isInHead(child)) child.remove();
    else real(document).head.append(child);
  }
}
