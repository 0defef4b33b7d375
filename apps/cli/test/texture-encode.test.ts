import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeTexture } from "@gridlens/decoder";
import { checkUpload, readImage } from "@gridlens/imaging";
import { encodeFiles, encodeImage } from "@gridlens/imaging/encode";
import { summarizeTexture } from "@gridlens/j2c";
import { fixturePath, gridlens, gridlensJson, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { expect, test } from "vitest";

const [LEAF, SUNSET] = ["leaf-halo.png", "sunset.jpg"].map((name) => fixturePath("images", name));
const MATTE = readFixture("cases", "uploads", "matte-white.png");

async function encodeAll(paths, options) {
  const records = [];
  for await (const record of encodeFiles(paths, { jobs: 1, ...options })) records.push(record);
  return records;
}

test("a folder is encoded on threads, with no stamp, and what fails is named", () => {
  const folder = scratchFolder();
  writeTree(folder, {
    "cut.png": MATTE.subarray(0, 500),
    "layers.psd": "8BPS",
    "old/sky.png": MATTE,
    "sky.jpg": readFileSync(SUNSET),
    "stamped.j2c": readFixture("textures", "wiki-stamp.j2c"),
  });
  const out = join(folder, "textures");
  const { status, records, stderr } = gridlensJson(["texture", "encode", folder, "--out", out, "--jobs", "2"]);
  expect([status, readdirSync(out).sort()]).toEqual([1, ["sky-2.j2c", "sky.j2c"]]);
  expect(stderr).toMatch(/cut\.png: .*cut short.*stamped\.j2c: .*upload stamp.*layers\.psd: not encoded/s);
  const sky = records.find(({ path }) => path.endsWith("sky.jpg"));
  expect(sky).toMatchObject({ width: 256, height: 256, warnings: ["400x300 will be scaled to 256x256"] });
  const texture = summarizeTexture(readFileSync(sky.output));
  expect(texture).toMatchObject({ width: 256, components: 3, layers: 4, levels: 5, complete: true, stamp: null });
  expect(gridlens(["texture", "encode", folder, "--out", out]).stdout).toMatch(/^Skipped 2 already in .*\n2 failed/);
});

test("--lossless gives the exact pixels, also under what is transparent", async () => {
  const [out, image] = [scratchFolder(), fixturePath("cases", "uploads", "gloss256_normal.png")];
  const { stdout } = gridlens(["texture", "encode", image, "--out", out, "--lossless"]);
  expect(stdout).toMatch(/^Wrote .*gloss256_normal\.j2c: 256x256 RGBA, .*, lossless\.\n$/);
  const { data } = decodeTexture(readFileSync(join(out, "gloss256_normal.j2c")));
  expect(Buffer.compare(data, (await readImage(readFileSync(image))).pixels.data)).toBe(0);
});

test("the loss that the check gives is that of the file that is written", async () => {
  const [{ file }, { upload }, { pixels }] = [
    await encodeImage(MATTE),
    await checkUpload(MATTE, { loss: true }),
    await readImage(MATTE),
  ];
  const errors = Array.from(decodeTexture(file).data, (value, i) => Math.abs(value - pixels.data[i]));
  const meanSquare = errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length;
  expect(upload.loss).toEqual({
    bytes: file.length,
    psnr: expect.closeTo(10 * Math.log10(255 ** 2 / meanSquare), 1),
    maxError: [0, 1, 2, 3].map((c) =>
      errors.reduce((most, error, i) => (i % 4 === c ? Math.max(most, error) : most), 0),
    ),
    estimate: true,
  });
});

test("another file is replaced only by force, and an original never", async () => {
  const out = scratchFolder();
  const taken = join(out, "leaf-halo.j2c");
  writeFileSync(taken, "mine");
  expect(await encodeAll([LEAF], { out })).toMatchObject([{ error: { code: "already-exists" } }]);
  const progress = [];
  const onProgress = (...counts) => progress.push(counts);
  expect(await encodeAll([LEAF], { out, force: true, onProgress })).toMatchObject([{ status: "written" }]);
  const before = readFileSync(taken);
  expect(await encodeAll([taken], { out, force: true })).toMatchObject([{ error: { code: "invalid-argument" } }]);
  expect([progress, readFileSync(taken).equals(before)]).toEqual([[[1, 1]], true]);
});

test("a stamped texture is refused whole or in part, and so is part of any other", async () => {
  const stamped = readFixture("textures", "wiki-stamp.j2c");
  for (const bytes of [stamped, stamped.subarray(0, -4)]) await expect(encodeImage(bytes)).rejects.toThrow(/stamp/);
  const { file } = await encodeImage(MATTE);
  await expect(encodeImage(file.subarray(0, 900))).rejects.toMatchObject({ code: "truncated" });
});
