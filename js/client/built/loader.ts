// Mounts the islands that carry their files, with no catalog. The name of this chunk stands for its build.
import type { Bundle, Registrations } from "../bundle";
import { NAME, STATUS } from "../markup";
import { componentIn, matchName } from "../names";
import { real } from "../real";
import { carriedBy } from "./carried";
import type { Host } from "./host";
import { createRuntime, type RuntimeFiles } from "./runtime";

/** A registered name comes before a file's. Only the catalog's code can tell for sure whether this is one. */
const mayBeRegistered = (name: string, registrations: Registrations): boolean =>
  registrations.some(([table]) =>
    String(Object.keys(table).concat((table as { keys?(): string[] }).keys?.() ?? [])).includes(
      name.replace(/[./].*/s, ""),
    ),
  );

/** How browsers say that an `import()` could not be downloaded, and how we do. */
const MISSING_CHUNK = /imported module|module script|be downloaded/;

export function loaderBundle(runtime: RuntimeFiles, catalog: string, base: string, host: Host): Bundle {
  const { loadRenderer, loadComponent } = createRuntime(runtime, base, host);

  // What a mounted component imports later can be gone too, after a deploy.
  const handedOver = new WeakSet<Element>();
  addEventListener("react-mount:error", async ({ detail: { element, error } }) => {
    if (!MISSING_CHUNK.test(`${error}`) || handedOver.has(element) || base.includes(await host.renew())) return;
    if (!real(element).matches(`[${NAME}][${STATUS}=failed]`)) return;

    const { unmount, register, update } = window.ReactMount;
    handedOver.add(element);
    unmount(element);
    // A registration makes the driver forget what it has found.
    register({});
    update(element, {});
  });

  return {
    loadRenderer,
    async find(name, registrations, element) {
      const [key = "", build = "", since = 0, ...files] = carriedBy(element);
      const isOwn = base.includes(`/${build}`);
      // A script can give an element another name than the one that the helper wrote.
      const match = isOwn && files.length && matchName(name, { [key]: true });
      if (match) {
        const [module, renderer] = await loadComponent(files, element);
        const component = componentIn(module, key, match.members);
        if (component && !mayBeRegistered(name, registrations)) return { component, renderer };
      }
      // Markup from a build that was served before this page's has come out of a cache, and gets today's code.
      const bundle = await host.bundle(!isOwn && +since > host.since ? build : catalog);
      return bundle.find(name, registrations, element);
    },
  };
}
