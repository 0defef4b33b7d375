import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { disk } from "@gridlens/files";
import { openCacheOn } from "@gridlens/stores";
import { EntryTable } from "@gridlens/stores/internal";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { lookAhead } from "../dist/body-sizes.js";
import { checkCache } from "../src/index.ts";
import { nodeUnpacking } from "../src/unpacking.ts";

const bricks = readFixture("textures/bricks.j2c");
const bodyOf = (n) => `${madeUuid(n)[0]}/${madeUuid(n)}.texture`;

async function examine(folder, runtime) {
  const records = [];
  const findings = [];
  const cache = openCacheOn(disk, folder, runtime);
  for await (const { code, slot } of checkCache(cache, { onEntry: ({ record }) => records.push(record) })) {
    findings.push(`${code} ${slot}`);
  }
  return { records, findings, passedOver: cache.passedOver() };
}

test("a thread that reads ahead changes no result", async () => {
  const textures = Array.from({ length: 6 }, (_, n) => ({
    uuid: madeUuid(n),
    bytes: bricks,
    held: n % 2 ? 3000 : undefined,
  }));
  const folder = makeTextureCache(scratchFolder(), textures);
  rmSync(join(folder, bodyOf(4)));
  writeTree(folder, {
    [bodyOf(2)]: Buffer.concat([bricks.subarray(600, 5000)], bricks.length - 600),
    [bodyOf(3)]: Buffer.concat([bricks.subarray(600, 2998), bricks.subarray(-2)]),
    [bodyOf(9)]: "orphan",
  });
  const index = join(folder, "texture.entries");
  const ahead = lookAhead(new EntryTable(index, readFileSync(index)), folder, true);
  while (ahead.survey() === null) await setTimeout(10);

  const alone = await examine(folder, nodeUnpacking);
  expect(alone.findings).toEqual(["damaged-asset 2", "damaged-asset 3", "missing-body 4", "orphan-body null"]);
  expect(await examine(folder, { ...nodeUnpacking, bodySizes: () => ahead })).toEqual(alone);
});
