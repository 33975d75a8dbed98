// Runs the app's server_rendering.js in the renderer's global scope, as ExecJS did in its own.

import { runInThisContext } from "node:vm";
import source from "react-mount:server-script";
import { register } from "../../client/headless";

let hasRun = false;
let hasRetried = false;
let failure: { error: unknown } | undefined;

export function runServerScript(): void {
  if (hasRun || !source) return;
  hasRun = true;
  failure = undefined;
  Object.assign(globalThis, { self: globalThis });
  try {
    runInThisContext(source, { filename: "server_rendering.js", displayErrors: false });
  } catch (error) {
    failure = { error };
    // What it had defined by then works, and so does every module.
    register(() => {
      if (failure) throw failure.error;
    });
  }
}

/** A renderer class can send code that the script counts on, such as a stand-in for `window`. */
export function retryServerScript(): void {
  if (failure && !hasRetried) hasRun = false;
  hasRetried = true;
  runServerScript();
}
