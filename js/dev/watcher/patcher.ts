import { basename, resolve } from "node:path";
import type { Metafile } from "esbuild";
import { loadAppConfig } from "../../build/app-config";
import { componentOptions } from "../../build/browser";
import type { Options } from "../../build/options";
import { writeOutput } from "../../build/output";
import { type CssModuleLoader, cssModuleLoader, cssModules } from "../../build/plugins/css-modules";
import type { Settings } from "../../build/settings";
import type { Entries, PatchRequest, Sheet, Versions } from "../protocol";
import { Instrumenter } from "./instrumenter";
import { buildPatch } from "./patch";
import { restyle } from "./restyle";
import { sheetOf } from "./sheet";
import { versionOf } from "./versions";

/** Compiles single edits, with the options of the full build. `graph` is always the latest full build's. */
export class Patcher {
  private readonly root: string;
  private readonly options: Options;
  private readonly instrumenter: Instrumenter;
  private readonly loadCssModule: CssModuleLoader;

  static async open(settings: Settings, { components, app }: Entries): Promise<Patcher> {
    const { root } = settings;
    const read = new Set<string>();
    const loadCssModule = cssModuleLoader(root, read);
    const options = await componentOptions({
      settings,
      discovery: { components: new Map(), directories: [] },
      config: await loadAppConfig(settings),
      cssModules: cssModules(root, read, loadCssModule),
    });
    const [sample = app] = Object.values(components);
    return new Patcher(options, await Instrumenter.for(options, sample && resolve(root, sample)), loadCssModule);
  }

  private constructor(options: Options, instrumenter: Instrumenter, loadCssModule: CssModuleLoader) {
    this.root = options.absWorkingDir as string;
    this.options = instrumenter.addTo(options);
    this.instrumenter = instrumenter;
    this.loadCssModule = loadCssModule;
  }

  async patch(request: PatchRequest, graph: Metafile): Promise<{ script: string; files: string[]; sheet: Sheet }> {
    const { outputFiles, metafile } = await this.instrumenter.relocated(
      buildPatch(this.options, request, graph.inputs),
    );
    // A patch's own stylesheet would hold only part of what its entries need.
    const wanted = outputFiles.filter(({ path }) => !/\.css(\.map)?$/.test(path));
    return {
      script: basename(wanted.find(({ path }) => path.endsWith(".js"))?.path as string),
      files: await writeOutput(wanted, { compress: false }),
      sheet: await sheetOf(this.root, metafile, this.loadCssModule),
    };
  }

  /** The stylesheets that an edit of `id` changes, and its version if it is a CSS module. */
  async restyle(
    id: string,
    graph: Metafile,
  ): Promise<{ styles: Entries["styles"]; files: string[]; versions: Versions } | undefined> {
    const restyled = await restyle(this.options, graph, id);
    if (!restyled) return;

    const module = id.endsWith(".module.css") && (await this.loadCssModule(resolve(this.root, id)));
    const files = await writeOutput(restyled.files, { compress: false });
    return { styles: restyled.styles, files, versions: module ? { [id]: versionOf(module.script) } : {} };
  }
}
