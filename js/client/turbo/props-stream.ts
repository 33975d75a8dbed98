import { HYDRATE, PROPS, parseProps, propsTextOf } from "../markup";
import { real } from "../real";
import { onTurbo } from "./events";

/** The `react_props` stream action. It writes to the markup, so it works on islands that have not loaded yet. */
export function handlePropsStreams(): void {
  onTurbo("before-stream-render", (detail) => {
    if (detail.newStream.action !== "react_props") return;

    detail.render = (stream) => {
      const props = parseProps(stream.getAttribute("props") ?? "");
      for (const island of stream.targetElements) {
        real(island).removeAttribute(HYDRATE);
        real(island).setAttribute(PROPS, JSON.stringify({ ...parseProps(propsTextOf(island)), ...props }));
      }
    };
  });
}
