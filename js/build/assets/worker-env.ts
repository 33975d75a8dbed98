import type { OutputFile } from "esbuild";
import type { Options } from "../options";
import { publicEnvScript } from "../public-env";
import type { Settings } from "../settings";

/** A worker has none of the page's globals, so one that reads `process.env` has to make it. */
export function withOwnEnv(settings: Settings, options: Options, script: OutputFile): string {
  const object = options.define?.["process.env"];
  if (!object || !script.text.includes(object)) return script.text;
  // On the first line, which leaves the source map right for the rest.
  return script.text.replace(
    /^("use strict";)?/,
    (directive) => directive + publicEnvScript(settings, options, [script]),
  );
}
