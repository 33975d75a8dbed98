// react_ujs for an app's own packs.
import React from "react";
import { mount, register, start, unmount, update } from "../../client/index";
import { offer } from "../shared";
import { createUJS, type ReactRailsUJS } from "./ujs";

// The renderer runs a server pack, and has to render its components with the React that they imported.
if (typeof document === "undefined") offer("react", () => React);
// This keeps the client's own import of it from becoming a chunk, which a server pack would have no way to load.
else {
  import(/* webpackMode: "eager" */ "../../client/react/renderer").catch(() => {});
  import(/* webpackMode: "eager" */ "../../client/ask/deferred").catch(() => {});
}

const ujs: ReactRailsUJS = createUJS((connected) => connected({ start, register, mount, update, unmount }));

export default ujs;
