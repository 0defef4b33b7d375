import { expect, test } from "vitest";
import { classifyAlpha } from "../src/alpha.ts";
import { imageOf } from "./pictures.ts";

test.each([
  [0, 255, "mask"],
  [220, 255, "blend"],
  [0, 20, "blend"],
])("halves of alpha %i and %i are a %s: a mask must both hide and show", (left, right, kind) => {
  expect(classifyAlpha(imageOf(16, 16, (x) => [90, 90, 90, x < 8 ? left : right]).pixels)).toBe(kind);
});
