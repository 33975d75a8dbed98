import { createElement, type ReactElement } from "react";
import type { Component, Props } from "../types";

/** The elements of an island. The server and the browser must build the same tree, or `useId` differs. */
export function islandTree(
  component: Component,
  props: Props,
  App: Component | undefined,
  context: Props,
): ReactElement {
  const element = createElement(component, props);
  return App ? createElement(App, { context }, element) : element;
}
