// Stands in for server/html.ts. Preact lifts no tags into the head.
import { renderToString, renderToStringAsync } from "preact-render-to-string";
import { createElement } from "react";
import { stillSuspended } from "../server/failure";
import type * as ForReact from "../server/html";
import { afterRenderTime } from "../server/imports";
import { isNotYet } from "../server/promises";
import { withFallbacks } from "./fallbacks";
import { Scope } from "./scope";

export const renderStatic: typeof ForReact.renderStatic = (tree, idPrefix) => ({
  hoisted: "",
  html: renderToString(createElement(Scope, { idPrefix }, tree)),
});

export const renderAtOnce: typeof ForReact.renderAtOnce = (tree, idPrefix) => {
  try {
    return renderStatic(tree, idPrefix);
  } catch {
    // Only the slow way can tell a component that suspended from one that failed.
    return undefined;
  }
};

export const renderWhenReady: typeof ForReact.renderWhenReady = (tree, idPrefix, timeoutMs) =>
  new Promise((resolve, reject) => {
    const cancel = afterRenderTime(timeoutMs, () => reject(stillSuspended()));
    renderToStringAsync(createElement(Scope, { idPrefix }, tree))
      .catch((error) =>
        isNotYet(error) ? withFallbacks(() => renderStatic(tree, idPrefix).html) : Promise.reject(error),
      )
      .then((html) => resolve({ hoisted: "", html }), reject)
      .finally(cancel);
  });
