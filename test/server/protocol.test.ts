import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeFrame, FrameError, FrameReader } from "../../js/server/protocol";
import { contract } from "../contracts";

test.each<{ header: object; body: string; hex: string }>(contract("frames"))(
  "reads and writes frame %# as the gem does",
  ({ header, body, hex }) => {
    expect(encodeFrame({ header, body }).toString("hex")).toBe(hex);
    expect(new FrameReader().push(Buffer.from(hex, "hex"))).toEqual([{ header, body }]);
  },
);

const frame = fc.record({
  header: fc.string({ unit: "grapheme" }).map((name) => ({ name })),
  body: fc.string({ unit: "binary" }),
});

test("reads the same frames wherever the bytes are split, and holds back one that is cut short", () => {
  fc.assert(
    fc.property(
      fc.array(frame, { minLength: 1 }),
      fc.infiniteStream(fc.integer({ min: 1, max: 40 })),
      (frames, sizes) => {
        const bytes = Buffer.concat(frames.map(encodeFrame));
        const reader = new FrameReader();
        const read = [];
        for (let start = 0; start < bytes.length - 1; ) {
          const end = Math.min(start + sizes.next().value, bytes.length - 1);
          read.push(...reader.push(bytes.subarray(start, end)));
          start = end;
        }

        expect([read, reader.midFrame]).toEqual([frames.slice(0, -1), true]);
        expect([reader.push(bytes.subarray(-1)), reader.midFrame]).toEqual([frames.slice(-1), false]);
      },
    ),
    { seed: 1 },
  );
});

test("refuses a huge frame from its first bytes, and a header that is no object", () => {
  expect(() => new FrameReader().push(Buffer.from("GET / HTTP/1.1"))).toThrow(/over the limit/);
  for (const header of [[], "text", null]) {
    expect(() => new FrameReader().push(encodeFrame({ header, body: "" }))).toThrow(FrameError);
  }
  expect(() => new FrameReader().push(Buffer.from("0000000100000000ff", "hex"))).toThrow(FrameError);
});
