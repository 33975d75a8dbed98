import { sum } from "./downloads";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** How far from square the worst tile is, when tiles of these areas stand in a strip of that length. */
const worstShape = (areas: number[], length: number): number => {
  const thickness = sum(areas) / length;
  return Math.max(...areas.map((area) => Math.max(thickness ** 2 / area, area / thickness ** 2)));
};

/** Cuts a box into one tile for each item, with an area in proportion to its bytes and a shape close to a square. */
export function squarify<Item extends { bytes: number }>(items: Item[], width: number, height: number): [Item, Box][] {
  const waiting = items.filter(({ bytes }) => bytes > 0).sort((a, b) => b.bytes - a.bytes);
  const scale = (width * height) / sum(waiting.map(({ bytes }) => bytes));
  const areasOf = (count: number): number[] => waiting.slice(0, count).map(({ bytes }) => bytes * scale);
  const tiles: [Item, Box][] = [];
  let [x, y] = [0, 0];

  while (waiting.length) {
    // Each strip runs along the shorter side of what is left, and grows while that makes its tiles squarer.
    const upright = width - x >= height - y;
    const length = upright ? height - y : width - x;
    let count = 1;
    while (count < waiting.length && worstShape(areasOf(count + 1), length) <= worstShape(areasOf(count), length)) {
      count++;
    }

    const thickness = sum(areasOf(count)) / length;
    let offset = 0;
    for (const item of waiting.splice(0, count)) {
      const span = (item.bytes * scale) / thickness;
      const box = upright
        ? { x, y: y + offset, width: thickness, height: span }
        : { x: x + offset, y, width: span, height: thickness };
      tiles.push([item, box]);
      offset += span;
    }
    if (upright) x += thickness;
    else y += thickness;
  }
  return tiles;
}
