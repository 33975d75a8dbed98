// `process.env` in the browser. The entry script holds the object, so a new value renames no chunk that doesn't name it.
import type { Options } from "./options";
import type { Settings } from "./settings";

const GLOBAL = "globalThis.ReactMountEnv";

/** Lays the public variables under what `options` defines already. */
export function withPublicEnv({ publicEnv }: Settings, options: Options): Options {
  const { define = {} } = options;
  if (!publicEnv || "process" in define || "process.env" in define) return options;

  // As constants, they let the minifier drop the branches that they rule out.
  const constants = Object.entries(publicEnv)
    .filter(([name]) => /^\w+$/.test(name))
    .map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]);
  return { ...options, define: { "process.env": GLOBAL, ...Object.fromEntries(constants), ...define } };
}

/** The statement that makes the object, for the components that were built with `options`. */
export function publicEnvScript({ publicEnv }: Settings, { define = {} }: Options): string {
  if (define["process.env"] !== GLOBAL) return "";

  // No other name of the app's `define` is listed, since its value may be meant for the server alone.
  const members = Object.entries({ NODE_ENV: "", ...publicEnv }).map(
    ([name, value]) => `${JSON.stringify(name)}:${define[`process.env.${name}`] ?? JSON.stringify(value)}`,
  );
  return `${GLOBAL}={${members.join(",")}};`;
}
