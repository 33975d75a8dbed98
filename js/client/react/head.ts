import { parseProps } from "../markup";
import type { Props } from "../types";

let contextText: string | undefined;
let context: Props = {};

/** The values of `react_context`. The object stays the same until they change. */
export function pageContext(): Props {
  if (contextText === undefined) readContext();
  return context;
}

function readContext(): boolean {
  const text = document.head.querySelector<HTMLMetaElement>("meta[name=react-mount-context]")?.content ?? "";
  if (text === contextText) return false;
  contextText = text;
  context = parseProps(text);
  return true;
}

/** Calls `contextChanged` when a visit brings other values. Returns a function that catches up at once. */
export function watchHead(contextChanged: () => void): () => void {
  const changed = (records: MutationRecord[]): void => {
    for (const { removedNodes } of records) {
      // Turbo removes the <title> and <meta> tags that React put here, and React throws on a node with no parent.
      for (const node of removedNodes) if (!node.parentNode) new DocumentFragment().append(node);
    }
    if (records.length && readContext()) contextChanged();
  };
  const observer = new MutationObserver(changed);
  observer.observe(document.head, { childList: true });
  return () => changed(observer.takeRecords());
}

/** Prerendered styles travel inside their island, so that cached fragments have them. React must not find them there. */
export function hoistStyles(island: Element): void {
  const identity = (tag: Element): string => (tag as HTMLLinkElement).href ?? tag.textContent;
  for (const style of island.querySelectorAll(":scope>[data-react-style]")) {
    if ([...document.head.children].some((tag) => identity(tag) === identity(style))) style.remove();
    else document.head.append(style);
  }
}
