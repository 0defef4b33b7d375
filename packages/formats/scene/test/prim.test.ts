import {
  makeAlchemyOverrides,
  makeAlchemyRegionCache,
  makeObjectUpdate,
  makeOverrides,
  makeRegionCache,
  makeTextureEntry,
} from "@gridlens/testing/scene";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { parseMaterialOverrides, parseObjectUpdate, parseRegionCache } from "../src/index.ts";
import { placeChild } from "../src/prim/placement.ts";
import { readTextureEntry } from "../src/prim/texture-entry.ts";

test("a child turns with its root about every axis", () => {
  // A third of a turn about the diagonal takes east to north, north to up, and up to east.
  expect(placeChild([10, 20, 30], [0.5, 0.5, 0.5, 0.5], [1, 2, 4])).toEqual([14, 21, 32]);
});

test("a texture on the first face that a prim lacks is a leftover", () => {
  const references = [];
  readTextureEntry(makeTextureEntry({ faces: { 5: id(1), 6: id(2) } }), { faceCount: 6, materials: false }, references);
  expect(references).toEqual([
    { asset: id(1), role: "face", faces: [5] },
    { asset: id(2), role: "face", faces: [6], leftover: true },
  ]);
});

/** A cached prim's flags, the end of its fixed part, and its shape where no optional field comes before that. */
const AT = { flags: 64, optional: 84, shape: 85 };

test("the spin of a prim comes before its parent, and moves nothing", () => {
  const still = makeObjectUpdate({ uuid: id(1), parent: 7, hoverText: "Hello", texture: id(2) });
  const spin = Buffer.from(Float32Array.of(0.5, 1, 2).buffer);
  const spinning = Buffer.concat([still.subarray(0, AT.optional), spin, still.subarray(AT.optional)]);
  spinning[AT.flags] |= 0x80;
  expect(parseObjectUpdate(spinning)).toMatchObject({
    parent: 7,
    prim: { hoverText: "Hello", references: [{ asset: id(2) }] },
  });
});

test.each([
  ["a box", {}, 6],
  ["a hollow box", { hollow: 20_000 }, 7],
  ["a box with a corner cut", { begin: 5000 }, 8],
  ["half a box", { begin: 25_000 }, 6],
  ["a hollow box cut at both ends", { begin: 12_500, end: 20_000, hollow: 1 }, 7],
])("%s has its number of faces", (_, { begin = 0, end = 0, hollow = 0 }, count) => {
  const body = makeObjectUpdate({ uuid: id(1), faces: { [count - 1]: id(2), [count]: id(3) } });
  for (const [index, value] of [begin, end, hollow].entries()) body.writeUInt16LE(value, AT.shape + 17 + 2 * index);
  expect(parseObjectUpdate(body).prim.references.map(({ leftover }) => leftover)).toEqual([undefined, true]);
});

const bodies = [makeObjectUpdate({ uuid: id(1), localId: 5 })];
const overridesIn = (linkSets) => linkSets[0].root.references.map(({ asset, faces }) => [asset, faces]);

test("overrides apply only to the visit that they were saved with", () => {
  const overrides = parseMaterialOverrides(makeOverrides(5, 2, id(2)));
  expect(overridesIn(parseRegionCache(makeRegionCache(bodies), { overrides }))).toEqual([[id(2), [2]]]);
  const stale = { ...overrides, cacheId: id(9) };
  expect(overridesIn(parseRegionCache(makeRegionCache(bodies), { overrides: stale }))).toEqual([]);
});

test("Alchemy's overrides are read, from a file of their own and from the region's", () => {
  const overrides = parseMaterialOverrides(makeAlchemyOverrides(5, 2, id(2)));
  expect(overridesIn(parseRegionCache(makeRegionCache(bodies), { overrides }))).toEqual([[id(2), [2]]]);
  const region = makeAlchemyRegionCache(bodies, 5, 3, id(3));
  expect(overridesIn(parseRegionCache(region))).toEqual([[id(3), [3]]]);
  expect(() => parseRegionCache(region.subarray(0, -3))).toThrow(expect.objectContaining({ code: "truncated" }));
});
