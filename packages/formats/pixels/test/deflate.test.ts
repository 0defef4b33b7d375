import { constants, deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { deflateRows } from "../src/formats/deflate.ts";

let seed = 1;
const random = (below) => {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
};
const bytesOf = (length, byteAt) => Buffer.from(Uint8Array.from({ length }, (_, at) => byteAt(at)));
const small = () => random(5) + random(5) - 4;

test.each([
  ["noise", () => random(256)],
  ["small differences", small],
  ["zeros", () => 0],
  ["the largest bytes, which strain the checksum", () => 255],
  ["a repeated pixel", (at) => at % 4],
  ["counts that would need long codes", () => Math.clz32(random(2 ** 30))],
  ["noise that the sample does not see", (at) => ((at - 4) % 3584 < 512 ? 0 : random(256))],
])("zlib reads back %s", (_, byteAt) => {
  for (const length of [0, 1, 3, 4, 7, 8, 12, 3839, 3840, 3845, 70_001]) {
    const rows = bytesOf(length, byteAt);
    expect(inflateSync(deflateRows(rows)).equals(rows), `${length} bytes`).toBe(true);
  }
});

test("zlib reads back runs of every length", () => {
  const rows = Buffer.concat(Array.from({ length: 600 }, (_, run) => Buffer.concat([Buffer.alloc(run), Buffer.of(9)])));
  const packed = deflateRows(rows);
  expect(inflateSync(packed).equals(rows)).toBe(true);
  expect(packed.length).toBeLessThan(rows.length / 20);
});

test("small differences take hardly more room than zlib gives them", () => {
  const rows = bytesOf(200_000, small);
  expect(deflateRows(rows).length).toBeLessThan(1.08 * deflateSync(rows, { strategy: constants.Z_RLE }).length);
});
