import type { Props } from "./types";

export const NAME = "data-react-class";
export const PROPS = "data-react-props";
export const LOAD = "data-react-load";
export const HYDRATE = "data-hydrate";
export const ID_PREFIX = "data-react-id-prefix";
export const STATUS = "data-react-status";
export const SLOT = "data-react-slot";

const OTHER_NAME = "data-react-component";
const OTHER_PROPS = "data-props";

/** Islands made by `mount` have a status and no name. */
export const ISLAND = `[${NAME}],[${OTHER_NAME}],[${STATUS}]`;
export const WATCHED_ATTRIBUTES = [NAME, OTHER_NAME, PROPS, OTHER_PROPS];

export const nameOf = (element: Element): string | null =>
  element.getAttribute(NAME) ?? element.getAttribute(OTHER_NAME);

export const propsTextOf = (element: Element): string =>
  element.getAttribute(PROPS) ??
  element.getAttribute(OTHER_PROPS) ??
  element.querySelector(":scope>script[type='application/json']")?.textContent ??
  "";

export function parseProps(text: string): Props {
  const props: unknown = JSON.parse(text.trim() || "null") ?? {};
  if (typeof props !== "object" || Array.isArray(props)) throw new TypeError("not an object");
  return props as Props;
}

/** For before an island's content is taken away, which may hold the props in a script tag. */
export function movePropsToAttribute(element: Element): void {
  const text = !element.matches(`[${PROPS}],[${OTHER_PROPS}]`) && propsTextOf(element);
  if (text) element.setAttribute(PROPS, text);
}
