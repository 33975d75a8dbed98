// Everything for stylesheets. With our build it is a chunk of its own, which a page with no CSS of ours never loads.
import { STATUS, STYLE } from "../markup";
import { real } from "../real";
import { joinCascade } from "./cascade";
import { hoistStyles } from "./hoisting";
import { linkAll, stopWaitingFor } from "./links";
import { applyStyle } from "./nonces";
import { arrive, hold, leave } from "./users";

export { shed } from "./users";

/** Takes each island and each style tag of ours, as it arrives and as it leaves. */
export function follow(element: Element): void {
  const node = real(element);
  if (node.hasAttribute(STYLE) && !node.isConnected) stopWaitingFor(element);

  // An island that left before this chunk came still has to give up what the head linked for it.
  arrive(element);
  if (!node.isConnected || !node.matches(`[${STATUS}],[${STYLE}]`)) leave(element);
  else {
    joinCascade(element);
    applyStyle(element);
  }
}

interface Wearer {
  element: Element;
  manual?: boolean;
}

/** Resolves when an island's stylesheets apply, and React will find none of our tags in it. */
export async function dress({ element, manual }: Wearer, urls: string[]): Promise<void> {
  // An island can leave while this chunk downloads.
  if (!manual && !real(element).isConnected) return;
  hold(element, urls);
  await linkAll(urls);
  hoistStyles(element);
}
