import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { choice, flag, listOf, paths, time, wholeNumber } from "../src/framework/schemas.ts";
import { perform } from "./host.ts";

const options = { strict: flag, type: listOf(choice(["sound", "mesh"])), since: time, limit: wholeNumber(1) };
const nothingFound = { question: "faults", did: "Checked 2 files", found: null, details: null };

function operationOf(work) {
  const run = async (args, given, job) => ({ ...nothingFound, ...(await work(job, args, given)) });
  return { name: "toy check", args: [paths], options, run };
}

test.each([
  [{ colour: true }, 'no option "colour"'],
  [{ toString: true }, 'no option "toString"'],
  [{ strict: "yes" }, "`strict` takes true or false"],
  [{ type: "sound" }, "`type` takes an array"],
  [{ type: ["film"] }, "`type` takes one of sound, mesh"],
  [{ since: new Date(Number.NaN) }, "`since` takes a valid Date"],
  [{ limit: 1.5 }, "`limit` takes a whole number"],
])("the options %o are refused", async (given, words) => {
  await expect(
    perform(
      operationOf(() => {}),
      ["a"],
      given,
    ),
  ).rejects.toMatchObject({
    code: "invalid-argument",
    message: expect.stringContaining(words),
  });
});

test.each([[[]], [[[]]], [[""]], [[7]], [["a", "b"]]])("the arguments %j are refused", async (args) => {
  await expect(
    perform(
      operationOf(() => {}),
      args,
    ),
  ).rejects.toMatchObject({ code: "invalid-argument" });
});

test("one path becomes a list, and an option that is undefined is left out", async () => {
  const echo = operationOf((_job, args, given) => ({ details: [args, given] }));
  expect((await perform(echo, ["a"], { strict: undefined, limit: 2 })).details).toStrictEqual([[["a"]], { limit: 2 }]);
});

const rough = { code: "rough", unit: "texture", words: "with few bytes" };

test.each([
  ["clear", "Checked 2 files: nothing is wrong.", ({ coverage }) => coverage.addFull(2)],
  ["nothing-examined", "Nothing was examined.", () => {}],
  [
    "clear",
    "Checked 2 files: nothing is wrong.",
    ({ coverage }) => {
      coverage.addFull();
      coverage.addPassedOver([{ path: "a.log", reason: "viewer-file" }]);
    },
  ],
  [
    "incomplete",
    "not everything was checked. Not examined: 1 file packed in a form",
    ({ coverage }) => {
      coverage.addFull();
      coverage.addPassedOver([{ path: "a.7z", reason: "other-packing" }]);
    },
  ],
  ["incomplete", "Examined only in part: 3 textures with few bytes.", ({ coverage }) => coverage.addPartial(rough, 3)],
  ["found", "Checked 2 files: 1 warning.", () => ({ found: "1 warning" })],
])("the verdict %s is worded as: %s", async (verdict, words, work) => {
  expect(await perform(operationOf(work), ["a"])).toMatchObject({ verdict, summary: expect.stringContaining(words) });
});

test("an input that fails is a record, a gap and a failure, and the job goes on", async () => {
  const outcome = await perform(
    operationOf(async (job) => {
      job.fail("a", new GridlensError("empty", "the file is empty"));
      job.coverage.addFull();
      await job.emit({ path: "b" });
    }),
    ["a"],
  );
  const failure = { path: "a", error: { code: "empty", message: "the file is empty" } };
  expect(outcome).toMatchObject({
    ok: false,
    verdict: "incomplete",
    errors: [failure],
    coverage: { full: 1, none: 1 },
  });
  expect(outcome.records).toEqual([failure, { path: "b" }]);
});

test("a stopped job rejects with the reason, reports no damage, and leaves no file", async () => {
  const [stop, folder, seen] = [new AbortController(), scratchFolder(), []];
  const operation = operationOf(async (job) => {
    job.defer(() => seen.push("closed"));
    await job.create(join(folder, "half.txt")).write("half");
    stop.abort("enough");
    job.fail("a", new Error("the worker ended"));
  });
  const controls = { signal: stop.signal, onRecord: (record) => seen.push(record) };
  await expect(perform(operation, ["a"], {}, controls)).rejects.toBe("enough");
  expect([seen, readdirSync(folder)]).toEqual([["closed"], []]);
});

test("an error in a caller's callback is passed on, even where the operation catches it", async () => {
  const mistake = new Error("a mistake of the caller");
  const operation = operationOf((job) => {
    try {
      job.progress("Checking")(1, 2);
    } catch (error) {
      job.fail("a", error);
    }
  });
  const onProgress = () => {
    throw mistake;
  };
  await expect(perform(operation, ["a"], {}, { onProgress })).rejects.toBe(mistake);
});

test("saving again leaves the same bytes alone, and refuses other bytes", async () => {
  const path = join(scratchFolder(), "a.txt");
  const save = (text) =>
    perform(
      operationOf(async (job) => ({ details: await job.save(path, text, { keepSame: true }) })),
      ["a"],
    );
  expect(await save("one")).toMatchObject({ details: true, files: [path] });
  expect(await save("one")).toMatchObject({ details: false, files: [] });
  await expect(save("two")).rejects.toMatchObject({ code: "already-exists" });
  expect(readFileSync(path, "utf8")).toBe("one");
});
