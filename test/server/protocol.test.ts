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

test("refuses a huge frame from its first bytes, and a header that is no object", () => {
  expect(() => new FrameReader().push(Buffer.from("GET / HTTP/1.1"))).toThrow(/over the limit/);
  for (const header of [[], "text", null]) {
    expect(() => new FrameReader().push(encodeFrame({ header, body: "" }))).toThrow(FrameError);
  }
  expect(() => new FrameReader().push(Buffer.from("0000000100000000ff", "hex"))).toThrow(FrameError);
});
