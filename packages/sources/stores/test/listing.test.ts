import { rmSync } from "node:fs";
import { join } from "node:path";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { beforeAll, expect, test } from "vitest";
import { writeJsonLines } from "../src/listing.ts";
import { sortedRecords } from "../src/query/index.ts";
import { openCache } from "./read.ts";

const bricks = readFixture("textures/bricks.j2c");
const commented = (text) => {
  const sizEnd = 4 + ((bricks[4] << 8) | bricks[5]);
  const comment = Buffer.from(`\xff\x64\0${String.fromCharCode(4 + text.length)}\0\x01${text}`, "latin1");
  return Buffer.concat([bricks.subarray(0, sizEnd), comment, bricks.subarray(sizEnd)]);
};
let folder = "";

beforeAll(() => {
  const sources = [bricks, commented("caf\xe9 \x9b"), commented("only \x7f")];
  const textures = Array.from({ length: 1289 }, (_, n) => ({
    uuid: madeUuid(n),
    bytes: sources[n % 3],
    held: n % 50 ? 600 : 700 + n,
  }));
  folder = makeTextureCache(scratchFolder(), textures);
  rmSync(join(folder, madeUuid(1050)[0], `${madeUuid(1050)}.texture`));
});

async function listed(options) {
  const parts = [];
  const cache = openCache(folder);
  await writeJsonLines(cache, options, (bytes) => parts.push(Buffer.from(bytes)));
  return Buffer.concat(parts).toString();
}

const CASES = [{}, { by: "size", descending: true }, { by: "uuid" }, { filter: { minBytes: 601 } }];

test.each(CASES)("the lines are the records, with %j", async (options) => {
  const records = [];
  const cache = openCache(folder);
  for await (const record of sortedRecords(cache, { by: "slot", ...options })) records.push(record);
  const text = await listed(options);
  expect(text.split("\n").map((line) => line && JSON.parse(line))).toEqual([...records, ""]);
  expect(text).toContain("café \\u009b");
  expect(text).toContain("only \\u007f");
});
