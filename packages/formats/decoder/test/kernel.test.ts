import { GridlensError } from "@gridlens/core";
import { mutate, readFixture, seededRandom } from "@gridlens/testing";
import { expect, test } from "vitest";
import { decodeTexture } from "../dist/index.js";
import { withKernel } from "../dist/kernel.js";

const samples = ["lossy-tiles", "all-block-styles", "ppt", "subsampled", "column"].map((name) =>
  readFixture("decoder", `${name}.j2c`),
);
const currentKernel = () => withKernel(new Uint8Array(), (kernel) => kernel);

test("damaged packets neither grow the kernel's memory nor leave anything in it for the next file", () => {
  const before = samples.map((bytes) => Buffer.from(decodeTexture(bytes).data));
  const kernel = currentKernel();
  const size = kernel.memory.buffer.byteLength;
  let decoded = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const bytes = samples[seed % samples.length];
    // The first 100 bytes give the picture's size, and a larger picture may take more.
    const damaged = Buffer.concat([bytes.subarray(0, 100), mutate(bytes.subarray(100), seededRandom(seed))]);
    try {
      decodeTexture(damaged);
      decoded++;
    } catch (error) {
      expect(error).toBeInstanceOf(GridlensError);
    }
    expect(before[seed % samples.length].equals(decodeTexture(bytes).data)).toBe(true);
  }
  expect(decoded).toBeGreaterThan(500);
  expect(currentKernel().memory.buffer.byteLength).toBe(size);
});

test("a kernel is used again, unless an error interrupted it or an outsize file grew it", () => {
  const first = currentKernel();
  expect(currentKernel()).toBe(first);
  expect(() => withKernel(new Uint8Array(), () => JSON.parse("!"))).toThrow(SyntaxError);
  const second = currentKernel();
  expect(second).not.toBe(first);
  withKernel(new Uint8Array(65 * 2 ** 20), () => {});
  expect(currentKernel()).not.toBe(second);
});
