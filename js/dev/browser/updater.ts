import { createSignatureFunctionForTransform, getFamilyByType, performReactRefresh } from "react-refresh/runtime";
import type { BuildSheet, Built, Problem, Versions } from "../protocol";
import type { Channel } from "./channel";
import type { ComponentStyles } from "./component-styles";
import { sameContext } from "./contexts";
import { secondCopyIn } from "./copies";
import { Demands } from "./demands";
import { locate } from "./errors";
import type { Exports } from "./families";
import { type Instance, Modules, type Scope } from "./modules";
import { Patches } from "./patches";

declare global {
  /** What the watcher's builds call. */
  var ReactMountHot: Updater;
}

export interface Host {
  channel: Channel;
  stylesheets: ComponentStyles;
  /** The folder of the build's files. */
  base: string;
  show(problems: Problem[]): void;
  updated(): void;
  reload(reason: string): void;
}

/** Brings the tab's modules up to date with the files, one patch at a time. */
export class Updater {
  readonly signature = createSignatureFunctionForTransform;
  readonly context = sameContext;
  /** Each component's name, with its module. */
  components: Record<string, string> = {};

  private readonly host: Host;
  private readonly modules = new Modules();
  readonly demands = new Demands(this.modules);
  private readonly patches: Patches;
  private build?: Scope & { sheet: BuildSheet };
  private versions?: Versions;
  private behind = false;
  /** A patch threw, and would throw again until something is edited. */
  private stuck = false;
  private broken = false;
  private queue = Promise.resolve();
  private scheduled = false;
  private awaitingBuild: (() => void)[] = [];

  constructor(host: Host) {
    this.host = host;
    this.patches = new Patches(host.base);
  }

  /** Called by the catalog, before any of the build's modules run. */
  start(sheet: BuildSheet): void {
    this.build = { sheet, replaces: new Set(), instances: new Map() };
    this.behind ||= this.isBuildStale();
    if (!this.versions) this.components = sheet.components;
    this.host.stylesheets.learn(sheet.styles);
    for (const id of [sheet.renderer, sheet.app]) if (id) this.enter(id);
  }

  define(url: string, id: string, version: string, exports: Exports, declared: Exports = {}, imports = {}): void {
    const scope = this.scopeOf(url);
    this.modules.define(scope, id, version, exports, declared, imports);
    if (this.behind) void this.catchUp();
  }

  borrow(url: string, id: string): Exports {
    return this.modules.borrow(this.scopeOf(url), id);
  }

  /** Follows an `import()`, and gives the module as it is now. */
  imported(url: string, importer: string, specifier: string): (exports: Exports) => Promise<Exports> {
    return async (exports) => {
      const scope = this.scopeOf(url);
      const id = scope.sheet.modules[importer]?.lazy[specifier];
      if (!id) return exports;

      this.modules.adopt(scope, id, exports);
      // A patch with a top-level `await import()` would be waiting for itself.
      if (this.behind && this.patches.running !== scope) await this.catchUp();
      const instance = this.modules.get(id);
      return (instance?.scope !== scope && instance?.exports) || exports;
    };
  }

  hasPatched(): boolean {
    return this.patches.count > 0;
  }

  enter(id: string): void {
    this.demands.entries.add(id);
    this.host.stylesheets.want(id);
  }

  /** Call once the tab's own build has loaded `id` or failed to. Resolves with its exports, unless those will do. */
  async latestOf(id: string, loaded: boolean): Promise<Exports | undefined> {
    if (loaded && this.build) this.modules.adopt(this.build, id);
    if (!this.modules.get(id)) this.demands.missing.add(id);
    if (!this.behind) return;

    await Promise.all([this.catchUp(), this.host.stylesheets.sync()]);
    const instance = this.modules.get(id);
    return loaded && instance?.scope === this.build ? undefined : instance?.exports;
  }

  /** Resolves once the watcher has built every component. */
  async fullBuild(): Promise<void> {
    if (this.versions) return;
    void this.host.channel.ask("hurry", null);
    await new Promise<void>((built) => this.awaitingBuild.push(built));
  }

  /** For a failure that no patch can mend, as when `_app` throws while it is imported. */
  reloadAfterEdit(): void {
    this.broken = true;
  }

