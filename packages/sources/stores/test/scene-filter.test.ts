import { expect, test } from "vitest";
import { regionTest } from "../src/scene/filter.ts";

test("a region that is asked for by its place must have both coordinates", () => {
  const isWanted = regionTest({ region: "1000, 1001" });
  const at = (x, y) => isWanted({ name: null, x, y });
  expect([at(1000, 1001), at(1000, 1000), at(1001, 1001), at(1001, 1000)]).toEqual([true, false, false, false]);
});
