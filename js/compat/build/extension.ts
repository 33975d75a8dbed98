// What the build does differently for an app that came from react-rails.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { BuildOptions } from "esbuild";
import type { Extension } from "../../build/extension";
import { stampOf } from "../../build/inputs";
import { PACKAGE_NAME, packageFile } from "../../build/package-files";
import { virtualModule } from "../../build/plugins/virtual-module";
import type { Settings } from "../../build/settings";
import { SHARED_KEY } from "../shared";
import { pageReact, requireOwn, standIns } from "./shared-modules";

/** lib/react_mount/compat/scripts/extension.rb gives these. Paths are relative to the app's root. */
export interface CompatOptions {
  /** Where the gem keeps the compiled server_rendering.js. */
  serverScript: string;
  /** Whether Sprockets may bring React to a page. */
  sprockets: boolean;
  /** Folders of scripts, where an edit has to reload the page. */
  watched: string[];
}

const SOURCE = /\.([jt]sx?|es6|coffee|erb)$/;

const ujs = () =>
  standIns(
    ["react_ujs"],
    () => `${requireOwn("compat/ujs/ujs.ts")}.createUJS((connected) => connected(require("${PACKAGE_NAME}")))`,
  );

function serverOptions(script: string): BuildOptions {
  const plugins = [ujs(), virtualModule("react-mount:server-script", `export default ${JSON.stringify(script)};`)];
  if (!script) return { plugins };

  const run = `${requireOwn("compat/build/server-script.ts")}.runServerScript()`;
  const once = `${requireOwn("compat/scripts/globals.ts")}.once`;
  plugins.push(standIns(["react"], (id) => `(${run}, ${once}(${id}, () => require(${id})))`));
  if (!script.includes(SHARED_KEY)) return { plugins };

  // react-dom works only with a React of its own mode, and a pack's mode is not ours to choose.
  const mode = script.includes("Invalid hook call") ? "development" : "production";
  return { plugins, jsxDev: mode === "development", define: { "process.env.NODE_ENV": JSON.stringify(mode) } };
}

const treeOf = (folder: string): string[] => [
  folder,
  ...(existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [])
    .filter((path) => !/(^|[/\\])(\.|node_modules\b)/.test(path))
    .map((path) => join(folder, path)),
];

export default function extend(settings: Settings, options: CompatOptions): Extension {
  const { root } = settings;
  const { serverScript, watched } = options;
  const sprockets = options.sprockets && !settings.preact;
  const path = resolve(root, serverScript);
  const script = existsSync(path) ? readFileSync(path, "utf8") : "";
  const inputs = watched.flatMap((folder) => treeOf(resolve(root, folder)));
  const stamps = inputs.filter((input) => SOURCE.test(input)).map((input) => [input, stampOf(input)]);

  return {
    optionsFor: (side) =>
      side === "server" ? serverOptions(script) : { plugins: sprockets ? [ujs(), pageReact()] : [ujs()] },
    inputs: [path, ...inputs],
    revision: createHash("sha256").update(JSON.stringify(stamps)).digest("hex"),
    prelude: sprockets ? packageFile("compat/build/react-prelude.ts") : undefined,
    serverModules: packageFile("compat/build/server-modules.ts"),
  };
}
