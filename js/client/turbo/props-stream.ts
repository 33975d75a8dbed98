import { HYDRATE, PROPS, parseProps, propsTextOf } from "../markup";
import { real } from "../real";

/** The `react_props` stream action. It writes to the markup, so it works on islands that have not loaded yet. */
export function mergeProps(stream: Element, islands: Element[]): void {
  const props = parseProps(stream.getAttribute("props") ?? "");
  for (const island of islands) {
    real(island).removeAttribute(HYDRATE);
    real(island).setAttribute(PROPS, JSON.stringify({ ...parseProps(propsTextOf(island)), ...props }));
  }
}
