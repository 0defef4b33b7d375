import { carveAssets } from "@gridlens/assets";
import { sourceOf } from "@gridlens/core";
import { readFixture, seededRandom } from "@gridlens/testing";
import * as made from "@gridlens/testing/assets";
import fc from "fast-check";
import { expect, test } from "vitest";

const UUID = "00112233-4455-6677-8899-aabbccddeeff";
const texture = readFixture("textures/leaf.j2c");
const PAYLOADS = [
  ...[
    texture,
    readFixture("textures/planks.jp2"),
    made.makeAnimation(),
    made.makeMesh(),
    made.makeOgg(1),
    made.makeWav(0.01),
  ],
  ...[
    made.makeWearable(),
    made.makeGesture(),
    made.makeLandmark(UUID),
    made.makeMaterial(UUID),
    made.makeSettings(UUID),
  ],
  made.makeNotecard(`A notecard may quote\n${made.makeWearable()}`),
];

function carve(...parts) {
  const space = Buffer.concat(parts);
  return [...carveAssets(sourceOf(space))].map(({ offset, length, exact }) => ({
    bytes: space.subarray(offset, offset + length),
    exact,
  }));
}

test("finds payloads in any order and at any alignment, to the byte", () => {
  const placed = fc.array(fc.tuple(fc.constantFrom(...PAYLOADS), fc.nat(40), fc.constantFrom(0, 0xaa)), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(placed, (items) => {
      const found = carve(...items.flatMap(([bytes, gap, filler]) => [Buffer.alloc(gap, filler), bytes]));
      expect(found.map(({ bytes, exact }) => exact && PAYLOADS.findIndex((each) => each.equals(bytes)))).toEqual(
        items.map(([bytes]) => PAYLOADS.indexOf(bytes)),
      );
    }),
  );
});

test("finds a payload whose signature spans two reads", () => {
  for (const payload of PAYLOADS.slice(0, 3)) {
    for (let back = 0; back < 6; back++)
      expect(carve(Buffer.alloc(2 ** 20 - back), payload).map(({ bytes }) => bytes.length)).toEqual([payload.length]);
  }
});

test("a partial texture ends where its data does, and does not swallow what follows", () => {
  const partial = texture.subarray(0, 1500);
  expect(carve(partial, Buffer.alloc(100), texture)).toEqual([
    { bytes: partial, exact: false },
    { bytes: texture, exact: true },
  ]);
});

test("finds nothing in noise", () => {
  const random = seededRandom(1);
  expect(carve(Buffer.from(Array.from({ length: 2 ** 21 }, () => random(256))))).toEqual([]);
});
