import { decodeTexture } from "@gridlens/decoder";
import { listMarkers } from "@gridlens/j2c";
import { readFixture, seededRandom } from "@gridlens/testing";
import { psnr } from "@gridlens/testing/openjpeg";
import { describe, expect, test } from "vitest";

const layered = readFixture("decoder", "lossy-layers.j2c");
const whole = decodeTexture(layered);
const offsetOf = (bytes, marker) => listMarkers(bytes).find(({ name }) => name === marker).offset;

describe("a partial file", () => {
  test.each(["lrcp", "ppm", "ppt", "tiles", "all-block-styles", "bypass"])(
    "gives a picture from every prefix of %s",
    (name) => {
      const bytes = readFixture("decoder", `${name}.j2c`);
      for (let length = offsetOf(bytes, "SOT") + 2; length < bytes.length; length++) {
        const { width, complete, bytesUsed, warnings } = decodeTexture(bytes.subarray(0, length));
        expect([length, width, complete, bytesUsed <= length, warnings]).toEqual([length, 45, false, true, []]);
      }
    },
  );

  test("gains from the bytes of a code-block that is cut in two, and is never misled by them", () => {
    // Without levels, layers or loss, the file is one code-block in one packet, and each sample can only come closer.
    const bytes = readFixture("decoder", "no-levels.j2c");
    const truth = decodeTexture(bytes).data;
    const pictures = new Set();
    for (let length = offsetOf(bytes, "SOD") + 2; length < bytes.length; length++) {
      const { data } = decodeTexture(bytes.subarray(0, length));
      const misled = data.filter((value, i) => value !== 128 && Math.abs(value - truth[i]) > Math.abs(value - 128) / 2);
      expect(misled).toHaveLength(0);
      pictures.add(data.join());
    }
    expect(pictures.size).toBeGreaterThan(40);
  });

  test("says how much of it was used", () => {
    expect(whole).toMatchObject({ complete: true, bytesUsed: layered.length });
    expect(decodeTexture(layered.subarray(0, 6144))).toMatchObject({ complete: false, bytesUsed: 6144, warnings: [] });
    const bytes = readFixture("decoder", "rlcp.j2c");
    const small = decodeTexture(bytes, { discard: 2 });
    expect(small.bytesUsed).toBeLessThan(bytes.length / 2);
    expect(decodeTexture(bytes.subarray(0, small.bytesUsed), { discard: 2 }).data).toEqual(small.data);
  });

  test("that ends inside its header is refused as truncated", () => {
    for (let length = 1; length < offsetOf(layered, "QCD"); length++) {
      expect(() => decodeTexture(layered.subarray(0, length))).toThrow(expect.objectContaining({ code: "truncated" }));
    }
  });
});

describe("a damaged tail", () => {
  const cuts = [700, 3000, 6144, 12_000];

  test.each(cuts)("of zeros from byte %i is left out, with or without the end marker", (from) => {
    for (const to of [layered.length, layered.length - 2]) {
      const picture = decodeTexture(Buffer.from(layered).fill(0, from, to));
      expect(picture).toMatchObject({ complete: false, warnings: [expect.stringContaining(`byte ${from}`)] });
      expect(psnr(picture.data, decodeTexture(layered.subarray(0, from)).data)).toBe(Infinity);
    }
  });

  test.each(cuts.slice(1))("of noise from byte %i gives the picture from before it", (from) => {
    const random = seededRandom(from);
    for (const to of [layered.length, layered.length - 2]) {
      const picture = decodeTexture(layered.map((byte, at) => (at >= from && at < to ? random(256) : byte)));
      expect([picture.complete, picture.warnings.length]).toEqual([false, 1]);
      const earlier = decodeTexture(layered.subarray(0, Math.max(from / 2, from - 2048)));
      expect(psnr(picture.data, whole.data)).toBeGreaterThanOrEqual(psnr(earlier.data, whole.data));
    }
  });

  test("of an end marker that comes early is not taken for data", () => {
    const picture = decodeTexture(Buffer.concat([layered.subarray(0, 5000), layered.subarray(-2)]));
    expect([picture.complete, picture.warnings.length]).toEqual([false, 1]);
    expect(psnr(picture.data, decodeTexture(layered.subarray(0, 5000)).data)).toBe(Infinity);
  });

  test("is found by the segmentation symbols, in a file that has them", () => {
    const bytes = readFixture("decoder", "segmentation-symbols.j2c");
    bytes[bytes.length - 60] ^= 0x10;
    expect(decodeTexture(bytes)).toMatchObject({ complete: false, warnings: [expect.stringContaining("code-block")] });
  });
});

describe("the whole picture comes from a file with", () => {
  const withLength = (length) => {
    const bytes = Buffer.from(layered);
    bytes.writeUInt32BE(length, offsetOf(layered, "SOT") + 6);
    return bytes;
  };

  test.each([
    ["zeros after its end", Buffer.concat([layered, Buffer.alloc(600)])],
    ["a second codestream", Buffer.concat([layered, readFixture("decoder", "grey.j2c")])],
    ["no end marker", layered.subarray(0, -2)],
    ["a tile-part of no stated length", withLength(0)],
    ["a tile-part that is stated too short", withLength(4000)],
    ["a tile-part that is stated too long", withLength(40_000)],
  ])("%s", (_, bytes) => {
    expect(psnr(decodeTexture(bytes).data, whole.data)).toBe(Infinity);
  });
});
