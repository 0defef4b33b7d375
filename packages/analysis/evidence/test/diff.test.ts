import { expect, test } from "vitest";
import { diffCaches } from "../src/index.ts";
import { BRICKS, cacheOf, collect, openCache, texture } from "./read.ts";

test("diff goes by UUID, and by the row in use", async () => {
  const other = Buffer.from(BRICKS);
  other[1500] ^= 1;
  const before = cacheOf(texture(0), texture(1, { held: 700 }), texture(2), texture(3), texture(4), texture(5));
  const after = cacheOf(
    texture(5, { deleted: true }),
    texture(6),
    texture(4, { bytes: other }),
    texture(3, { deleted: true }),
    texture(1),
    texture(0),
    texture(5),
  );
  const changes = await collect(diffCaches(openCache(before), openCache(after)));
  expect(Object.fromEntries(changes.map(({ uuid, change }) => [Number(uuid.at(-1)), change]))).toEqual({
    1: "grown",
    2: "removed",
    3: "deleted",
    4: "changed",
    6: "added",
  });
});
