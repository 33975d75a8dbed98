// What `//= require react_ujs` gives.

import * as own from "../../client/index";
import { realGlobal } from "../../client/real";
import { offer } from "../shared";
import { whenPageIsReady } from "./arrivals";
import { createUJS } from "./ujs";

createUJS((connected) => {
  if (typeof document === "undefined") return connected(own);

  // react_mount_tags may come later in the page. Its renderer has the app's `_app`, and the same React.
  whenPageIsReady(() => connected("built" in (realGlobal<object>("ReactMount") ?? {}) ? window.ReactMount : own));
});

// An app may bring its own React, from a CDN or from vendor/.
const page = globalThis as Record<string, unknown>;
if (Object.hasOwn(page, "React")) {
  offer("react", () => page.React);
  if (Object.hasOwn(page, "ReactDOM"))
    for (const id of ["react-dom", "react-dom/client"]) offer(id, () => page.ReactDOM);
}
