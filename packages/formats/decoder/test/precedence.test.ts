// Which segment prevails where several set a component's coding or quantisation (A.6): a tile's before the main
// header's, and within each, COC and QCC before COD and QCD.
import { decodeTexture } from "@gridlens/decoder";
import { readFixture } from "@gridlens/testing";
import { mainHeader, segment } from "@gridlens/testing/codestream";
import { describe, expect, test } from "vitest";

const original = readFixture("textures", "marble-lossless.j2c");
const { segments, sot } = mainHeader(original);
const SOT_LENGTH = 12;

/** The original, with other segments in place of its own `marker`. It has one tile-part. */
function rebuilt(marker, inMain, inTile) {
  const kept = segments.filter((each) => each.readUInt16BE(0) !== marker);
  const part = Buffer.concat([
    original.subarray(sot, sot + SOT_LENGTH),
    ...inTile,
    original.subarray(sot + SOT_LENGTH, -2),
  ]);
  part.writeUInt32BE(part.length, 6);
  return Buffer.concat([original.subarray(0, 2), ...kept, ...inMain, part, original.subarray(-2)]);
}

describe.each([
  // The wrong COD has code-blocks of 4 by 4.
  {
    names: ["COD", "COC"],
    forAll: 0xff52,
    forOne: 0xff53,
    spoil: (body) => body.fill(0, 6, 8),
    own: (body) => [0, ...body.subarray(5)],
  },
  {
    names: ["QCD", "QCC"],
    forAll: 0xff5c,
    forOne: 0xff5d,
    spoil: (body) => body.fill(15 << 3, 1),
    own: (body) => body,
  },
])("$names", ({ names: [all, one], forAll, forOne, spoil, own }) => {
  const right = segments.find((each) => each.readUInt16BE(0) === forAll).subarray(4);
  const wrong = spoil(Buffer.from(right));
  const expected = decodeTexture(original);
  const toAll = (body) => [segment(forAll, body)];
  const toEach = (body) =>
    Array.from({ length: expected.components }, (_, index) => segment(forOne, [index, ...own(body)]));
  const isRight = (inMain, inTile) =>
    Buffer.compare(decodeTexture(rebuilt(forAll, inMain, inTile)).data, expected.data) === 0;

  test.each([
    [`the main ${one} wins over the main ${all}`, (winner, loser) => [[...toAll(loser), ...toEach(winner)], []]],
    [
      `a tile's ${all} wins over the main ${one}`,
      (winner, loser) => [[...toAll(loser), ...toEach(loser)], toAll(winner)],
    ],
    [`a tile's ${one} wins over its ${all}`, (winner, loser) => [toAll(loser), [...toEach(winner), ...toAll(loser)]]],
  ])("%s", (_name, arrange) => {
    expect(isRight(...arrange(right, wrong))).toBe(true);
    expect(isRight(...arrange(wrong, right))).toBe(false);
  });
});
