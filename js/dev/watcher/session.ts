import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isPackage, posixRelative } from "../../build/paths";
import { type Settings, variablesOf } from "../../build/settings";
import { STYLESHEET } from "../../build/styles/languages";
import type { Built, News, PatchReply, PatchRequest, Versions } from "../protocol";
import { Archive } from "./archive";
import type { Compiled } from "./compiler";
import { FirstPages } from "./first-pages";
import { Folders } from "./folders";
import { FullBuilds } from "./full-builds";
import { Patcher } from "./patcher";
import { buildProblems } from "./problems";
import { type Failure, Rebuilder } from "./rebuild";
import { hasContent, onSaves } from "./saves";
import { modulesOf, versionsIn } from "./sheet";
import type { Tabs } from "./tabs";
import { versionOnDisk } from "./versions";

/** Anything else comes into a patch through the script that imports it. */
const SCRIPT_FILE = /^(?![\w-]{2,}:).*\.(m?[jt]s|[jt]sx)$/;

/** Keeps the tabs up to date: tells them of each edit and each full build, and makes the patches that they ask for. */
export class Session {
  readonly firstPages: FirstPages;

  private readonly root: string;
  private readonly tabs: Tabs;
  private readonly builds: FullBuilds;
  private readonly archive: Archive;
  private readonly folders = new Folders(onSaves((path) => this.saved(path)));
  private patcher?: Promise<Patcher>;
  private versions: Versions = {};
  private restyling = Promise.resolve();

  constructor(settings: Settings, tabs: Tabs) {
    const { root } = settings;
    const directories = {
      browser: resolve(root, settings.browserDirectory),
      server: resolve(root, settings.serverDirectory),
    };
    for (const directory of Object.values(directories)) mkdirSync(directory, { recursive: true });
    this.root = root;
    this.tabs = tabs;
    this.archive = new Archive(directories);
    const rebuilder = new Rebuilder(settings);
    rebuilder.wake();
    this.builds = new FullBuilds(settings, rebuilder, this.archive, {
      // The tabs must not get a patch's stylesheets after the build's.
      ready: () => this.firstPages.done().then(() => this.restyling),
      succeeded: (compiled, previous) => this.succeeded(compiled, previous),
      failed: (failure, previous) => this.failed(failure, previous),
    });
    this.firstPages = new FirstPages(this.builds, rebuilder, this.archive);
    this.follow();
  }

  /** Makes the first full build. */
  async start(): Promise<void> {
    await this.builds.refresh();
  }

  /** Resolves once the build on disk matches the sources, with the reason if there can be none. */
  refresh(): Promise<string | undefined> {
    this.firstPages.end();
    return this.builds.refresh();
  }

  /** A watcher can outlive the server, whose settings may have changed since. */
  adopt(theirs: Settings): void {
    this.builds.settings = { ...this.builds.settings, componentPaths: theirs.componentPaths, ...variablesOf(theirs) };
  }

  /** What a tab that was loaded with `build` has to know now. */
  newsFor(build: string | undefined): News[] {
    const { latest, failure } = this.builds;
    // A tab from before a restart can take no patch until its build has been made again.
    if (!build || !this.archive.foundationOf(build)) this.firstPages.end();
    const outdated = this.outdated(build);
    if (outdated) return [outdated];
    // An error page would take the last good build for the fix that it waits for.
    const built: News[] = latest && (build || !failure) ? [{ type: "built", ...this.describe(latest) }] : [];
    return failure ? [...built, { type: "failed", problems: failure.problems }] : built;
  }

  async patch(request: PatchRequest): Promise<PatchReply> {
    const { latest, failure } = this.builds;
    if (!latest) return { problems: failure?.problems ?? [] };

    try {
      const roots = request.roots.filter((id) => Object.hasOwn(this.versions, id) && SCRIPT_FILE.test(id));
      const { script, files, sheet } = await (await this.patcherFor(latest)).patch({ ...request, roots }, latest.graph);
      this.archive.addPatch(files);
      this.publish(versionsIn(sheet));
      return { script, sheet };
    } catch (error) {
      return { problems: buildProblems(this.root, error) };
    }
  }

