import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { disk } from "@gridlens/files";
import { openCacheOn } from "@gridlens/stores";
import { blockLister, SLOTS_PER_BLOCK, writeJsonLines } from "@gridlens/stores/internal";
import { sortedRecords } from "@gridlens/stores/query";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { beforeAll, expect, test } from "vitest";
import { listAhead } from "../dist/listing.js";
import { nodeUnpacking } from "../src/unpacking.ts";

const bricks = readFixture("textures/bricks.j2c");
const commented = (text) => {
  const sizEnd = 4 + ((bricks[4] << 8) | bricks[5]);
  const comment = Buffer.from(`\xff\x64\0${String.fromCharCode(4 + text.length)}\0\x01${text}`, "latin1");
  return Buffer.concat([bricks.subarray(0, sizEnd), comment, bricks.subarray(sizEnd)]);
};
let folder = "";

beforeAll(() => {
  const sources = [bricks, commented("caf\xe9 \x9b"), commented("only \x7f")];
  const textures = Array.from({ length: 5 * SLOTS_PER_BLOCK + 9 }, (_, n) => ({
    uuid: madeUuid(n),
    bytes: sources[n % 3],
    held: n % 50 ? 600 : 700 + n,
  }));
  folder = makeTextureCache(scratchFolder(), textures);
  rmSync(join(folder, madeUuid(1050)[0], `${madeUuid(1050)}.texture`));
});

async function listed(options, runtime = {}) {
  const parts = [];
  const cache = openCacheOn(disk, folder, { ...nodeUnpacking, ...runtime });
  await writeJsonLines(cache, options, (bytes) => parts.push(Buffer.from(bytes)));
  return Buffer.concat(parts).toString();
}

const CASES = [{}, { by: "size", descending: true }, { by: "uuid" }, { filter: { minBytes: 601 } }];

test.each(CASES)("the lines are the records, with %j", async (options) => {
  const records = [];
  const cache = openCacheOn(disk, folder, nodeUnpacking);
  for await (const record of sortedRecords(cache, { by: "slot", ...options })) records.push(record);
  const text = await listed(options);
  expect(text.split("\n").map((line) => line && JSON.parse(line))).toEqual([...records, ""]);
  expect(text).toContain("café \\u009b");
  expect(text).toContain("only \\u007f");
});

test.each(CASES)("blocks that are made elsewhere change no line, with %j", async (options) => {
  const everyOther = (volume, task) => {
    const linesOf = blockLister(volume, structuredClone(task));
    return { linesOf: (block) => (block % 2 ? linesOf(block) : null), survey: () => null, stop() {} };
  };
  expect(await listed(options, { listAhead: everyOther })).toBe(await listed(options));
});

test("a real thread makes the lines of a block that lies ahead", async () => {
  let task = null;
  const keep = (_, given) => {
    task = given;
    return null;
  };
  await listed({}, { listAhead: keep });
  let lines = null;
  // The reader never waits for the thread, so it is given ever more time to start.
  for (let ms = 200; !lines && ms < 20_000; ms *= 2) {
    const lister = listAhead(task);
    await setTimeout(ms);
    expect(lister.linesOf(0)).toBeNull();
    lines = lister.linesOf(3);
    lister.stop();
  }
  expect(Buffer.from(lines.bytes).toString()).toBe(Buffer.from(blockLister(disk, task)(3).bytes).toString());
}, 40_000);
