import { MARK, STYLE } from "../markup";
import { real } from "../real";
import { pageSettings } from "../settings";

export const STYLE_TAG = "link[rel=stylesheet],style";

/** A link that failed to load has a sheet too, but an empty or unreadable one. */
export function hasRules(tag: LinkStyle): boolean {
  try {
    return !!tag.sheet?.cssRules.length;
  } catch {
    return false;
  }
}

/**
 * Makes one of the helper's style tags apply under the document's policy. From a cache, a broadcast or a page that Turbo
 * has fetched, it comes without the document's nonce: either live, or in a template so that no violation is reported.
 */
export function applyStyle(element: Element): void {
  if (!real(element).matches(`:is(${STYLE_TAG},template)[${STYLE}][${MARK}]`)) return;

  const { nonce = "" } = pageSettings();
  const tag = element as HTMLLinkElement & Partial<Pick<HTMLTemplateElement, "content">>;
  const insertAgain = (): void => {
    const tags = [...(tag.content?.querySelectorAll(STYLE_TAG) ?? [tag.cloneNode(true) as Element])];
    for (const next of tags) {
      // As an attribute, so that a morph into an element that isn't ours takes it away.
      next.setAttribute("nonce", nonce);
      next.setAttribute(STYLE, "");
    }
    tag.replaceWith(...tags);
  };

  if (tag.content) insertAgain();
  else if (tag.nonce !== nonce) {
    tag.onerror = insertAgain;
    // A link with no sheet is still loading.
    if (tag.sheet ? !hasRules(tag) : !tag.href) insertAgain();
  }
}
