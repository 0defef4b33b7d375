import { imageReader, readTga, resize, shrink, writeTga } from "@gridlens/pixels";
import { expect, test } from "vitest";

const paint = (width, height, painter) => {
  const samples = Array.from({ length: width * height }, (_, i) => painter(i % width, Math.floor(i / width))).flat();
  return { width, height, components: samples.length / (width * height), data: Uint8Array.from(samples) };
};

test("a ramp stays a ramp, centred where it was", async () => {
  const { data } = await resize(
    paint(64, 2, (x) => [4 * x]),
    16,
    1,
  );
  expect([...data.subarray(3, 13)]).toEqual(Array.from({ length: 10 }, (_, i) => 16 * (i + 3) + 6));
});

test.each([
  [3, 5],
  [40, 17],
])("the colour under clear pixels is kept at %ix%i", async (width, height) => {
  const scaled = await resize(
    paint(9, 9, () => [200, 10, 90, 0]),
    width,
    height,
  );
  expect(scaled).toEqual(paint(width, height, () => [200, 10, 90, 0]));
});

test("shrinking keeps the shape, and never enlarges", async () => {
  const strip = paint(200, 50, () => [1, 2, 3]);
  expect([await shrink(strip, 20), await shrink(strip, 400)]).toMatchObject([
    { width: 20, height: 5 },
    { width: 200, height: 50 },
  ]);
  await expect(resize(strip, 0, 1.5)).rejects.toMatchObject({ code: "invalid-argument" });
});

test("without a codec, TGA is read and PNG is unsupported", async () => {
  const pixels = paint(3, 2, (x, y) => [x, y, 7, 99]);
  expect(readTga(writeTga(pixels)).pixels).toEqual(pixels);
  expect((await imageReader()(writeTga(pixels))).format).toBe("tga");
  await expect(imageReader()(Buffer.from("\x89PNG\r\n\x1a\n", "latin1"))).rejects.toMatchObject({
    code: "unsupported",
  });
});
