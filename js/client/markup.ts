import { real } from "./real";
import { pageSettings } from "./settings";
import type { Props } from "./types";

export const NAME = "data-react-class";
export const PROPS = "data-react-props";
export const LOAD = "data-react-load";
export const HYDRATE = "data-hydrate";
export const ID_PREFIX = "data-react-id-prefix";
export const STATUS = "data-react-status";
export const SLOT = "data-react-slot";
export const IGNORE = "data-react-ignore";
/** Tells the app's markup from its users'. Sanitizers let `data-` attributes through, and strip this one. */
export const MARK = "react-mount";
/** On an island whose content is not hand-written, so may be a user's. It is set when React takes the island over. */
export const SEALED = "data-react-sealed";
export const STYLE = "data-react-style";

const OTHER_NAME = "data-react-component";
const OTHER_PROPS = "data-props";

/** Islands made by `mount` have a status and no name. */
export const ISLAND = `[${NAME}],[${OTHER_NAME}],[${STATUS}]`;
export const WATCHED_ATTRIBUTES = [NAME, OTHER_NAME, PROPS, OTHER_PROPS, MARK, IGNORE];

export const attributeOf = (element: Element, name: string): string | null => real(element).getAttribute(name);

export const isMarked = (element: Element): boolean => attributeOf(element, MARK) !== null;

/** Whether an element's attributes may name a component and give it props. */
export const isTrusted = (element: Element): boolean =>
  (isMarked(element) || !pageSettings().marksOnly) && !real(element).closest(`[${IGNORE}]`);

export const writtenNameOf = (element: Element): string | null =>
  attributeOf(element, NAME) ?? attributeOf(element, OTHER_NAME);

/** The component that an element is an island of. */
export const nameOf = (element: Element): string | null => (isTrusted(element) ? writtenNameOf(element) : null);

export const isInSlot = (target: Element, island: Element): boolean =>
  real(island).contains(real(target).closest(`[${SLOT}]`));

export const propsAttributeOf = (element: Element): string | null =>
  attributeOf(element, PROPS) ?? attributeOf(element, OTHER_PROPS);

/** A script in an island that React has filled, on the server or here, is the component's own. */
export const propsTextOf = (element: Element): string =>
  propsAttributeOf(element) ??
  real(element).querySelector(`:scope:not([${ID_PREFIX}],[${SEALED}])>script[type='application/json']`)?.textContent ??
  "";

export function parseProps(text: string): Props {
  const props: unknown = JSON.parse(text.trim() || "null") ?? {};
  if (typeof props !== "object" || Array.isArray(props)) throw new TypeError("not an object");
  return props as Props;
}

/** For before an island's content is taken away, which may hold the props in a script tag. */
export function movePropsToAttribute(element: Element): void {
  const text = propsAttributeOf(element) === null && propsTextOf(element);
  if (text) real(element).setAttribute(PROPS, text);
}
