// The script that react_mount_tags puts on every page. It holds nothing that a page without islands doesn't need.

import type { Bundle } from "./bundle";
import type { BundleFactory } from "./catalog";
import { download } from "./download";
import { pageDriver } from "./driver";
import { real, realGlobal } from "./real";

/** Defined by the build. */
declare const CATALOG_FILE: string;

const { src, nonce = "" } = real(document).currentScript as HTMLScriptElement;
let catalog: Promise<Bundle> | undefined;

async function loadCatalog(): Promise<Bundle> {
  try {
    const module: { default: BundleFactory } = await download(new URL(CATALOG_FILE, src).href, (url) => import(url));
    return module.default(nonce);
  } catch (error) {
    catalog = undefined;
    throw error;
  }
}

const bundle = (): Promise<Bundle> => (catalog ??= loadCatalog());

// A second copy, from another URL, would bring a second React.
if (!("built" in (realGlobal<object>("ReactMount") ?? {}))) {
  const api = pageDriver()(
    {
      find: async (name, registrations) => (await bundle()).find(name, registrations),
      loadRenderer: async () => (await bundle()).loadRenderer(),
    },
    true,
  );
  Object.defineProperty(api, "built", {}).start();
}
