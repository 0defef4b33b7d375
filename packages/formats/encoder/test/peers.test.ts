import { readFileSync } from "node:fs";
import { decodeTexture } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import { corpusFiles, findProgram } from "@gridlens/testing";
import { grokPlanes, interleave, maxDifference, openJpegPlanes, psnr } from "@gridlens/testing/openjpeg";
import { describe, expect, test } from "vitest";
import { encode as openJpegEncode } from "../../../../tools/scripts/fixtures/encode.ts";
import { paint } from "./pictures.ts";

/** Whether a program is missing, which is then said. */
function lacks(program) {
  if (findProgram(program)) return false;
  console.log(`The encoder's tests against ${program} are skipped: it is not on PATH.`);
  return true;
}

const made = [
  ["noise", 1, 1, 3],
  ["extremes", 2, 3, 4],
  ["noise", 1, 70, 3],
  ["checkers", 70, 1, 4],
  ["flat", 32, 32, 4],
  ["specks", 200, 131, 3],
  ["checkers", 128, 128, 3],
  ["extremes", 129, 67, 4],
  ["scene", 512, 8, 3],
  ["scene", 256, 256, 4],
].map((recipe) => ({ name: recipe.join(" "), pixels: paint(...recipe) }));

describe.each([
  ["opj_decompress", openJpegPlanes],
  ["grk_decompress", grokPlanes],
])("%s", (program, planesOf) => {
  test.skipIf(lacks(program)).each(made)("reads $name as gridlens does, and exactly when lossless", ({ pixels }) => {
    const lossy = encodeTexture(pixels);
    expect(maxDifference(interleave(planesOf(lossy)), decodeTexture(lossy).data)).toBeLessThanOrEqual(1);
    expect(maxDifference(interleave(planesOf(encodeTexture(pixels, { lossless: true }))), pixels.data)).toBe(0);
  });
});

describe.skipIf(lacks("opj_compress"))("without the weights, within 0.3 dB of opj_compress at the same bytes", () => {
  function expectAsGood(pixels, ratio) {
    const theirs = openJpegEncode(pixels, ["-I", "-r", String(ratio)]);
    const ours = encodeTexture(pixels, { weights: false, layerBytes: [theirs.length] });
    const [theirPsnr, ourPsnr] = [theirs, ours].map((bytes) => psnr(decodeTexture(bytes).data, pixels.data));
    expect(ourPsnr, `at ${ratio}:1`).toBeGreaterThanOrEqual(theirPsnr - 0.3);
  }

  test.each(["scene", "noise", "extremes", "grid"])("%s", (kind) => {
    for (const ratio of [8, 40]) expectAsGood(paint(kind, 192, 160, 3), ratio);
  });

  const real = corpusFiles("textures").filter((_, index) => index % 16 === 0);
  test.skipIf(real.length === 0)("real textures", () => {
    const pictures = real.map((path) => decodeTexture(readFileSync(path), { maxSide: 256 }));
    const fit = pictures.filter(
      ({ width, height, components }) => Math.min(width, height) >= 128 && [3, 4].includes(components),
    );
    expect(fit.length).toBeGreaterThan(5);
    for (const pixels of fit) expectAsGood(pixels, 24);
  });
});
