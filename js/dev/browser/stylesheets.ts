import { real } from "../../client/real";

const links = (page: Document): HTMLLinkElement[] => [
  ...real(page).querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]"),
];

const fileOf = ({ href }: HTMLLinkElement): string => href.replace(/^.*\/|\?.*$/g, "");

const withoutDigest = (href: string): string => href.replace(/([-.](debug-)?[0-9a-f]{7,})?\.css(\?.*)?$/, "");

const settled = (link: HTMLLinkElement): Promise<unknown> =>
  new Promise((done) => {
    for (const event of ["load", "error"]) link.addEventListener(event, done);
  });

/** The old sheet stays until the new one has loaded in its place, so nothing flashes. */
async function swap(old: HTMLLinkElement, href: string, integrity = ""): Promise<void> {
  const next = old.cloneNode() as HTMLLinkElement;
  next.setAttribute("href", href);
  if (integrity) next.integrity = integrity;
  old.after(next);
  await settled(next);
  old.remove();
}

/** DOMParser is closed under Trusted Types, and a request that parses its own response is not. */
const fetchPage = (): Promise<Document> =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("GET", location.href);
    request.setRequestHeader("accept", "text/html");
    request.setRequestHeader("cache-control", "no-cache");
    request.responseType = "document";
    request.onload = () => resolve(request.response ?? new Document());
    request.onerror = () => reject(new Error("react_mount: the page could not be fetched for its stylesheets"));
    request.send();
  });

/** Swaps the app's own stylesheets for those that Rails links now. Turbo would reload the page for a tracked one. */
export async function swapAppStylesheets(): Promise<void> {
  const fresh = links(await fetchPage());
  const hrefOf = (link: HTMLLinkElement): string => link.getAttribute("href") ?? "";

  await Promise.all(
    links(document).map((old) => {
      const next = fresh.find((link) => withoutDigest(hrefOf(link)) === withoutDigest(hrefOf(old)));
      return next && hrefOf(next) !== hrefOf(old) && swap(old, hrefOf(next), next.integrity);
    }),
  );
}

/** Keeps the components' stylesheets those of the latest build, whichever of Rails, Turbo and the driver linked them. */
export class Stylesheets {
  private readonly base: string;
  private readonly nonce: string;
  /** The entry that each file, of any build, belongs to. */
  private readonly owners = new Map<string, string>();
  private readonly wanted = new Set<string>();
  private first?: Record<string, string>;
  private latest?: Record<string, string>;
  private queue = Promise.resolve();

  constructor(base: string, nonce: string) {
    this.base = base;
    this.nonce = nonce;
    new MutationObserver(() => void this.sync()).observe(real(document).head, { childList: true });
  }

  /** Takes the stylesheets of the tab's own build, which the driver links. */
  learn(styles: Record<string, string>): void {
    this.first = styles;
    this.remember(styles);
  }

  want(entry: string): void {
    this.wanted.add(entry);
  }

  update(styles: Record<string, string>): void {
    this.latest = styles;
    this.remember(styles);
    void this.sync();
  }

  amend(styles: Record<string, string>): void {
    if (this.latest) this.update({ ...this.latest, ...styles });
  }

  sync(): Promise<void> {
    this.queue = this.queue.then(() => this.relink());
    return this.queue;
  }

  private remember(styles: Record<string, string>): void {
    for (const [entry, file] of Object.entries(styles)) this.owners.set(file, entry);
  }

  private async relink(): Promise<void> {
    const { latest, first } = this;
    if (!latest) return;

    const present = new Set(links(document).map(fileOf));
    const loading: Promise<unknown>[] = [];
    for (const link of links(document)) {
      const entry = this.owners.get(fileOf(link));
      const file = entry && latest[entry];
      if (!entry || file === fileOf(link)) continue;

      // Whoever linked it is waiting for it to load, and a link that is removed never does.
      if (!link.sheet) void settled(link).then(() => this.sync());
      else if (!file || present.has(file)) link.remove();
      else {
        present.add(file);
        loading.push(swap(link, new URL(file, this.base).href));
      }
    }

    for (const entry of this.wanted) {
      const file = latest[entry];
      if (!file || present.has(file) || file === first?.[entry]) continue;
      const href = new URL(file, this.base).href;
      const link = Object.assign(real(document).createElement("link"), {
        rel: "stylesheet",
        href,
        crossOrigin: "",
        nonce: this.nonce,
      });
      present.add(file);
      loading.push(settled(real(document).head.appendChild(link)));
    }
    await Promise.all(loading);
  }
}
