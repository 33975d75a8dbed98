/** Two style tags are the same stylesheet if this is the same. */
export const identity = (tag: Element): string => (tag as HTMLLinkElement).href ?? tag.textContent;
