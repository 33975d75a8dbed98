import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { posixRelative } from "../../build/discovery";
import { isUnchanged } from "../../build/inputs";
import type { Settings } from "../../build/settings";
import type { Built, News, PatchReply, PatchRequest, Versions } from "../protocol";
import { Archive } from "./archive";
import type { Compiled } from "./compiler";
import { Folders } from "./folders";
import { Patcher } from "./patcher";
import { buildProblems } from "./problems";
import { type Failure, Rebuilder } from "./rebuild";
import { versionsIn } from "./sheet";
import type { Tabs } from "./tabs";
import { isPackage, versionOnDisk } from "./versions";

/** A save is several writes in a row. */
const SAVE_MS = 2;
/** Before it writes a file, an editor empties it or moves it away. */
const SLOW_SAVE_MS = 100;
/** After an edit that a patch can show, the full build waits until the patch has had the processor to itself. */
const BEHIND_PATCH_MS = 400;
const SOON_MS = 10;
/** Files may never stand still, as when a plugin writes one of the build's own inputs. */
const MAX_TRIES = 4;

/** Anything else comes into a patch through the script that imports it. */
const SCRIPT_FILE = /^(?![\w-]{2,}:).*\.(m?[jt]s|[jt]sx)$/;

/** Follows the app's sources: tells the tabs of each edit at once, and keeps the full build coming behind. */
export class Session {
  private readonly root: string;
  private readonly tabs: Tabs;
  private readonly rebuilder: Rebuilder;
  private readonly archive: Archive;
  private readonly folders = new Folders((path) => this.noticed(path));
  private readonly saves = new Map<string, NodeJS.Timeout>();
  private settings: Settings;
  private patcher?: Promise<Patcher>;
  private versions: Versions = {};
  private latest?: Compiled;
  private failure?: Failure;
  private building?: Promise<void>;
  private aborted = false;
  private nextBuild?: NodeJS.Timeout;
  /** Counts changes on disk, since a build that failed can't say which files it read. */
  private changes = 0;
  /** Until when a patch may be on its way to the screen. */
  private busyUntil = 0;
  private restyling = Promise.resolve();
  private lastWarnings = "";

  constructor(settings: Settings, tabs: Tabs) {
    const { root } = settings;
    const directories = {
      browser: resolve(root, settings.browserDirectory),
      server: resolve(root, settings.serverDirectory),
    };
    for (const directory of Object.values(directories)) mkdirSync(directory, { recursive: true });
    this.root = root;
    this.tabs = tabs;
    this.settings = settings;
    this.rebuilder = new Rebuilder(settings);
    this.archive = new Archive(directories);
    this.follow();
  }

  /** Resolves once the build on disk matches the sources, with the reason if there can be none. */
  async refresh(): Promise<string | undefined> {
    clearTimeout(this.nextBuild);
    await this.building;
    if (this.failure || !this.isCurrent()) {
      this.building ??= this.buildUntilCurrent().finally(() => {
        this.building = undefined;
      });
      await this.building;
    }
    return this.failure?.text;
  }

  /** A watcher can outlive the server, whose settings may have changed since. */
  setComponentPaths(componentPaths: string[]): void {
    this.settings = { ...this.settings, componentPaths };
  }

  /** What a tab that was loaded with `build` has to know now. */
  newsFor(build: string | undefined): News[] {
    const { latest, failure } = this;
    const outdated = this.outdated(build);
    if (outdated) return [outdated];
    // An error page would take the last good build for the fix that it waits for.
    const built: News[] = latest && (build || !failure) ? [{ type: "built", ...this.describe(latest) }] : [];
    return failure ? [...built, { type: "failed", problems: failure.problems }] : built;
  }

  async patch(request: PatchRequest): Promise<PatchReply> {
    const { latest } = this;
    if (!latest) return { problems: this.failure?.problems ?? [] };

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
    if (this.latest && build && this.archive.foundationOf(build) !== this.latest.foundation)
      return { type: "outdated" };
  }

  private isCurrent(): boolean {
    const manifest = this.latest?.manifest;
    const samePaths = String(manifest?.componentPaths) === String(this.settings.componentPaths);
    if (!manifest || !samePaths) return false;

    const { manifestPath, browserDirectory } = this.settings;
    const written = [manifestPath, join(browserDirectory, manifest.entry)];
    return (
      written.every((path) => existsSync(resolve(this.root, path))) && isUnchanged(this.root, manifest.inputs ?? {})
    );
  }

  private patcherFor({ entries }: Compiled): Promise<Patcher> {
    this.patcher ??= Patcher.open(this.settings, entries).catch((error: unknown) => {
      this.patcher = undefined;
      throw error;
    });
    return this.patcher;
  }