  private outdated(build: string | undefined): News | undefined {
    const { latest } = this.builds;
    if (latest && build && this.archive.foundationOf(build) !== latest.foundation) return { type: "outdated" };
  }

  private patcherFor({ entries }: Compiled): Promise<Patcher> {
    this.patcher ??= Patcher.open(this.builds.settings, entries).catch((error: unknown) => {
      this.patcher = undefined;
      throw error;
    });
    return this.patcher;
  }

  private succeeded(compiled: Compiled, previous: Compiled | undefined): void {
    // A patcher that was made before there was a component has not been able to ask about JSX.
    const hadComponents = Object.keys(previous?.entries.components ?? {}).length;
    if (compiled.foundation !== previous?.foundation || !hadComponents) this.patcher = undefined;
    // Made ahead of the first edit, which reports any fault.
    this.patcherFor(compiled).catch(() => {});

    this.versions = compiled.versions;
    this.follow();
    this.tabs.tell({ type: "built", ...this.describe(compiled) }, (build) => this.outdated(build));
    this.archive.sweep(this.tabs.buildsInUse());

    const warnings = compiled.warnings.join("");
    if (warnings && warnings !== previous?.warnings.join("")) console.error(warnings);
  }

  private failed(failure: Failure, previous: Failure | undefined): void {
    if (failure.text !== previous?.text) console.error(`[react_mount] ${failure.text}`);
    this.follow();
    this.tabs.tell({ type: "failed", problems: failure.problems });
  }

  private describe({ manifest, browserOnly, entries }: Compiled): Built {
    const current = (browserOnly ? [manifest, browserOnly] : [manifest]).map(({ digest, components }) => ({
      digest,
      digests: Object.fromEntries(Object.entries(components).map(([name, component]) => [name, component.digest])),
    }));
    return { ...entries, build: manifest.entry, versions: this.versions, current };
  }

  private publish(versions: Versions): boolean {
    const changed = Object.entries(versions).filter(([id, version]) => this.versions[id] !== version);
    if (!changed.length) return false;

    Object.assign(this.versions, versions);
    this.tabs.tell({ type: "edited", versions: Object.fromEntries(changed) });
    return true;
  }

  private follow(): void {
    const { latest, failure, settings } = this.builds;
    const absolute = (path: string): string => resolve(this.root, path);
    const files = [...Object.keys(latest?.manifest.inputs ?? {}), ...(failure?.files ?? [])];
    // An input may be a folder, which a plugin watches for new files.
    const own = files.filter((file) => !isPackage(file) && file !== "node_modules");
    const folders = new Set([".", "config", ...own, ...own.map((file) => dirname(file))]);
    // A missing file that an import waits for is most likely to appear under one of these.
    const trees = ["app/javascript", ...settings.componentPaths];
    this.folders.follow(trees.map(absolute), [...folders].map(absolute));
  }

  private saved(path: string): void {
    const id = posixRelative(this.root, path);
    const { latest } = this.builds;
    if (latest && STYLESHEET.test(id) && Object.hasOwn(latest.manifest.inputs ?? {}, id)) {
      this.builds.makeWay();
      this.restyling = this.restyling.then(() => this.restyle(id, latest));
    } else {
      const modules = modulesOf(id).filter((one) => Object.hasOwn(this.versions, one));
      const version = modules.length && versionOnDisk(path);
      if (version && this.publish(Object.fromEntries(modules.map((one) => [one, version])))) this.builds.makeWay();
      // A file of types alone is in no build, but may be what a page's props were refused for.
      if (!Object.hasOwn(this.versions, id) && /\.m?tsx?$/.test(id) && hasContent(path))
        this.tabs.tell({ type: "types" });
    }
    this.builds.sourceChanged();
  }

  private async restyle(id: string, latest: Compiled): Promise<void> {
    // The full build reports any fault.
    const restyled = await this.patcherFor(latest)
      .then((patcher) => patcher.restyle(id, latest.graph))
      .catch(() => undefined);
    if (!restyled) return this.builds.hurry();

    this.archive.addPatch(restyled.files);
    this.tabs.tell({ type: "restyled", style: restyled.style });
    this.publish(restyled.versions);
  }
}
