import { decodeTexture } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import { inspectTexture, listMarkers } from "@gridlens/j2c";
import { seededRandom } from "@gridlens/testing";
import { maxDifference, psnr } from "@gridlens/testing/openjpeg";
import { describe, expect, test } from "vitest";
import { KINDS, paint } from "./pictures.ts";

function roundTrip(pixels, options) {
  const decoded = decodeTexture(encodeTexture(pixels, options));
  const { width, height, components } = pixels;
  expect(decoded).toMatchObject({ width, height, components, complete: true, warnings: [] });
  return decoded.data;
}

/** Every size up to 9 by 9, then seeded ones that cross the edges of code-blocks, then rows of two precincts. */
function* sizes() {
  for (let i = 0; i < 81; i++) yield [1 + (i % 9), 1 + Math.floor(i / 9)];
  const random = seededRandom(2000);
  for (let i = 0; i < 120; i++) yield [1 + random(2 << random(8)), 1 + random(2 << random(8))];
  yield [33_000, 2];
  yield [1, 33_000];
}

describe("pictures of every kind, from 1x1 up", () => {
  const pictures = [...sizes()].map(([width, height], seed) => {
    const kind = KINDS[seed % KINDS.length];
    const components = 3 + (Math.floor(seed / KINDS.length) % 2);
    return { name: `${kind} ${width}x${height}x${components}`, pixels: paint(kind, width, height, components, seed) };
  });

  test("lossless is exact", () => {
    for (const { name, pixels } of pictures) {
      expect(maxDifference(roundTrip(pixels, { lossless: true }), pixels.data), name).toBe(0);
    }
  });

  test("without a budget, only the quantiser's error is left", () => {
    for (const { name, pixels } of pictures) {
      expect(maxDifference(roundTrip(pixels, { layerBytes: [Infinity] }), pixels.data), name).toBeLessThanOrEqual(4);
    }
  });

  test("the viewer's budget is kept", () => {
    for (const { name, pixels } of pictures) {
      expect(encodeTexture(pixels).length, name).toBeLessThanOrEqual(Math.max(600, pixels.data.length / 8));
    }
  });
});

describe("as a viewer", () => {
  test.each([
    [32, 4, 1],
    [64, 3, 2],
    [128, 3, 3],
    [256, 3, 4],
    [256, 4, 5],
    [512, 3, 5],
    [512, 4, 6],
  ])("%i pixels square with %i components has %i layers, and one more when lossless", (side, components, layers) => {
    const pixels = paint("flat", side, side, components);
    expect(inspectTexture(encodeTexture(pixels))).toMatchObject({
      layers,
      levels: 5,
      progression: "LRCP",
      wavelet: "9/7",
    });
    expect(inspectTexture(encodeTexture(pixels, { lossless: true }))).toMatchObject({
      layers: layers + 1,
      wavelet: "5/3",
    });
  });

  test("a lossless picture under 32 pixels has one layer", () => {
    expect(inspectTexture(encodeTexture(paint("noise", 16, 16, 4), { lossless: true })).layers).toBe(1);
  });

  test("each layer fills its budget, and is the picture that a file of that size would be", () => {
    const pixels = paint("scene", 256, 256, 3);
    const totals = [600, 2000, 8000, 24_576];
    const whole = encodeTexture(pixels);
    totals.forEach((total, layer) => {
      const shorter = encodeTexture(pixels, { layerBytes: totals.slice(0, layer + 1) });
      expect(shorter.length).toBeLessThanOrEqual(total);
      expect(shorter.length).toBeGreaterThan(0.9 * total);
      const cut = decodeTexture(whole.subarray(0, total));
      expect(psnr(cut.data, pixels.data)).toBeCloseTo(psnr(decodeTexture(shorter).data, pixels.data), 0);
    });
  });

  test("the weights give up fine colour before brightness", () => {
    const pixels = paint("noise", 128, 128, 3);
    const mix = (data, shares) =>
      Uint8Array.from({ length: data.length / 3 }, (_, i) =>
        shares.reduce((sum, share, c) => sum + share * data[3 * i + c], shares[0] < 0 ? 128 : 0),
      );
    const quality = (weights, shares) => psnr(mix(roundTrip(pixels, { weights }), shares), mix(pixels.data, shares));
    const [luma, blueChroma] = [
      [0.299, 0.587, 0.114],
      [-0.169, -0.331, 0.5],
    ];
    expect(quality(true, luma)).toBeGreaterThan(quality(false, luma) + 0.5);
    expect(quality(true, blueChroma)).toBeLessThan(quality(false, blueChroma) - 0.5);
  });

  test("there is no comment, and so no stamp", () => {
    const names = listMarkers(encodeTexture(paint("scene", 64, 64, 4))).map(({ name }) => name);
    expect(names).toEqual(["SOC", "SIZ", "COD", "QCD", "SOT", "SOD", "EOC"]);
  });
});

test("a pattern is coded as well as if every pass had been tried", () => {
  const pixels = paint("grid", 256, 256, 3);
  for (const total of [6000, 16_000]) {
    const early = roundTrip(pixels, { weights: false, layerBytes: [total] });
    // With a second layer that takes the rest, every pass is coded before the first layer is chosen.
    const everyPass = encodeTexture(pixels, { weights: false, layerBytes: [total, Infinity] });
    const firstLayer = decodeTexture(everyPass.subarray(0, total - 2)).data;
    expect(psnr(early, pixels.data)).toBeGreaterThan(psnr(firstLayer, pixels.data) - 0.3);
  }
});

test("lossless stays exact under budgets of the caller's", () => {
  const pixels = paint("noise", 40, 40, 3);
  expect(maxDifference(roundTrip(pixels, { lossless: true, layerBytes: [300, 301, 900] }), pixels.data)).toBe(0);
});

test("a file does not depend on what was encoded before it", () => {
  const pixels = paint("scene", 75, 41, 3);
  const first = encodeTexture(pixels);
  for (const lossless of [false, true]) {
    encodeTexture(paint("extremes", 130, 130, 4), { lossless });
    expect(encodeTexture(pixels)).toEqual(first);
  }
});

test.each([
  [{ components: 1, data: new Uint8Array(64) }, {}, "3 or 4 components, not 1"],
  [{ width: 0 }, {}, "cannot be 0 by 8"],
  [{ height: 1.5 }, {}, "cannot be 8 by 1.5"],
  [{ data: new Uint8Array(5) }, {}, "needs 192 samples, and has 5"],
  [{ width: 10_000, height: 10_000 }, {}, "the limit is"],
  [{}, { layerBytes: [] }, "rising totals"],
  [{}, { layerBytes: [900, 600] }, "rising totals"],
  [{}, { layerBytes: [Number.NaN] }, "rising totals"],
  [{}, { layerBytes: [100] }, "no room for the headers"],
])("bad input is refused: case %#", (change, options, message) => {
  expect(() => encodeTexture({ ...paint("flat", 8, 8, 3), ...change }, options)).toThrow(message);
});
