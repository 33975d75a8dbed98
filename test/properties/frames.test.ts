import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeFrame, type Frame, FrameError, FrameReader, MAX_REQUEST_BYTES } from "../../js/server/protocol";
import { seeded } from "./seed";

const key = fc.oneof(fc.constantFrom("name", "constructor", "toString"), fc.string({ unit: "grapheme" }));
const frame = fc.record({
  header: fc.dictionary(key, fc.string({ unit: "binary" }), { maxKeys: 3, noNullPrototype: true }),
  body: fc.string({ unit: "binary" }),
});
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

/** Pushes `bytes` in pieces of the given sizes, over and over. */
function feed(reader: FrameReader<object>, bytes: Buffer, pieces: number[]): Frame<object>[] {
  const frames = [];
  for (let start = 0, index = 0; start < bytes.length; index++) {
    const end = start + (pieces[index % pieces.length] as number);
    frames.push(...reader.push(bytes.subarray(start, end)));
    start = end;
  }
  return frames;
}

test("reads the same frames wherever the bytes are split, and holds back one that is cut short", () => {
  fc.assert(
    fc.property(fc.array(frame), frame, sizes, fc.nat(), (whole, last, pieces, cut) => {
      const lastBytes = encodeFrame(last);
      const kept = 1 + (cut % (lastBytes.length - 1));
      const reader = new FrameReader<object>();

      const read = feed(reader, Buffer.concat([...whole.map(encodeFrame), lastBytes.subarray(0, kept)]), pieces);
      expect([JSON.stringify(read), reader.midFrame]).toEqual([JSON.stringify(whole), true]);
      const rest = feed(reader, lastBytes.subarray(kept), pieces);
      expect([JSON.stringify(rest), reader.midFrame]).toEqual([JSON.stringify([last]), false]);
    }),
    seeded(300),
  );
});

const damaged = fc.oneof(
  fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
  fc.jsonValue().map((header) => encodeFrame({ header, body: "" })),
  fc.tuple(frame, fc.nat(), fc.nat(255)).map(([sound, place, byte]) => {
    const bytes = encodeFrame(sound);
    return bytes.fill(byte, place % bytes.length, (place % bytes.length) + 1);
  }),
);

test("gives frames with an object for a header, or a FrameError that quotes nothing, whatever the bytes", () => {
  fc.assert(
    fc.property(damaged, sizes, (bytes, pieces) => {
      let frames: Frame<object>[] = [];
      try {
        frames = feed(new FrameReader(), bytes, pieces);
      } catch (error) {
        expect(error).toBeInstanceOf(FrameError);
        expect((error as Error).message).toMatch(
          /^a frame('s header is not a JSON object| of \d+ bytes is over the limit)$/,
        );
      }
      for (const { header } of frames) expect(JSON.stringify(header)).toMatch(/^\{/);
    }),
    seeded(3000),
  );
});

test("refuses a frame over the limit from its lengths alone, however they add up", () => {
  const length = fc.oneof(fc.nat(MAX_REQUEST_BYTES), fc.nat(2 ** 32 - 1));
  const atTheLimit = fc
    .tuple(fc.nat(1000), fc.nat(1))
    .map(([header, over]) => [header, MAX_REQUEST_BYTES - 8 - header + over]);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(length, length), atTheLimit), ([header = 0, body = 0]) => {
      fc.pre(header + body > 0);
      const prefix = Buffer.alloc(8);
      prefix.writeUInt32BE(header, 0);
      prefix.writeUInt32BE(body, 4);
      const push = () => new FrameReader().push(prefix);

      if (8 + header + body > MAX_REQUEST_BYTES) expect(push).toThrow(/over the limit/);
      else expect(push()).toEqual([]);
    }),
    seeded(300),
  );
});
