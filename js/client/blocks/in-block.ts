import { isInSlot } from "../markup";
import { real } from "../real";

/** An unwrapped block has no element. It stands between the comments that spans.ts describes. */
export function isInBlock(target: Element, island: Element): boolean {
  let depth = 0;
  for (
    let node: Node | null = target;
    node && node !== island;
    node = real(node).previousSibling ?? real(node).parentNode
  ) {
    const mark = node instanceof Comment && /^(\/)?react-mount( )?/.exec(node.data);
    if (mark && (mark[1] ? --depth : ++depth) > 0 && mark[2]) return true;
  }
  return isInSlot(target, island);
}
