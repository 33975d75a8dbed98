import { basename } from "node:path";
import { type BuildResult, build } from "esbuild";
import { catalogOf } from "./catalog";
import { type ModuleFiles, OutputGraph } from "./graph";
import { withLinking } from "./link/plugin";
import { appOptions, BROWSERS, baseOptions, bundleApp, type Options, type Project } from "./options";
import { packageFile } from "./package-files";
import { fileNameFor } from "./paths";
import { anchorEntries, anchorPlugins, isAnchor } from "./plugins/anchors";
import { ownPackage } from "./plugins/own-package";
import { virtualModule } from "./plugins/virtual-module";
import { publicEnvScript } from "./public-env";
import type { Settings } from "./settings";
import { withPrivateMaps } from "./source-maps";

export type Result = BuildResult<Options>;

export interface BrowserBuild {
  results: Result[];
  graph: OutputGraph;
  entry: string;
  /** Set if islands can carry their files. */
  loader?: string;
  /** What every island needs: the loader, React, the renderer and `_app`. */
  runtime: ModuleFiles;
  /** The scripts that only some islands need. */
  parts: Record<"catalog" | "sheets" | "blocks", string[]>;
}

// On the page's own origin this is a path, as it is in prerendered HTML.
const ASSET_URL = `(file) => {
  const url = new URL(file, import.meta.url);
  return url.origin === location.origin ? url.pathname : url.href;
}`;

export const RENDERER = packageFile("client/react/renderer.ts");

const scriptOf = ({ outputFiles }: Result, name: string): string =>
  outputFiles.map(({ path }) => basename(path)).find((file) => file.startsWith(name) && file.endsWith(".js")) as string;

/** A chunk whose default export makes a bundle from the entry script's `host`. */
function buildBundle(options: Options, name: string, bundle: string, prelude?: string): Promise<Result> {
  const contents = `
    ${prelude ? `import ${JSON.stringify(prelude)};` : ""}
    import { ${name}Bundle } from ${JSON.stringify(packageFile(`client/built/${name}.ts`))};
    export default (host) => ${bundle};`;
  return build({
    ...options,
    entryPoints: [name],
    // For a prelude, which may load more.
    splitting: true,
    alias: { react: "react", "react-dom": "react-dom" },
    plugins: [virtualModule(name, contents)],
  });
}

const commonOptions = (settings: Settings): Options => ({
  ...baseOptions(settings, settings.browserDirectory),
  target: BROWSERS,
  minify: settings.mode === "production",
});

/** The options that the app's own code is built with. */
export async function componentOptions(project: Project): Promise<Options> {
  const { settings, discovery } = project;
  const entryPoints = [
    { in: RENDERER, out: "renderer" },
    ...anchorEntries,
    ...(discovery.app ? [{ in: discovery.app, out: "app" }] : []),
    ...[...discovery.components].map(([name, file]) => ({ in: file, out: fileNameFor(name) })),
  ];
  const plugins = [ownPackage("client/facade.ts"), ...anchorPlugins];
  const options = await appOptions(project, "browser", { ...commonOptions(settings), entryPoints, plugins }, ASSET_URL);
  return withPrivateMaps(settings, options);
}

/** Builds in a row, because each holds the hashed names of the one before: components, catalog, loader, entry script. */
export async function buildBrowser(project: Project, printing?: () => void): Promise<BrowserBuild> {
  const { settings, discovery } = project;
  const { extension } = project.config;
  const options = withPrivateMaps(settings, commonOptions(settings));

  const forComponents = await componentOptions(project);
  // The watcher swaps single stylesheets, and has no time to spare.
  const layout = { merge: !project.watching, renderer: RENDERER, app: discovery.app, isAnchor, printing };
  const [components, sheets] = await Promise.all([
    bundleApp(project, "browser", withLinking(forComponents, layout)),
    build({ ...options, entryPoints: [{ in: packageFile("client/sheets/index.ts"), out: "sheets" }] }),
  ]);
  const graph = new OutputGraph(settings.root, components.metafile);
  const table = catalogOf(discovery, RENDERER, graph);
  const bundle = `catalogBundle(${JSON.stringify(table)}, import.meta.url, host)`;
  const wrapped = (await project.watching?.wrapCatalog(bundle, components)) ?? bundle;
  const catalog = await buildBundle(options, "catalog", wrapped, extension?.prelude);
  const [catalogFile, sheetsFile] = [scriptOf(catalog, "catalog"), scriptOf(sheets, "sheets")];

  // The watcher and a prelude have a say in every lookup, so with those the catalog is the loader.
  const facts = JSON.stringify([{ renderer: table.renderer, app: table.app }, catalogFile]).slice(1, -1);
  const direct = !project.watching && !extension?.prelude;
  const loader = direct
    ? await buildBundle(options, "loader", `loaderBundle(${facts}, import.meta.url, host)`)
    : undefined;
  const loaderFile = loader && scriptOf(loader, "loader");
  const entry = await build({
    ...options,
    entryPoints: [{ in: packageFile("client/entry.ts"), out: "react_mount" }],
    format: "iife",
    banner: { js: publicEnvScript(settings, forComponents, components.outputFiles) },
    // The watcher knows a tab's build by this file's name.
    footer: project.watching && extension ? { js: `// ${extension.revision}` } : options.footer,
    define: {
      ...options.define,
      LOADER_FILE: JSON.stringify(loaderFile ?? catalogFile),
      SHEETS_FILE: JSON.stringify(sheetsFile),
    },
  });

  const shared = [RENDERER, ...(discovery.app ? [discovery.app] : [])].map((source) => graph.filesOf(source));
  const runtime = {
    scripts: [...new Set([loaderFile ?? catalogFile, ...shared.flatMap(({ scripts }) => scripts)])],
    styles: shared.flatMap(({ styles }) => styles),
  };
  const blocks = graph.filesOf(packageFile("client/react/blocks.ts")).scripts;
  return {
    results: [components, sheets, catalog, ...(loader ? [loader] : []), entry],
    graph,
    entry: scriptOf(entry, "react_mount"),
    loader: loaderFile,
    runtime,
    parts: { catalog: [catalogFile], sheets: [sheetsFile], blocks },
  };
}
