// What the driver needs only on some pages. With our own build, none of it is in the entry script.
export { isInBlock } from "./blocks/in-block";
export { followOutside } from "./shadow-roots";
export { waitFor } from "./triggers";
export { mergeProps } from "./turbo/props-stream";
