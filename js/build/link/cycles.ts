/** Groups the nodes that reach each other (Tarjan's algorithm). A group comes after every group that it reaches. */
export function stronglyConnected<Node>(nodes: Iterable<Node>, edgesOf: (node: Node) => Node[]): Node[][] {
  const groups: Node[][] = [];
  const stack: Node[] = [];
  const positions = new Map<Node, number>();

  function visit(node: Node): number {
    const known = positions.get(node);
    if (known !== undefined) return known;

    const position = stack.push(node) - 1;
    positions.set(node, position);
    let lowest = position;
    for (const next of edgesOf(node)) lowest = Math.min(lowest, visit(next));
    if (lowest === position) {
      groups.push(stack.splice(position));
      for (const member of groups.at(-1) as Node[]) positions.set(member, Number.POSITIVE_INFINITY);
    }
    return lowest;
  }

  for (const node of nodes) visit(node);
  return groups;
}
