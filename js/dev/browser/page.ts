import type { PageChange, PageFacts } from "../protocol";
import { swapAppStylesheets } from "./stylesheets";

interface Turbo {
  visit(url: string, options: object): void;
  cache?: { clear(): void };
}

const MORPH = { "turbo-refresh-method": "morph", "turbo-refresh-scroll": "preserve" };
const RETRY_MS = 50;

/** What Rails said of the page that is showing. Turbo replaces it on each visit. */
export function pageFacts(): PageFacts | undefined {
  const meta = document.querySelector<HTMLMetaElement>("meta[name=react-mount-development]");
  return meta ? JSON.parse(meta.content) : undefined;
}

export const isErrorPage = (): boolean => !pageFacts()?.build;

export function reload(reason: string): void {
  console.info(`[react_mount] Reloading, because ${reason}.`);
  location.reload();
}

function isEdited(field: unknown): boolean {
  if (field instanceof HTMLOptionElement) {
    return [...(field.closest("select")?.options ?? [])].some((option) => option.selected !== option.defaultSelected);
  }
  if (field instanceof HTMLInputElement && field.checked !== field.defaultChecked) return true;
  return (
    (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && field.value !== field.defaultValue
  );
}

/** Turbo would reset each field to the server's value. */
function keepTypedText(event: Event): void {
  const { attributeName } = (event as CustomEvent).detail;
  if (/^(value|checked|selected)$/.test(attributeName) && isEdited(event.target)) event.preventDefault();
}

function morph(turbo: Turbo): void {
  // A visit of ours would cancel the user's.
  if (document.documentElement.hasAttribute("aria-busy")) {
    setTimeout(morph, RETRY_MS, turbo);
    return;
  }

  const metas = Object.entries(MORPH).map(([name, content]) =>
    Object.assign(document.createElement("meta"), { name, content }),
  );
  const ask = (): void => document.head.append(...metas);
  const done = (): void => {
    document.removeEventListener("turbo:render", ask);
    document.removeEventListener("turbo:before-morph-attribute", keepTypedText);
    for (const meta of metas) meta.remove();
  };
  ask();
  // The render drops these tags, and Turbo reads the second after it.
  document.addEventListener("turbo:render", ask);
  document.addEventListener("turbo:before-morph-attribute", keepTypedText);
  document.addEventListener("turbo:load", done, { once: true });

  turbo.cache?.clear();
  turbo.visit(location.href, { action: "replace", shouldCacheSnapshot: false });
}

/** Asks Rails for the page again. With Turbo it is morphed, so islands keep their state. */
export async function refreshPage({ markup, stylesheets }: PageChange): Promise<void> {
  if (pageFacts()?.posted) return console.info("[react_mount] Not refreshing, because this page answers a form.");

  const turbo = (window as { Turbo?: Turbo }).Turbo;
  // Tailwind writes its stylesheet after each edit of a component, so that alone must never cost the islands' state.
  if ((markup && !turbo) || isErrorPage()) return reload("the page has changed");

  if (stylesheets) await swapAppStylesheets().catch(reportError);
  if (turbo) morph(turbo);
}
