// Stands in for server/html.ts. Preact lifts no tags into the head.
import { renderToString, renderToStringAsync } from "preact-render-to-string";
import { createElement } from "react";
import type * as ForReact from "../server/html";
import { Scope } from "./scope";

export const renderAtOnce: typeof ForReact.renderAtOnce = (tree, idPrefix) => {
  try {
    return { hoisted: "", html: renderToString(createElement(Scope, { idPrefix }, tree)) };
  } catch {
    // Only the slow way can tell a component that suspended from one that failed.
    return undefined;
  }
};

export const renderWhenReady: typeof ForReact.renderWhenReady = (tree, idPrefix, timeoutMs) =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new DOMException("still suspended", "TimeoutError")), timeoutMs);
    renderToStringAsync(createElement(Scope, { idPrefix }, tree))
      .then((html) => resolve({ hoisted: "", html }), reject)
      .finally(() => clearTimeout(timer));
  });
