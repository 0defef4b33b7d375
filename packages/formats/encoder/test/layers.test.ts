import { expect, test } from "vitest";
import { viewerLayerBytes } from "../src/viewer.ts";

test.each([
  [16, 16, [Infinity]],
  [32, 4, [600, Infinity]],
  [4, 32, [600, Infinity]],
])("a lossless picture of %i by %i has one layer only if both sides are under 32", (width, height, totals) => {
  expect(viewerLayerBytes({ width, height, components: 3 }, true)).toEqual(totals);
});