  private async buildUntilCurrent(): Promise<void> {
    for (let tries = 1; ; tries += this.aborted ? 0 : 1) {
      // The tabs must not get its stylesheets after this build's.
      await this.restyling;
      const changes = this.changes;
      this.aborted = false;
      const report = await this.rebuilder.build(this.settings);
      const last = tries === MAX_TRIES && !this.aborted;

      if ("compiled" in report) {
        const { manifest, foundation } = report.compiled;
        this.archive.addBuild(manifest, foundation);
        if (last || isUnchanged(this.root, manifest.inputs ?? {})) return this.succeeded(report.compiled);
      } else if (last || changes === this.changes) {
        return this.failed(report.failure);
      }
      while (Date.now() < this.busyUntil) await sleep(this.busyUntil - Date.now());
    }
  }

  private succeeded(compiled: Compiled): void {
    // A patcher that was made before there was a component has not been able to ask about JSX.
    const hadComponents = Object.keys(this.latest?.entries.components ?? {}).length;
    if (compiled.foundation !== this.latest?.foundation || !hadComponents) this.patcher = undefined;
    // Made ahead of the first edit, which reports any fault.
    this.patcherFor(compiled).catch(() => {});

    this.latest = compiled;
    this.failure = undefined;
    this.versions = compiled.versions;
    this.follow();
    this.tabs.tell({ type: "built", ...this.describe(compiled) }, (build) => this.outdated(build));
    this.archive.sweep(this.tabs.buildsInUse());

    const warnings = compiled.warnings.join("");
    if (warnings && warnings !== this.lastWarnings) console.error(warnings);
    this.lastWarnings = warnings;
  }

  private failed(failure: Failure): void {
    if (this.failure?.text !== failure.text) console.error(`[react_mount] ${failure.text}`);
    this.failure = failure;
    this.follow();
    this.tabs.tell({ type: "failed", problems: failure.problems });
  }

  private describe({ manifest, entries }: Compiled): Built {
    const digests = Object.fromEntries(Object.entries(manifest.components).map(([name, { digest }]) => [name, digest]));
    return { ...entries, build: manifest.entry, digest: manifest.digest, versions: this.versions, digests };
  }

  private publish(versions: Versions): boolean {
    const changed = Object.entries(versions).filter(([id, version]) => this.versions[id] !== version);
    if (!changed.length) return false;

    Object.assign(this.versions, versions);
    this.tabs.tell({ type: "edited", versions: Object.fromEntries(changed) });
    return true;
  }

  private follow(): void {
    const absolute = (path: string): string => resolve(this.root, path);
    const files = [...Object.keys(this.latest?.manifest.inputs ?? {}), ...(this.failure?.files ?? [])];
    const folders = new Set([".", "config", ...files.filter((file) => !isPackage(file)).map((file) => dirname(file))]);
    // A missing file that an import waits for is most likely to appear under one of these.
    const trees = ["app/javascript", ...this.settings.componentPaths];
    this.folders.follow(trees.map(absolute), [...folders].map(absolute));
  }

  private noticed(path: string, delay = SAVE_MS): void {
    clearTimeout(this.saves.get(path));
    const check = (): void => {
      this.saves.delete(path);
      if (delay === SAVE_MS && !sizeOf(path)) this.noticed(path, SLOW_SAVE_MS);
      else this.saved(path);
    };
    this.saves.set(path, setTimeout(check, delay));
  }

  private saved(path: string): void {
    const id = posixRelative(this.root, path);
    this.changes++;

    const { latest } = this;
    if (latest && id.endsWith(".css") && Object.hasOwn(latest.manifest.inputs ?? {}, id)) {
      this.makeWay();
      this.restyling = this.restyling.then(() => this.restyle(id, latest));
    } else {
      const version = Object.hasOwn(this.versions, id) && versionOnDisk(path);
      if (version && this.publish({ [id]: version })) this.makeWay();
      // A file of types alone is in no build, but may be what a page's props were refused for.
      if (!version && /\.m?tsx?$/.test(id) && sizeOf(path)) this.tabs.tell({ type: "types" });
    }
    this.scheduleBuild();
  }

  private async restyle(id: string, latest: Compiled): Promise<void> {
    // The full build reports any fault.
    const restyled = await this.patcherFor(latest)
      .then((patcher) => patcher.restyle(id, latest.graph))
      .catch(() => undefined);
    if (!restyled) {
      this.busyUntil = 0;
      return this.scheduleBuild();
    }
    this.archive.addPatch(restyled.files);
    this.tabs.tell({ type: "restyled", styles: restyled.styles });
    this.publish(restyled.versions);
  }

  /** Gives the processor to the edit that is on its way to the screen. */
  private makeWay(): void {
    this.aborted = true;
    this.rebuilder.abort();
    // Only a full build takes a build error off the screen.
    if (!this.failure) this.busyUntil = Date.now() + BEHIND_PATCH_MS;
  }

  private scheduleBuild(): void {
    clearTimeout(this.nextBuild);
    this.nextBuild = setTimeout(() => void this.refresh(), Math.max(SOON_MS, this.busyUntil - Date.now()));
  }
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
