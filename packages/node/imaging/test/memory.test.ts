import { expect, test } from "vitest";
import { release } from "../dist/release.js";

test("large buffers are released at once, and those of Node's pool are left alone", () => {
  const [large, pooled] = [new Uint8Array(32e6), Buffer.from("abc")];
  const before = process.memoryUsage().arrayBuffers;
  release(large, large, pooled);
  expect([large.length, pooled.toString()]).toEqual([0, "abc"]);
  expect(before - process.memoryUsage().arrayBuffers).toBeGreaterThan(30e6);
});
