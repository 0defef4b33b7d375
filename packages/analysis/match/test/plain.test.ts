import { join } from "node:path";
import { encodeTexture } from "@gridlens/encoder";
import { fixturePath, readFixture } from "@gridlens/testing";
import { blotches, open, paint } from "@gridlens/testing/pictures";
import sharp from "sharp";
import { expect, test } from "vitest";
import { BRICKS, cacheOf, folderOf, search } from "./search.ts";

const SHAPES = {
  triangle: '<path d="M256 60L460 440H52z" fill="#c22"/>',
  disc: '<circle cx="256" cy="256" r="180"/>',
  // The word HOT is drawn with lines, so that no font is needed.
  word: '<path d="M60 190v130m90-130v130m-90-65h90M350 190h110m-55 0v130M250 190a52 65 0 1 0 1 0" fill="none" stroke="#000" stroke-width="22"/>',
};
const drawn = (shape, ground = "white") =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512"><rect width="512" height="512" fill="${ground}"/>${shape}</svg>`,
    ),
  );

test.each(Object.keys(SHAPES))("a %s is too plain, however it is saved", async (name) => {
  const files = [
    drawn(SHAPES[name]).png(),
    drawn(SHAPES[name], "none").png(),
    drawn(SHAPES[name]).resize(200).jpeg({ quality: 70 }),
    drawn(SHAPES[name]).resize(64).png(),
  ];
  for (const file of files) {
    const image = await file.toBuffer();
    expect(await search(image, folderOf({ "copy.png": image }))).toMatchObject({ query: { tooPlain: true }, hits: [] });
  }
});

test("a disc with a picture in it is searched for, and finds its copy but not the plain disc", async () => {
  const picture = await sharp(await blotches(1))
    .resize(24)
    .resize(512)
    .linear(0.5, 0)
    .toBuffer();
  const disc = await drawn(SHAPES.disc, "none").png().toBuffer();
  const cutOut = await sharp(picture)
    .composite([{ input: disc, blend: "dest-in" }])
    .png()
    .toBuffer();
  const eye = await sharp(cutOut).flatten({ background: "white" }).png().toBuffer();
  const folder = folderOf({
    "copy.png": eye,
    "disc.png": await drawn(SHAPES.disc.replace("/>", ' fill="#3c3c3c"/>')).png().toBuffer(),
  });
  for (const quick of [true, false])
    expect((await search(eye, folder, { quick })).hits).toMatchObject([{ path: join(folder, "copy.png") }]);
});

test("a head that holds only a blur is no hit, and counts as compared roughly", async () => {
  const glow = (side, grain) =>
    paint(side, side, (x, y) => {
      const [u, v] = [(x + 0.5) / side, (y + 0.5) / side];
      const light =
        110 +
        45 * Math.cos(3 * Math.PI * u) * Math.cos(Math.PI * v) +
        35 * Math.cos(2 * Math.PI * v) +
        20 * Math.cos(Math.PI * u) +
        6 * Math.cos(4 * Math.PI * u) * Math.cos(3 * Math.PI * v);
      return new Array(3).fill(light + grain * Math.sin(x * 0.5) * Math.sin(y * 0.45));
    });
  const cache = cacheOf([
    { bytes: encodeTexture(glow(64, 0), { lossless: true }), held: 600, thumbnail: glow(16, 0) },
    { bytes: BRICKS },
  ]);
  const query = open(glow(128, 14)).png().toBuffer();
  expect(await search(query, cache, { minScore: 0.5 })).toMatchObject({
    query: { tooPlain: false },
    hits: [],
    searched: 2,
    rough: 1,
  });
});

test("a sculpt map finds its copy, which is invisible everywhere, and the other way round", async () => {
  const folder = fixturePath("cases", "pictures", "sculpt-hidden");
  const [shown, hidden] = [["rock.png"], ["grid", "rock.j2c"]].map((path) =>
    readFixture("cases", "pictures", "sculpt-hidden", ...path),
  );
  expect((await search(shown, join(folder, "grid"))).hits).toHaveLength(1);
  expect((await search(hidden, folderOf({ "rock.png": shown }))).hits).toHaveLength(1);
});
