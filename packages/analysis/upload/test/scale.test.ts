import { modelUpload, uploadSize } from "@gridlens/upload";
import { expect, test } from "vitest";
import { imageOf } from "./pictures.ts";

test.each([
  ["4096x1024", 2048, "2048x512"],
  ["3840x2160", 2048, "2048x1024"],
  ["2049x2048", 2048, "2048x1024"],
  ["2048x2047", 2048, "2048x2048"],
  ["3000x4000", 2048, "1024x2048"],
  ["8000x2", 2048, "2048x4"],
  ["4096x2047", 2048, "2048x1024"],
  ["1920x1080", 1024, "1024x512"],
  ["4096x4096", 4096, "2048x2048"],
  ["896x897", 2048, "512x1024"],
])("%s with a limit of %i becomes %s", (from, limit, expected) => {
  const [width, height] = from.split("x").map(Number);
  expect(Object.values(uploadSize({ width, height }, limit)).join("x")).toBe(expected);
});

const firstRow = (image) => [...modelUpload(image).scaled.data.subarray(0, 4 * image.pixels.components)];

test("shrinking averages the covered area, and hidden colour leaks in", () => {
  const edge = imageOf(6, 4, (x) => (x < 2 ? [0, 90, 0, 255] : [255, 255, 255, 0]));
  expect(firstRow(edge).slice(0, 12)).toEqual([0, 90, 0, 255, 170, 200, 170, 84, 255, 255, 255, 0]);
});

test("enlarging is bilinear, but for the rows that need no blending with the next", () => {
  const { data } = modelUpload(imageOf(2, 2, (x) => [200 * x, 0, 0])).scaled;
  const reds = [...data.filter((_, i) => i % 3 === 0)];
  expect([reds.slice(0, 4), reds.slice(4, 8)]).toEqual([
    [0, 0, 0, 200],
    [0, 50, 150, 200],
  ]);
});

test("rows are counted from the bottom, as the viewer holds them", () => {
  const { data } = modelUpload(imageOf(6, 6, (_, y) => [y === 4 ? 255 : 0, 0, 0])).scaled;
  expect([...data.filter((_, i) => i % 12 === 0)]).toEqual([0, 0, 84, 84]);
});

test("the advice on a size keeps the shape, and names a higher fee", () => {
  const advice = (width, height) => modelUpload(imageOf(width, height, () => [9, 9, 9])).check.findings[0].advice;
  expect(advice(4096, 16)).toBe("resize it yourself to 2048x8");
  expect(advice(1100, 1024)).toMatch(/2048x1024 to keep its detail, at the higher fee$/);
});
