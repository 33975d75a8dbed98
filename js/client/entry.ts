// The script that react_mount_tags puts on every page. It holds nothing that a page without islands doesn't need.

import type { BundleFactory, Host, Sheets } from "./built/host";
import type { Bundle } from "./bundle";
import { download } from "./download";
import { pageDriver } from "./driver";
import { attributeOf, STYLE } from "./markup";
import { real, realGlobal } from "./real";
import { settingsTag } from "./settings";

/** Defined by the build. */
declare const LOADER_FILE: string;
declare const SHEETS_FILE: string;

const script = real(document).currentScript as HTMLScriptElement;
const { src, nonce = "" } = script;
const chunks = new Map<string, Promise<unknown>>();
let loader = LOADER_FILE;

function chunk<Result>(file: string, open: (module: never) => Result): Promise<Result> {
  if (!chunks.has(file)) {
    const loading = download(new URL(file, src).href, (url) => import(url) as Promise<never>).then(open);
    chunks.set(file, loading);
    loading.catch(() => chunks.delete(file));
  }
  return chunks.get(file) as Promise<Result>;
}

const host: Host = {
  nonce,
  since: Number(settingsTag()?.dataset.build?.split(" ")[1]),
  bundle: (file) => chunk(file, (module: { default: BundleFactory }) => module.default(host)),
  sheets: () => chunk(SHEETS_FILE, (module: Sheets) => module),
  async renew() {
    try {
      const html = await (await fetch(location.href, { cache: "no-cache", headers: { accept: "text/html" } })).text();
      const [, file, since = 0] = /<meta name="react-mount"[^>]* data-build="([\w.-]+) (\d+)/.exec(html) ?? [];
      if (file && +since > host.since) [loader, host.since] = [file, +since];
    } catch {
      // The download's own error is the one to report.
    }
    return loader;
  },
};

/** A deploy may have deleted this page's files. The next build's can mount an island with no reload. */
async function ask<Result>(question: (bundle: Bundle) => Promise<Result>): Promise<Result> {
  const asked = loader;
  try {
    return await question(await host.bundle(asked));
  } catch (error) {
    if (host.since && /downloaded$/.test(`${error}`)) await host.renew();
    if (loader === asked) throw error;
    return ask(question);
  }
}

// A second copy, from another URL, would bring a second React.
if (!("built" in (realGlobal<object>("ReactMount") ?? {}))) {
  const api = pageDriver()(
    {
      find: (...parameters) => ask((bundle) => bundle.find(...parameters)),
      loadRenderer: () => ask((bundle) => bundle.loadRenderer()),
      style(element) {
        if (chunks.has(SHEETS_FILE) || attributeOf(element, STYLE) !== null) {
          void host.sheets().then((sheets) => sheets.follow(element));
        }
      },
    },
    true,
  );
  Object.defineProperty(api, "built", {}).start();
  // lib/react_mount/late_entry.rb may have deferred this script, and Turbo runs it again at a page whose tag differs.
  if (!script.hasAttribute("data-turbo-track")) script.defer = false;
}
