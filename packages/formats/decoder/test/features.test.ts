// Each feature of the standard on a committed file, against what opj_decompress made of it. Needs no oracle installed.
import { createHash } from "node:crypto";
import { inflateSync } from "node:zlib";
import { decodeTexture } from "@gridlens/decoder";
import { readFixture } from "@gridlens/testing";
import { maxDifference, psnr } from "@gridlens/testing/openjpeg";
import { expect, test } from "vitest";
import { planeOf } from "./planes.ts";

const fixtures = Object.entries(JSON.parse(readFixture("decoder", "expected.json")).files).map(([name, expected]) => ({
  name,
  bytes: readFixture("decoder", `${name}.j2c`),
  ...expected,
}));

/** The components one after the other, at full size and then at half size. */
function samplesOf(bytes) {
  const planes = [0, 1].flatMap((discard) => {
    const picture = decodeTexture(bytes, { discard });
    expect(picture).toMatchObject({ complete: true, warnings: [] });
    return Array.from({ length: picture.components }, (_, component) => planeOf(bytes, picture, component));
  });
  return Buffer.concat(planes);
}

test.each(fixtures.filter((each) => each.sha256))("$name is identical", ({ bytes, sha256 }) => {
  expect(createHash("sha256").update(samplesOf(bytes)).digest("hex")).toBe(sha256);
});

test.each(fixtures.filter((each) => each.deflatedSamples))("$name is within 1", ({ bytes, deflatedSamples }) => {
  expect(maxDifference(samplesOf(bytes), inflateSync(Buffer.from(deflatedSamples, "base64")))).toBeLessThanOrEqual(1);
});

const cuts = fixtures.flatMap(({ name, bytes, partialPsnr }) => partialPsnr.map((cut) => ({ name, bytes, ...cut })));

test.each(cuts)("$name cut at $length is at least as close to the whole", ({ bytes, length, psnr: theirs }) => {
  expect(psnr(decodeTexture(bytes.subarray(0, length)).data, decodeTexture(bytes).data)).toBeGreaterThanOrEqual(theirs);
});

test("a subsampled component is repeated over the pixels that it stands for", () => {
  const { width, height, data } = decodeTexture(readFixture("decoder", "subsampled.j2c"));
  const at = (x, y) => data[(y * width + x) * 4 + 3];
  const indices = Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]);
  expect(indices.map(([x, y]) => at(x, y))).toEqual(indices.map(([x, y]) => at(x & ~1, y & ~1)));
});
