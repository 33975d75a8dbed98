import { SLOT } from "../markup";
import { slotsOf } from "../react/blocks";
import type { IslandRoot, Roots } from "../react/island-root";
import { real } from "../real";
import { onTurbo } from "./events";
import { prepareMorph } from "./morph-pairs";

const CONTENT_ACTIONS = ["update", "append", "prepend"];

function childrenOf(root: IslandRoot): Element {
  const existing = slotsOf(root).all.get("children")?.node;
  if (existing) return existing;

  const node = real(document).createElement("slot");
  node.setAttribute(SLOT, "children");
  slotsOf(root).add(node);
  root.render(true);
  return node;
}

/** What is inside a mounted island is React's, so a stream that changes its content changes its `children`. */
export function handleContentStreams(roots: Roots): void {
  onTurbo("before-stream-render", (detail) => {
    const { render } = detail;
    const changesContent = CONTENT_ACTIONS.includes(detail.newStream.action);
    const morphs = detail.newStream.getAttribute("method") === "morph";
    if (!changesContent && !(morphs && detail.newStream.action === "replace")) return;

    detail.render = (stream) => {
      const targets = stream.targetElements.map((target) => {
        const root = changesContent && roots.get(target);
        return root ? childrenOf(root) : target;
      });
      Object.defineProperty(stream, "targetElements", { value: targets, configurable: true });

      // Every target gets the same content, which can be matched with only one of them.
      if (morphs && targets.length === 1) prepareMorph(roots, targets[0] as Element, stream.templateElement.content);
      return render(stream);
    };
  });
}
