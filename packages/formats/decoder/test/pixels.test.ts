import { expect, test } from "vitest";
import { averageColor, displayPixels, selectChannel, toRgba } from "../src/pixels.ts";

const pair = (...samples) => ({ width: 2, height: 1, components: samples.length / 2, data: Uint8Array.from(samples) });
const grey = pair(10, 20);
const greyAlpha = pair(10, 0, 20, 200);
const rgb = pair(1, 2, 3, 5, 6, 7);
const rgba = pair(1, 2, 3, 0, 5, 6, 7, 200);
const bake = pair(1, 2, 3, 0, 90, 5, 6, 7, 200, 91);

test("one to five components become RGBA, with the colour under clear pixels kept", () => {
  expect(toRgba(grey)).toEqual(pair(10, 10, 10, 255, 20, 20, 20, 255));
  expect(toRgba(greyAlpha)).toEqual(pair(10, 10, 10, 0, 20, 20, 20, 200));
  expect(toRgba(rgb)).toEqual(pair(1, 2, 3, 255, 5, 6, 7, 255));
  expect(toRgba(rgba).data).toBe(rgba.data);
  expect(toRgba(bake)).toEqual(rgba);
  expect(toRgba(bake, { alpha: false })).toEqual(toRgba(rgb));
});

test("a picture is shown without its morph mask, and without alpha on request", () => {
  const all = [grey, greyAlpha, rgb, rgba, bake];
  expect(all.map((each) => displayPixels(each))).toEqual([grey, greyAlpha, rgb, rgba, rgba]);
  expect(all.map((each) => displayPixels(each, { alpha: false }))).toEqual([grey, grey, rgb, rgb, rgb]);
});

test("any one channel can be had", () => {
  expect(selectChannel(bake, 4)).toEqual(pair(90, 91));
  expect(() => selectChannel(rgb, 3)).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

test("the average colour is weighted by alpha", () => {
  expect(averageColor(grey)).toEqual([15, 15, 15, 255]);
  expect(averageColor(greyAlpha)).toEqual([20, 20, 20, 100]);
  expect(averageColor(rgb)).toEqual([3, 4, 5, 255]);
  expect(averageColor(bake)).toEqual([5, 6, 7, 100]);
  expect(averageColor(pair(9, 0, 9, 0))).toEqual([0, 0, 0, 0]);
});

test("a channel's name goes by the picture's layout", () => {
  const greyAlpha = { width: 1, height: 1, components: 2, data: Uint8Array.of(10, 200) };
  expect(["green", "alpha"].map((name) => selectChannel(greyAlpha, name).data[0])).toEqual([10, 200]);
  const rgb = { width: 1, height: 1, components: 3, data: Uint8Array.of(1, 2, 3) };
  for (const name of ["alpha", "mask"]) expect(() => selectChannel(rgb, name)).toThrow(`no ${name} channel`);
});
