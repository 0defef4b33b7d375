import { expect, test } from "vitest";
import { runOf } from "../src/run.ts";

/** A run that emits the numbers below `count`, and notes how far it came. */
function counting(count, settings, failure) {
  const seen = { emitted: 0, closed: false };
  const operation = {
    name: "count",
    args: [],
    options: {},
    async run(_args, _options, job) {
      job.defer(() => (seen.closed = true));
      for (; seen.emitted < count; seen.emitted++) await job.emit(seen.emitted);
      if (failure) throw failure;
      job.coverage.addFull(count);
      return { question: "faults", did: "Counted", found: null, details: { count } };
    },
  };
  return { run: runOf(async () => operation, [], settings), seen };
}

async function collect(run) {
  const records = [];
  for await (const record of run) records.push(record);
  return records;
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

test("awaiting alone runs a job to its end, once", async () => {
  const { run, seen } = counting(1000);
  expect(await run).toMatchObject({ verdict: "clear", details: { count: 1000 } });
  expect(await run).toBe(await run);
  expect(seen).toEqual({ emitted: 1000, closed: true });
  expect(() => run[Symbol.asyncIterator]()).toThrow("before it is awaited");
});

test("a loop gets every record in order, and so does onRecord", async () => {
  const told = [];
  const { run } = counting(1000, { onRecord: (record) => told.push(record) });
  const records = await collect(run);
  expect(records).toEqual(Array.from({ length: 1000 }, (_, n) => n));
  expect([told, (await run).verdict]).toEqual([records, "clear"]);
});

test("the outcome can be awaited beside the loop, and inside it", async () => {
  const beside = counting(1000).run;
  expect((await Promise.all([beside, collect(beside)]))[1]).toHaveLength(1000);
  const inside = counting(1000).run;
  const verdicts = [];
  for await (const _ of inside) verdicts.push((await inside).verdict);
  expect(verdicts).toEqual(Array(1000).fill("clear"));
});

test("a slow loop holds the work back, and leaving it stops the work", async () => {
  const { run, seen } = counting(1_000_000);
  for await (const _ of run) {
    await pause();
    break;
  }
  expect(seen.closed).toBe(true);
  expect(seen.emitted).toBeLessThan(1000);
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
});

test("an aborted signal ends the loop with its reason", async () => {
  const stop = new AbortController();
  const { run, seen } = counting(1_000_000, { signal: stop.signal });
  const loop = async () => {
    for await (const record of run) if (record === 3) stop.abort("enough");
  };
  await expect(loop()).rejects.toBe("enough");
  await expect(run).rejects.toBe("enough");
  expect(seen.closed).toBe(true);
});

test("a failure reaches the loop after the records that came before it", async () => {
  const [failure, records] = [new Error("broken"), []];
  const loop = async () => {
    for await (const record of counting(3, {}, failure).run) records.push(record);
  };
  await expect(loop()).rejects.toBe(failure);
  expect(records).toEqual([0, 1, 2]);
});

test.each([[{ signal: true }], [{ onProgress: 1 }], [{ jobs: 1 }], ["b.png"]])("%j is refused", async (settings) => {
  await expect(counting(1, settings).run).rejects.toMatchObject({ code: "invalid-argument" });
});
