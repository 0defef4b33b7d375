import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { openInputs } from "@gridlens/cache";
import { decodeTexture } from "@gridlens/decoder";
import { convertTexture, exportTextures, readQuery, searchPictures, writeImage } from "@gridlens/imaging";
import { queryOf, searchCache } from "@gridlens/match";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";

const BRICKS = readFixture("textures", "bricks.j2c");
const TEXTURES = fixturePath("textures");
const PIXELS = decodeTexture(BRICKS);
const recordsOf = ({ matches }) => matches[0].hits.map(({ record }) => record);

test("a search with neither threads nor storage gives the same hits", async () => {
  const bare = await searchCache([queryOf("q", PIXELS)], openInputs([TEXTURES]));
  const full = await searchPictures([await readQuery("q", BRICKS)], openInputs([TEXTURES]), { fingerprints: null });
  expect(recordsOf(bare)).toMatchObject([{ path: join(TEXTURES, "bricks.j2c") }]);
  expect(recordsOf(bare)).toEqual(recordsOf(full));
});

test("an empty fingerprint that was kept is made again", async () => {
  const added = [];
  const kept = { size: 1, checksum: () => 1, get: () => new Uint8Array(), add: (_, made) => added.push(made) };
  const result = await searchCache([queryOf("q", PIXELS)], openInputs([TEXTURES]), {}, { kept });
  expect([result.searched, recordsOf(result).length, added.length]).toEqual([8, 1, 8]);
});

test("without WebAssembly a search fails, and spoils no later one", async () => {
  const fingerprints = scratchFolder();
  const script = `
    import { openInputs } from "@gridlens/cache";
    import { queryOf } from "@gridlens/match";
    import { searchPictures } from "@gridlens/imaging";
    delete globalThis.WebAssembly;
    const data = Uint8Array.from({ length: 4096 }, (_, i) => (i * i) % 251);
    const query = queryOf("q", { width: 64, height: 64, components: 1, data });
    await searchPictures([query], openInputs([process.argv[1]]), { jobs: 1, fingerprints: process.argv[2] });`;
  const args = ["--input-type=module", "-e", script, TEXTURES, fingerprints];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("ing needs WebAssembly with SIMD")]);
  const later = await searchPictures([queryOf("q", PIXELS)], openInputs([TEXTURES]), { jobs: 1, fingerprints });
  expect([later.searched, later.known, recordsOf(later).length]).toEqual([8, 0, 1]);
});

test.each([
  ["a format", () => writeImage(PIXELS, "bmp")],
  ["a quality", () => writeImage(PIXELS, "jpeg", { quality: 0 })],
  ["too few samples", () => writeImage({ ...PIXELS, data: new Uint8Array(3) }, "png")],
  ["a format to convert to", () => convertTexture(BRICKS, { to: "jpg" })],
  ["a channel", () => convertTexture(BRICKS, { channel: "cyan" })],
  ["a limit", () => searchPictures([], openInputs([TEXTURES]), { fingerprints: null, limit: -1 })],
  ["a score", () => searchPictures([], openInputs([TEXTURES]), { fingerprints: null, minScore: Number.NaN })],
])("%s that cannot be used is an invalid argument", async (_, call) => {
  await expect(call()).rejects.toMatchObject({ code: "invalid-argument" });
});

test("an export with a wrong option makes no folder", async () => {
  const out = join(scratchFolder(), "out");
  const first = exportTextures(openInputs([TEXTURES]), { out, to: "bmp" }).next();
  await expect(first).rejects.toMatchObject({ code: "invalid-argument" });
  expect(existsSync(out)).toBe(false);
});
