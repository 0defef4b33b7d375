import { withComments } from "@gridlens/testing/codestream";
import { blotches, open } from "@gridlens/testing/pictures";
import { madeUuid } from "@gridlens/testing/texture-cache";
import sharp from "sharp";
import { expect, test } from "vitest";
import { BRICKS, cacheOf, folderOf, search } from "./search.ts";

const area = (...values) =>
  Object.fromEntries(["x", "y", "width", "height"].map((name, i) => [name, expect.closeTo(values[i], 1)]));

async function hitsAmong(query, copy, options) {
  return (await search(query, folderOf({ "copy.png": await copy, "other.png": await blotches(9) }), options)).hits;
}

async function atlas(...seeds) {
  const cells = await Promise.all(seeds.map(blotches));
  return sharp({ create: { width: 256, height: 256, channels: 3, background: "#000" } })
    .composite(cells.map((input, i) => ({ input, left: 128 * (i & 1), top: 64 * (i & 2) })))
    .png()
    .toBuffer();
}

test("a turned crop is found and placed, but not by a quick search", async () => {
  const crop = await sharp(await blotches(1))
    .extract({ left: 32, top: 0, width: 96, height: 80 })
    .toBuffer();
  const turned = sharp(crop).rotate(90).toBuffer();
  expect(await hitsAmong(blotches(1), turned)).toMatchObject([
    { kind: "crop", transform: "rotate-90", inQuery: area(0.25, 0, 0.75, 0.625), inFound: area(0, 0, 1, 1) },
  ]);
  expect(await hitsAmong(blotches(1), turned, { quick: true })).toEqual([]);
});

test("a quarter of an atlas is found both ways round, and a tiling is named", async () => {
  const [packed, quarter] = [atlas(2, 1, 3, 4), area(0.5, 0, 0.5, 0.5)];
  expect(await hitsAmong(blotches(1), packed)).toMatchObject([{ kind: "inset", inFound: quarter }]);
  expect(await hitsAmong(packed, blotches(1))).toMatchObject([{ kind: "crop", inQuery: quarter }]);
  expect(await hitsAmong(blotches(5), packed)).toEqual([]);
  expect(await hitsAmong(blotches(1), atlas(1, 1, 1, 1))).toMatchObject([{ kind: "tiled" }]);
});

test("a part is common from three uploaders up, besides one's own", async () => {
  const cache = cacheOf([1, 2, 3].map((n) => ({ bytes: withComments(BRICKS, `a=${madeUuid(n)}&z=20200101000000`) })));
  const commonTo = async (options) => (await search(BRICKS, cache, options)).hits.map((hit) => hit.commonTo);
  expect(await commonTo({})).toEqual([3, 3, 3]);
  expect(await commonTo({ mine: [madeUuid(1)] })).toEqual([null, null, null]);
});

test("a part that agrees only loosely is no hit, unless a lower score is asked for", async () => {
  const [mine, other] = await Promise.all(
    [1, 7].map(async (seed) =>
      sharp(await blotches(seed))
        .raw()
        .toBuffer(),
    ),
  );
  const mixed = open({
    width: 128,
    height: 128,
    components: 3,
    data: mine.map((value, at) => 0.48 * value + 0.52 * other[at]),
  });
  const crop = await mixed.extract({ left: 32, top: 0, width: 96, height: 80 }).png().toBuffer();
  const [loose] = await hitsAmong(blotches(1), crop, { minScore: 0.5 });
  expect(loose.kind).toBe("crop");
  expect(loose.score).toBeLessThan(0.76);
  expect(await hitsAmong(blotches(1), crop)).toEqual([]);
});
