import { makeTextureEntry } from "@gridlens/testing/scene";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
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
