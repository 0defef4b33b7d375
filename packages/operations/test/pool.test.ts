import { readFixture } from "@gridlens/testing";
import { afterEach, expect, test, vi } from "vitest";
import { WorkerPool } from "../src/pool/pool.ts";
import { nodeHost } from "./host.ts";

afterEach(() => vi.useRealTimers());

/** A pool whose threads answer only when the test tells them to. */
function madePool(size) {
  const threads = [];
  const pool = new WorkerPool(size, (events) => {
    const thread = {
      sent: [],
      ended: false,
      send: ({ input }) => thread.sent.push(input),
      end: () => Object.assign(thread, { ended: true }),
      answer: (result) => events.onReply({ result }),
      die: events.onEnd,
    };
    threads.push(thread);
    return thread;
  });
  const run = (input, options) => pool.run("match", input, options).catch((error) => error);
  return { pool, threads, run, sent: () => threads.map(({ sent }) => sent.join("")) };
}

test("threads start as they are needed, and a batch has its next task sent ahead", async () => {
  const { threads, run, sent } = madePool(2);
  const results = [..."abcde"].map((input) => run(input, { jobs: 2 }));
  expect(sent()).toEqual(["ac", "bd"]);
  threads[1].answer("B");
  threads[1].answer("D");
  expect([await results[1], await results[3], sent()]).toEqual(["B", "D", ["ac", "bde"]]);
});

test.each([
  [1, 1],
  [3, 3],
  [undefined, 2],
])("a batch with %s jobs takes %s threads of a pool of 2", (jobs, count) => {
  const { threads, run } = madePool(2);
  for (const input of "abcdefgh") run(input, { jobs });
  expect(threads).toHaveLength(count);
});

test("a long job does not keep another waiting", () => {
  const { threads, run, sent } = madePool(2);
  const { signal } = new AbortController();
  for (const input of "abcdef") run(input, { signal });
  run("X");
  threads[0].answer();
  expect(sent()).toEqual(["aX", "b"]);
});

test("an abort drops the tasks that wait, ends the threads that stay busy, and spares other jobs", async () => {
  vi.useFakeTimers();
  const { threads, run, sent } = madePool(3);
  const stop = new AbortController();
  const other = run("X");
  const stopped = [..."abcd"].map((input) => run(input, { signal: stop.signal }));
  stop.abort("enough");
  expect(await Promise.all([...stopped, run("e", { signal: stop.signal })])).toEqual(Array(5).fill("enough"));
  threads[1].answer();
  vi.runAllTimers();
  threads[0].answer("done");
  expect([sent(), threads.map(({ ended }) => ended), await other]).toEqual([
    ["X", "a", "b"],
    [false, false, true],
    "done",
  ]);
});

test("a thread that dies fails only its own task, and is replaced", async () => {
  const { threads, run, sent } = madePool(1);
  const [lost] = [run("a"), run("b")];
  threads[0].die();
  expect([(await lost).code, sent()]).toEqual(["io", ["a", "b"]]);
});

test.each([1, 2])("with %s jobs, Node's pool gives a result, and an error keeps its code and text", async (jobs) => {
  const pool = await nodeHost.pool();
  const convert = (bytes) => pool.run("convert", { bytes, identifier: "", to: "raw" }, { jobs });
  const { width, height, components, file } = await convert(readFixture("textures", "bricks.j2c"));
  expect(file).toHaveLength(width * height * components);
  await expect(convert(new Uint8Array(50))).rejects.toMatchObject({
    name: "GridlensError",
    code: "wrong-format",
    message: expect.stringContaining("JPEG 2000"),
  });
});
