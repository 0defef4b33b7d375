import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openInputs } from "@gridlens/cache";
import { matchReport, readQuery, searchPictures } from "@gridlens/imaging";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { blotches } from "@gridlens/testing/pictures";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { FingerprintFile, fingerprintFolder } from "../src/match/fingerprint-file.ts";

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
  expect(page).toMatch(/1 stamped by someone else.*a claim, not proof.*No hit among/s);
});

test("another body behind the same head and length gets its own fingerprint", async () => {
  const fingerprints = scratchFolder();
  await search(BRICKS, cacheOf([{ bytes: Buffer.from(BRICKS).fill(0, 600, BRICKS.length - 2) }]), { fingerprints });
  const sound = cacheOf([{ bytes: BRICKS }]);
  expect(await search(BRICKS, sound, { fingerprints })).toMatchObject({ known: 0, hits: { length: 1 } });
  expect(await search(BRICKS, sound, { fingerprints })).toMatchObject({ known: 1, hits: { length: 1 } });
});
