import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openCache, openInputs } from "@gridlens/cache";
import { decodeTexture } from "@gridlens/decoder";
import { matchReport, readQuery, searchPictures, thumbnailOf } from "@gridlens/imaging";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { FingerprintFile, fingerprintFolder } from "../src/match/fingerprint-file.ts";
import { blotches, open, png } from "./pictures.ts";

const [BRICKS, LEAF, MARBLE] = ["bricks.j2c", "leaf.j2c", "marble-lossless.j2c"].map((name) =>
  readFixture("textures", name),
);
const TEXTURES = fixturePath("textures");
const cacheOf = (textures) =>
  makeTextureCache(
    scratchFolder(),
    textures.map((each, n) => ({ uuid: madeUuid(n), ...each })),
  );

function folderOf(files) {
  const folder = scratchFolder();
  writeTree(folder, files);
  return folder;
}

async function search(image, path, options) {
  const query = await readQuery("query", await image);
  const result = await searchPictures([query], openInputs([path]), { fingerprints: null, jobs: 1, ...options });
  return { ...result, query, hits: result.matches[0].hits.map(({ record }) => record) };
}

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
  expect(await search(BRICKS, folder, { jobs: 2 })).toMatchObject({ searched: 1, unreadable: 2, hits: { length: 1 } });
});

test("a search can be stopped", async () => {
  await expect(search(BRICKS, TEXTURES, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
});

describe("kept fingerprints", () => {
  const fileIn = (folder) => join(folder, readdirSync(folder)[0]);

  test("give the same hits in a large cache, with or without a filter, and only what is new is decoded", async () => {
    const quick = { fingerprints: scratchFolder(), quick: true };
    const texture = (bytes, n) => ({ bytes: withComments(bytes, `a=${madeUuid(n)}`), held: 1000 + n });
    const textures = Array.from({ length: 600 }, (_, n) => texture(n % 200 === 130 ? BRICKS : LEAF, n));
    const cache = cacheOf(textures);
    const first = await search(BRICKS, cache, quick);
    expect(first).toMatchObject({ searched: 600, known: 0, hits: { length: 3 } });
    expect(await search(BRICKS, cache, quick)).toMatchObject({
      searched: 600,
      known: 600,
      hits: first.hits,
    });
    const filter = { maxBytes: 1199 };
    expect(await search(BRICKS, cache, { ...quick, filter })).toMatchObject({
      searched: 200,
      hits: [{ slot: 130 }],
    });
    const changed = await search(BRICKS, cacheOf(textures.with(400, { bytes: BRICKS })), quick);
    expect([changed.known, changed.hits[0].slot]).toEqual([599, 400]);
  });

  test("go by content, not by name", async () => {
    const fingerprints = scratchFolder();
    const folder = folderOf({ "a.j2c": LEAF, "b.j2c": MARBLE });
    await search(BRICKS, folder, { fingerprints });
    writeTree(folder, { "a.j2c": BRICKS, "b.j2c": LEAF });
    expect(await search(BRICKS, folder, { fingerprints })).toMatchObject({
      known: 1,
      hits: [{ path: join(folder, "a.j2c") }],
    });
  });

  test.each([
    ["emptied", () => ""],
    ["cut short", (bytes) => bytes.subarray(0, -9)],
    ["changed in one byte", (bytes) => bytes.with(500, bytes[500] ^ 1)],
    ["zeroed", (bytes) => bytes.fill(0, 24)],
    ["of another version", (bytes) => bytes.with(22, 0x30)],
  ])("are rebuilt when their file is %s", async (_, damage) => {
    const fingerprints = scratchFolder();
    const { hits } = await search(BRICKS, TEXTURES, { fingerprints });
    writeFileSync(fileIn(fingerprints), damage(readFileSync(fileIn(fingerprints))));
    const warnings = [expect.stringContaining("is rebuilt")];
    expect(await search(BRICKS, TEXTURES, { fingerprints })).toMatchObject({ hits, known: 0, warnings });
    expect(await search(BRICKS, TEXTURES, { fingerprints })).toMatchObject({ hits, known: 8, warnings: [] });
  });

  test("are never put in the source, and a place that refuses them is only a warning", async () => {
    const folder = folderOf({ "a.j2c": BRICKS });
    const inside = await search(BRICKS, folder, { fingerprints: join(folder, "kept") });
    expect([inside.warnings, readdirSync(folder)]).toEqual([[expect.stringContaining("lies inside")], ["a.j2c"]]);
    const refused = await search(BRICKS, TEXTURES, { fingerprints: join(folder, "a.j2c", "kept") });
    expect(refused).toMatchObject({ hits: { length: 1 }, warnings: [expect.stringContaining("cannot be kept")] });
  });

  test("are cut back to those in use when the others have grown large", () => {
    const folder = scratchFolder();
    const old = new FingerprintFile(folder);
    for (const key of [1, 2, 3]) old.add(key, Buffer.alloc(100, key));
    old.flush();
    const pruning = new FingerprintFile(folder);
    pruning.get(2);
    pruning.add(4, Buffer.alloc(100, 4));
    pruning.prune(150);
    const left = new FingerprintFile(folder);
    expect([[1, 2, 3, 4].map((key) => left.get(key)?.[0]), left.warnings]).toEqual([[undefined, 2, undefined, 4], []]);
  });

  test("lie in the system's place for a user's caches", () => {
    const place = scratchFolder();
    expect(fingerprintFolder({ LOCALAPPDATA: place }, "win32")).toBe(join(place, "gridlens", "Cache"));
    expect(fingerprintFolder({ XDG_CACHE_HOME: place }, "linux")).toBe(join(place, "gridlens"));
    expect(fingerprintFolder({}, "darwin")).toContain(join("Library", "Caches", "gridlens"));
  });
});

test("the report shows each pair, loads nothing, and keeps names as text", async () => {
  const markup = '<script>alert("x")</script>';
  const images = { [markup]: BRICKS, [`${markup} absent`]: await blotches(1) };
  const queries = await Promise.all(Object.entries(images).map(([name, bytes]) => readQuery(name, bytes)));
  const result = await searchPictures(queries, openInputs([TEXTURES]), { fingerprints: null, mine: [madeUuid(0)] });
  Object.assign(result.matches[0].hits[0].record, { uploaderName: markup, path: markup });
  const page = await matchReport(result, { sources: [markup], bytesOf: ({ name }) => images[name] });
  expect(page).not.toContain("<script");
  expect(page.match(/&lt;script&gt;|&#60;script&#62;/g)).toHaveLength(5);
  expect(page.match(/(?<=src=")[^,]*/g)).toEqual(["data:image/webp;base64", "data:image/webp;base64"]);
  expect(page).toMatch(/1 stamped by someone else.*a claim, not proof.*Not found/s);
});