  built({ versions, components }: Built, isOwnBuild: boolean): void {
    const before = this.versions;
    if (!before || JSON.stringify(before) !== JSON.stringify(versions)) this.stuck = false;
    this.versions = versions;
    this.behind ||= !isOwnBuild || this.isBuildStale();
    this.components = components;
    for (const built of this.awaitingBuild.splice(0)) built();
    void this.catchUp().then(() => this.behind && this.host.updated());
  }

  edited(versions: Versions): void {
    if (this.broken) this.host.reload("the islands could not start");
    if (!this.versions) return;
    Object.assign(this.versions, versions);
    this.behind = true;
    this.stuck = false;
    void this.catchUp();
  }

  private isBuildStale(): boolean {
    const { versions, build } = this;
    return (
      !!versions && Object.entries(build?.sheet.modules ?? {}).some(([id, { version }]) => versions[id] !== version)
    );
  }

  private scopeOf(url: string): Scope {
    return this.patches.at(url) ?? (this.build as Scope);
  }

  private catchUp(): Promise<void> {
    if (!this.scheduled) {
      this.scheduled = true;
      this.queue = this.queue.then(async () => {
        this.scheduled = false;
        await this.update().catch(reportError);
      });
    }
    return this.queue;
  }

  private async update(): Promise<void> {
    let patched = false;
    // A module that turns out to be no boundary makes its importers stale, so this can take several rounds.
    while (this.build && this.versions && !this.stuck) {
      const stale = this.modules.stale(this.versions);
      const roots = this.demands.rootsAmong(stale, this.versions, this.behind);
      const obstacle = this.obstacleTo(stale, this.build.sheet, this.versions);
      if (obstacle) return this.host.reload(obstacle);
      if (!roots.length) break;
      if (!(await this.patch(roots, stale, this.build.sheet))) return;
      patched = true;
    }
    if (this.stuck) return;

    this.host.show([]);
    if (!patched) return;
    const changed = this.demands.unrefreshable();
    if (changed) return this.host.reload(`${changed} no longer exports the same component`);
    // js/preact/refresh.ts does for Preact what this has just done for React.
    const detail = { ...performReactRefresh(), familyOf: getFamilyByType };
    dispatchEvent(new CustomEvent("react-mount-hot:refreshed", { detail }));
    this.host.updated();
  }

  private obstacleTo(stale: Set<string>, { renderer, app }: BuildSheet, versions: Versions): string | undefined {
    if (this.modules.hasDuplicatePackage) return "a new import needs a package that the page has already run";
    if (stale.has(renderer)) return "react-mount-rails has changed";
    if (app && stale.has(app) && !this.modules.get(app)?.exports?.default) return `${app} exports no component`;
    const gone = [...stale].find((id) => this.demands.entries.has(id) && !(id in versions));
    return gone && `${gone} is gone`;
  }

  private async patch(roots: string[], stale: Set<string>, own: BuildSheet): Promise<boolean> {
    const { channel, show, reload } = this.host;
    const before = new Map<string, Instance | undefined>(roots.map((id) => [id, this.modules.get(id)]));
    const reply = await channel.ask("patch", { roots, held: this.modules.held(stale), chunks: own.chunks });
    if (!reply || "problems" in reply) {
      if (reply) show(reply.problems);
      return false;
    }

    const addsComponent = own.partial && roots.some((id) => !before.get(id));
    const twice = addsComponent && secondCopyIn(reply.sheet, own, this.patches.sheets, stale);
    if (twice) {
      reload(`a component that the first page did without needs ${twice}, which would be there twice`);
      // An island that went on would fail, and show an error until the page has gone.
      return new Promise(() => {});
    }

    const versions = JSON.stringify(roots.map((id) => this.versions?.[id]));
    try {
      await this.patches.run(reply.script, reply.sheet, stale);
    } catch (error) {
      this.stuck = versions === JSON.stringify(roots.map((id) => this.versions?.[id]));
      reportError(error);
      show([await locate(channel, String(error), error)]);
      return false;
    }

    const silent = roots.filter((id) => this.modules.get(id) === before.get(id));
    const entry = silent.find((id) => this.demands.entries.has(id));
    if (entry) reload(`${entry} is not an ES module`);
    // The rest were imported by the old version of an edited module, and not by the new.
    for (const id of silent) this.modules.forget(id);
    return !entry;
  }
}
