// One order for all of a build's stylesheets, which agrees with each entry's import order wherever those agree.

export interface Sequence<Item> {
  items: Item[];
  /** Where two sequences contradict each other, the heavier one wins. */
  weight: number;
}

/** Keeps taking an item that no sequence has anything before. */
export function mergeOrders<Item>(sequences: Sequence<Item>[]): Item[] {
  const lists = sequences.map(({ items, weight }) => ({ items, weight, next: 0 }));
  type List = (typeof lists)[number];
  /** The sequences in which each item has others before it still. */
  const blockers = new Map<Item, Set<List>>();
  for (const list of lists) {
    for (const item of list.items) blockers.set(item, (blockers.get(item) ?? new Set()).add(list));
  }
  const holders = new Map([...blockers].map(([item, all]) => [item, [...all]]));
  const order = new Set<Item>();
  const ready: Item[] = [];

  function advance(list: List): void {
    while (list.next < list.items.length && order.has(list.items[list.next] as Item)) list.next++;
    const item = list.items[list.next] as Item;
    if (blockers.get(item)?.delete(list) && !blockers.get(item)?.size) ready.push(item);
  }

  /** Follows what waits for what into a circle, so that an order which nothing contradicts is never the one to give. */
  function leastOpposed(start: List): Item {
    const path: Item[] = [];
    let item = start.items[start.next] as Item;
    while (!path.includes(item)) {
      path.push(item);
      const [{ items, next }] = [...(blockers.get(item) as Set<List>)].sort((a, b) => b.weight - a.weight) as [List];
      item = items[next] as Item;
    }
    const opposition = (one: Item): number =>
      [...(blockers.get(one) ?? [])].reduce((sum, { weight }) => sum + weight, 0);
    return path.slice(path.indexOf(item)).reduce((best, one) => (opposition(one) < opposition(best) ? one : best));
  }

  lists.forEach(advance);
  while (order.size < blockers.size) {
    const item = ready.pop() ?? leastOpposed(lists.find(({ items, next }) => next < items.length) as List);
    order.add(item);
    holders.get(item)?.forEach(advance);
  }
  return [...order];
}
