import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { findDuplicates } from "../src/duplicates.ts";
import { BRICKS, cacheOf, nodeHashing, openCache, texture } from "./read.ts";

test("only whole assets with the same bytes under different UUIDs are duplicates", async () => {
  const other = { bytes: BRICKS.with(1500, BRICKS[1500] ^ 1) };
  const cache = cacheOf(
    ...[texture(0, other), texture(1, other), texture(2), texture(3), texture(4), texture(4)],
    ...[
      texture(5, { held: 900 }),
      texture(6, { held: 900 }),
      texture(7, { bytes: BRICKS.with(1501, BRICKS[1501] ^ 1) }),
    ],
  );
  const group = (...numbers) => ({
    bytes: BRICKS.length,
    uuids: numbers.map(madeUuid).sort(),
    spareBytes: (numbers.length - 1) * BRICKS.length,
  });
  expect(await findDuplicates(openCache(cache), nodeHashing, {})).toMatchObject({
    groups: [group(2, 3, 4), group(0, 1)],
    compared: 7,
    incomplete: 2,
  });
});
