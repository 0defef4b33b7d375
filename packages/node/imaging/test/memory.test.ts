import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { MemoryBudget } from "../dist/export/memory-budget.js";
import { release } from "../dist/release.js";

test("large buffers are released at once, and those of Node's pool are left alone", () => {
  const [large, pooled] = [new Uint8Array(32e6), Buffer.from("abc")];
  const before = process.memoryUsage().arrayBuffers;
  release(large, large, pooled);
  expect([large.length, pooled.toString()]).toEqual([0, "abc"]);
  expect(before - process.memoryUsage().arrayBuffers).toBeGreaterThan(30e6);
});

test("jobs start in order and within the budget, and one that is larger runs alone", async () => {
  const budget = new MemoryBudget(10);
  const running = new Set();
  const seen = [];
  const job = (bytes) =>
    budget.spend(bytes, async () => {
      seen.push([...running.add(bytes)]);
      await setImmediate();
      running.delete(bytes);
    });
  await Promise.all([4, 6, 50, 1, 2].map(job));
  expect(seen).toEqual([[4], [4, 6], [50], [1], [1, 2]]);
});

test("a job that fails gives its share back", async () => {
  const budget = new MemoryBudget(10);
  await expect(budget.spend(10, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(await budget.spend(10, async () => "next")).toBe("next");
});
