import { placeLink } from "../../client/cascade";
import { STYLE } from "../../client/markup";
import { real } from "../../client/real";
import type { Entries } from "../protocol";
import { links, settled } from "./stylesheets";

type Styles = Entries["styles"];

const fileOf = ({ href }: HTMLLinkElement): string => href.replace(/^.*\/|\?.*$/g, "");

/** The watcher gives each source a file of its own, whose name starts the same in every build. */
const sourceOf = (file: string): string => file.replace(/\..*/, "");

/** Keeps the components' stylesheets those of the latest build, whichever of Rails, Turbo and the driver linked them. */
export class ComponentStyles {
  private readonly base: string;
  private readonly nonce: string;
  /** The entries that have imported each source, in any build. */
  private readonly importers = new Map<string, Set<string>>();
  private readonly wanted = new Set<string>();
  private latest?: Styles;
  private queue = Promise.resolve();

  constructor(base: string, nonce: string) {
    this.base = base;
    this.nonce = nonce;
    new MutationObserver(() => void this.sync()).observe(real(document).head, { childList: true });
  }

  /** Takes the stylesheets of a build, whose files the page may link. */
  learn(styles: Styles): void {
    for (const [entry, files] of Object.entries(styles)) {
      for (const source of files.map(sourceOf)) {
        this.importers.set(source, (this.importers.get(source) ?? new Set()).add(entry));
      }
    }
  }

  want(entry: string): void {
    this.wanted.add(entry);
  }

  update(styles: Styles): void {
    this.latest = styles;
    this.learn(styles);
    void this.sync();
  }

  /** Takes the new file of one source. */
  amend(file: string): void {
    const amended = (files: string[]): string[] => files.map((old) => (sourceOf(old) === sourceOf(file) ? file : old));
    const { latest } = this;
    if (latest) this.update(Object.fromEntries(Object.entries(latest).map(([entry, old]) => [entry, amended(old)])));
  }

  sync(): Promise<void> {
    this.queue = this.queue.then(() => this.relink());
    return this.queue;
  }

  private async relink(): Promise<void> {
    const { latest } = this;
    if (!latest) return;

    const ours = links(document).filter((link) => this.importers.has(sourceOf(fileOf(link))));
    const present = new Set(ours.map(fileOf));
    // A source that no mounted component has imported is there for HTML that was prerendered.
    const prerendered = new Set([...present].map(sourceOf).filter((source) => !this.isForWanted(source)));
    const needed = new Set([
      ...[...this.wanted].flatMap((entry) => latest[entry] ?? []),
      ...(prerendered.size ? Object.values(latest).flat() : []).filter((file) => prerendered.has(sourceOf(file))),
    ]);

    // The old sheets stay until the new ones have loaded, so nothing flashes.
    await Promise.all([...needed].filter((file) => !present.has(file)).map((file) => this.add(file)));
    for (const link of ours.filter((one) => !needed.has(fileOf(one)))) {
      // Whoever linked it is waiting for it to load, and a link that is removed never does.
      if (link.sheet) link.remove();
      else void settled(link).then(() => this.sync());
    }
  }

  private isForWanted(source: string): boolean {
    return [...(this.importers.get(source) ?? [])].some((entry) => this.wanted.has(entry));
  }

  private add(file: string): Promise<unknown> {
    const href = new URL(file, this.base).href;
    const link = real(document).createElement("link");
    Object.assign(link, { rel: "stylesheet", href, crossOrigin: "", nonce: this.nonce }).setAttribute(STYLE, "");
    placeLink(link);
    return settled(link);
  }
}
