import { join } from "node:path";
import { openCache } from "@gridlens/cache";
import { decodeTexture } from "@gridlens/decoder";
import { thumbnailOf } from "@gridlens/pixels";
import { fixturePath } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { blotches, open, png } from "@gridlens/testing/pictures";
import { madeUuid } from "@gridlens/testing/texture-cache";
import sharp from "sharp";
import { expect, test } from "vitest";
import { BRICKS, cacheOf, folderOf, LEAF, MARBLE, search } from "./search.ts";

const TEXTURES = fixturePath("textures");

test.each([
  ["none", (image) => image],
  ["flip", (image) => image.flop()],
  ["flip-vertical", (image) => image.flip()],
  ["rotate-90", (image) => image.rotate(90)],
  ["rotate-180", (image) => image.rotate(180)],
  ["rotate-270", (image) => image.rotate(270)],
  ["transpose", (image) => image.flip().rotate(90)],
  ["transverse", (image) => image.flop().rotate(90)],
])("a copy is found, and its change is named %s", async (transform, change) => {
  const original = await blotches(1);
  const folder = folderOf({ "copy.png": await change(sharp(original)).toBuffer(), "other.png": await blotches(2) });
  expect((await search(original, folder)).hits).toMatchObject([
    { path: join(folder, "copy.png"), transform, score: 1 },
  ]);
});

test.each([
  ["another aspect", (image) => image.resize(300, 110, { fit: "fill" }).png()],
  ["JPEG at 75", (image) => image.jpeg({ quality: 75 })],
  ["15% more light", (image) => image.linear(1.15, 0).png()],
  ["15% less light", (image) => image.linear(0.85, 0).png()],
  ["a tint of 15%", (image) => image.linear([0.85, 1, 1.15], [0, 0, 0]).png()],
])("a texture is found after %s, whole or in part", async (_, edit) => {
  const cache = cacheOf([{ bytes: LEAF }, { bytes: BRICKS, held: 1536 }, { bytes: BRICKS }, { bytes: MARBLE }]);
  expect((await search(edit(open(decodeTexture(BRICKS))).toBuffer(), cache)).hits).toMatchObject([
    { uuid: madeUuid(2), evidence: "complete", weak: false, transform: "none" },
    { uuid: madeUuid(1), evidence: "partial", weak: false, transform: "none" },
  ]);
});

test.each(["black", "white"])("a cut-out is found after it was flattened on %s", async (background) => {
  const flattened = open(decodeTexture(LEAF)).flatten({ background }).jpeg().toBuffer();
  expect((await search(flattened, TEXTURES)).hits).toMatchObject([{ path: join(TEXTURES, "leaf.j2c") }]);
});

test("where only the head is held, the thumbnail finds it, and the hit is weak", async () => {
  // The head is that of another picture, so nothing but the thumbnail can match.
  const thumbnail = {
    width: 16,
    height: 16,
    components: 3,
    data: await sharp(await blotches(1))
      .resize(16)
      .raw()
      .toBuffer(),
  };
  const cache = cacheOf([
    { bytes: BRICKS, held: 600, thumbnail },
    { bytes: BRICKS, thumbnail },
  ]);
  expect((await search(blotches(1), cache)).hits).toMatchObject([
    { slot: 0, evidence: "thumbnail", weak: true, transform: "none" },
  ]);
  const shown = [];
  for await (const entry of openCache(cache).entries()) shown.push(thumbnailOf(entry, 64).width);
  expect(shown).toEqual([16, 64]);
});

test("a picture that is not there gets no hit", async () => {
  expect(await search(blotches(3), TEXTURES)).toMatchObject({
    hits: [],
    searched: 8,
    failures: [],
    query: { tooPlain: false },
  });
});

test.each([
  ["one colour", () => [0x26, 0x96, 0x1a]],
  ["a faint grain", (x, y) => [120 + ((x * y) % 2), 120, 120]],
  ["a gradient", (x) => [4 * x, 4 * x, 4 * x]],
  ["nothing visible", () => [0, 0, 0, 0]],
])("a query of %s is too plain, and does not even match its copy", async (_, painter) => {
  const image = await png(64, 64, painter);
  expect(await search(image, folderOf({ "copy.png": image }))).toMatchObject({ query: { tooPlain: true }, hits: [] });
});

test("limit, minScore and mine shape the hits", async () => {
  const by = (n) => ({ bytes: withComments(BRICKS, `a=${madeUuid(n)}&z=20200101000000`) });
  const cache = cacheOf([by(7), by(8), { bytes: withComments(BRICKS) }, { bytes: BRICKS, held: 1000 }]);
  const { hits, matches } = await search(BRICKS, cache, { limit: 3, mine: [madeUuid(7)] });
  expect([hits.map(({ mine }) => mine), matches[0].more]).toEqual([[true, false, null], true]);
  expect((await search(BRICKS, cache, { minScore: 0.97 })).hits).toHaveLength(3);
});

test("what holds no picture is counted, and the search goes on", async () => {
  const folder = folderOf({ "a.png": Buffer.from("no picture"), "b.j2c": BRICKS.subarray(0, 30), "c.j2c": BRICKS });
  expect(await search(BRICKS, folder)).toMatchObject({ searched: 1, unreadable: 2, hits: { length: 1 } });
});

test("a search can be stopped", async () => {
  await expect(search(BRICKS, TEXTURES, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
});
