import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeOrders } from "../../js/build/link/cascade";
import type { Chunk } from "../../js/build/link/chunks";
import type { Sheet } from "../../js/build/link/sheets";
import { styleFiles } from "../../js/build/link/style-files";
import { seeded } from "./seed";

const sheets = Array.from({ length: 12 }, (_, at): Sheet => {
  const text = `${at % 4 ? `.m_00000${at % 10}_a` : "body"} {\n${"  top: 0;\n".repeat(at ** 2 * 5)}}\n`;
  return { path: `${at}`, text, code: () => ({ text }) };
});
const entries = fc.array(fc.subarray(sheets), { minLength: 1, maxLength: 8 });

test("merged stylesheets, sorted by depth, keep each entry's order and give it no global rule of another's", () => {
  fc.assert(
    fc.property(entries, (lists) => {
      const order = mergeOrders(lists.map((items) => ({ items, weight: 1 })));
      const files = styleFiles(order, new Map(lists.map((list) => [{} as Chunk, list])), true);
      expect(files.flatMap((file) => file.sheets)).toHaveLength(new Set(lists.flat()).size);

      for (const list of lists) {
        const own = files.filter((file) => file.sheets.some((sheet) => list.includes(sheet)));
        const applied = own.sort((a, b) => a.depth - b.depth).flatMap((file) => file.sheets);
        expect(new Set(own.map(({ depth }) => depth)).size).toBe(own.length);
        expect(applied.filter((sheet) => list.includes(sheet) || sheet.text.startsWith("body"))).toEqual(list);
      }
    }),
    seeded(500),
  );
});
