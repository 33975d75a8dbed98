import { type BuildOptions, type BuildResult, build, type Loader } from "esbuild";
import type { LoadedConfig, Side } from "./app-config";
import { ASSET_LOADERS } from "./assets/loaders";
import { publicFiles } from "./assets/public-files";
import type { Discovery } from "./discovery";
import type { Memory } from "./memory";
import { packageFolders } from "./paths";
import { behindOurs } from "./plugins/app-loaders";
import { assetUrls } from "./plugins/asset-urls";
import { encodings } from "./plugins/encodings";
import { errorAdvice } from "./plugins/error-advice";
import { ownSourceOptions, ownSources } from "./plugins/own-sources";
import { preact } from "./plugins/preact";
import { queries } from "./plugins/queries";
import { stylesheets } from "./plugins/stylesheets";
import { recordingWatches } from "./plugins/watched-files";
import { environmentDefines } from "./public-env";
import type { Settings } from "./settings";
import { listings } from "./source/folders";
import { withRewrites } from "./source/pass";
import { withReactCompiler } from "./source/react-compiler";
import { rewritesFor } from "./source/rewrites";

/** What the browser's build and the server's both start from. */
export interface Project {
  settings: Settings;
  discovery: Discovery;
  config: LoadedConfig;
  memory: Memory;
  watching?: Watching;
}

/** The steps that the watcher does in its own way. */
export interface Watching {
  /** Aborted when an edit has made this build useless. */
  signal: AbortSignal;
  bundle(side: Side, options: Options): Promise<BuildResult<Options>>;
  /** Wraps the source of the expression that gives the page its bundle. */
  wrapCatalog(bundle: string, components: BuildResult<Options>): Promise<string>;
}

export type Options = BuildOptions & { write: false; metafile: true };

// Propshaft's assets:clean takes "chunk-A.js" and "chunk-B.js" for versions of one file, unless they say "digested".
const FILE_NAME = "[name]-[hash].digested";

const LOADERS: Record<string, Loader> = { ".js": "jsx", ...ASSET_LOADERS };

export const BROWSERS = ["chrome109", "edge109", "firefox115", "safari16"];

export function baseOptions({ root, mode, nodeEnv = mode }: Settings, outdir: string): Options {
  return {
    absWorkingDir: root,
    outdir,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    sourcemap: "linked",
    logLevel: "silent",
    entryNames: FILE_NAME,
    chunkNames: FILE_NAME,
    assetNames: FILE_NAME,
    define: { "process.env.NODE_ENV": JSON.stringify(nodeEnv) },
  };
}

/** The options for the app's own code: `ours`, with the app's config laid over them. */
export async function appOptions(project: Project, side: Side, ours: Options, assetUrl: string): Promise<Options> {
  const { reactCompiler, ...theirs } = await project.config.optionsFor(side);
  const loader = { ...LOADERS, ...ours.loader, ...theirs.loader };

  return {
    splitting: true,
    jsx: "automatic",
    jsxDev: (project.settings.nodeEnv ?? project.settings.mode) === "development",
    ...ours,
    ...theirs,
    ...ownSourceOptions(theirs),
    // For an engine outside the app's root.
    nodePaths: [...(theirs.nodePaths ?? []), ...packageFolders(project.settings.root)],
    write: false,
    metafile: true,
    loader,
    // An alias is resolved from the app's root, so a linked package's own copy of React is never used.
    alias: { react: "react", "react-dom": "react-dom", ...theirs.alias },
    define: { ...environmentDefines(project.settings, side, theirs), ...ours.define, ...theirs.define },
    banner: { ...theirs.banner, js: [ours.banner?.js, theirs.banner?.js].filter(Boolean).join("\n") },
    footer: { ...theirs.footer, js: [theirs.footer?.js, ours.footer?.js].filter(Boolean).join("\n") },
    plugins: [
      ...[ownSources, encodings, errorAdvice],
      ...withReactCompiler(
        withRewrites((theirs.plugins ?? []).map(behindOurs), rewritesFor(project, side)),
        project.settings,
        // The server renders once, so it has nothing to gain.
        side === "browser" && reactCompiler,
      ),
      ...(ours.plugins ?? []),
      listings,
      ...(project.settings.preact ? [preact] : []),
      stylesheets(project.memory, side, theirs.loader),
      queries(project, optionsApart, assetUrl),
      assetUrls(loader, assetUrl),
      publicFiles,
    ].map((plugin) => recordingWatches(plugin, project.memory.read)),
  };
}

function optionsApart(project: Project): Promise<Options> {
  const { settings } = project;
  const ours = {
    ...baseOptions(settings, settings.browserDirectory),
    target: BROWSERS,
    minify: settings.mode === "production",
  };
  return appOptions(project, "browser", ours, "(file) => new URL(file, import.meta.url).href");
}

export const bundleApp = ({ watching }: Project, side: Side, options: Options): Promise<BuildResult<Options>> =>
  watching ? watching.bundle(side, options) : build(options);
