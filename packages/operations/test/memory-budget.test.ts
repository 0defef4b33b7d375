import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { MemoryBudget } from "../src/pool/memory-budget.ts";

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
