import { decodeTexture } from "@gridlens/decoder";
import { readFixture } from "@gridlens/testing";
import { expect, test } from "vitest";

function box(type, ...contents) {
  const bytes = Buffer.concat([Buffer.from(`....${type}`), ...contents.map((each) => Buffer.from(each))]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

const color = (space) => box("colr", [1, 0, 0, 0, 0, 0, space]);
const jp2 = (codestream, ...boxes) =>
  Buffer.concat([box("jP  ", [13, 10, 0x87, 10]), box("jp2h", ...boxes), box("jp2c", codestream), box("xml ", "<a/>")]);

/** Every pixel is 70, 2, 2. */
const dark = readFixture("textures", "dark.j2c");
const firstPixel = (bytes) => [...decodeTexture(bytes).data.subarray(0, 3)];

test("a JP2 file gives the picture of its codestream", () => {
  const bytes = jp2(dark, color(16));
  expect(decodeTexture(bytes)).toEqual({ ...decodeTexture(dark), bytesUsed: bytes.length });
});

test("channels are put in the order that the file defines", () => {
  const blueGreenRed = box("cdef", [0, 3], [0, 0, 0, 0, 0, 3], [0, 1, 0, 0, 0, 2], [0, 2, 0, 0, 0, 1]);
  expect(firstPixel(jp2(dark, color(16), blueGreenRed))).toEqual([2, 2, 70]);
});

test("sYCC becomes RGB", () => {
  expect(firstPixel(jp2(dark, color(18)))).toEqual([0, 203, 0]);
});

test.each([
  ["palette", box("pclr", [0, 1, 1, 7, 0])],
  ["CMYK", color(12)],
])("a file with %s colours is refused by name", (name, extra) => {
  const refusal = expect.objectContaining({ code: "unsupported", message: expect.stringContaining(name) });
  expect(() => decodeTexture(jp2(dark, extra))).toThrow(refusal);
});
