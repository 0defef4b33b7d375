import { mendUpload, modelUpload } from "@gridlens/upload";
import { expect, test } from "vitest";
import { codesOf, imageOf } from "./pictures.ts";

const COLOR = [200, 120, 40];
/** How much of a pixel a disc covers, whose edge is `soft` pixels wide. */
const cover = (x, y, side, soft) =>
  Math.max(0, Math.min(1, 0.5 + (0.3 * side - Math.hypot(x - side / 2, y - side / 2)) / soft));
const disc = (painter, { side = 64, soft = 3 } = {}) => imageOf(side, side, (x, y) => painter(cover(x, y, side, soft)));
const onto = (matte) => (alpha) => [...COLOR.map((value) => alpha * value + (1 - alpha) * matte), 255 * alpha];
const over = (hidden) => (alpha) => [...(alpha > 0 ? COLOR : hidden), 255 * alpha];
const halosOf = (image) => codesOf(modelUpload(image)).filter((code) => code.startsWith("halo"));

/** The disc in front of a wider and softer one of `level`: a shadow or a glow. */
const before = (level) =>
  imageOf(64, 64, (x, y) => {
    const front = cover(x, y, 64, 1.5);
    const alpha = front + (1 - front) * cover(x, y, 64, 20);
    return [...COLOR.map((value) => level + (alpha && (front * (value - level)) / alpha)), 255 * alpha];
  });

test.each([
  ["a white matte", disc(onto(255)), ["halo-white"]],
  ["a black matte", disc(onto(0)), ["halo-black"]],
  ["a white matte in a slow fade", disc(onto(255), { side: 256, soft: 100 }), ["halo-white"]],
  ["magenta under the edge", disc(over([255, 0, 255])), ["halo-color"]],
  ["a clean edge", disc(over(COLOR)), []],
  ["a drop shadow", before(0), []],
  ["a glow", before(255), []],
])("%s", (_, image, expected) => expect(halosOf(image)).toEqual(expected));

test.each([
  [255, 64],
  [0, 64],
  [255, 100],
  [255, 300],
])("the fix takes a matte of %i out of a picture %i wide", async (matte, side) => {
  const upload = modelUpload(disc(onto(matte), { side, soft: 8 }), {}, { maxSize: 64 });
  const { pixels, changes } = await mendUpload(upload);
  const gaps = pixels.data.map((value, i) => (i % 4 === 3 ? 0 : Math.abs(value - COLOR[i % 4])));
  expect(Math.max(...gaps)).toBeLessThan(8);
  expect(changes[0]).toMatch(/matte removed/);
});

test("without a finding, the fix leaves every sample, seen or hidden", async () => {
  const image = imageOf(64, 64, (x, y) => [(37 * x) % 256, (91 * y) % 256, (x * y) % 256, x < 32 ? 0 : 255]);
  expect(await mendUpload(modelUpload(image))).toEqual({ pixels: image.pixels, changes: [] });
});

test("the fix of a picture many times too large lets no hidden colour into the edge", async () => {
  const { pixels } = await mendUpload(modelUpload(disc(over([255, 255, 255]), { side: 300 }), {}, { maxSize: 32 }));
  expect(pixels.data.every((value, i) => i % 4 === 3 || Math.abs(value - COLOR[i % 4]) <= 1)).toBe(true);
});
