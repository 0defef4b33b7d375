import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { makeRegionMembers } from "@gridlens/testing/every-store";
import { makeInventoryCache, makeObjectUpdate, makeObjectXml, makeRegionCache } from "@gridlens/testing/scene";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { diffCaches } from "../src/index.ts";
import { BRICKS, cacheOf, collect, copyOf, openCache, saved, texture, VIEWER } from "./read.ts";

test("diff goes by UUID, and by the row in use", async () => {
  const other = Buffer.from(BRICKS);
  other[1500] ^= 1;
  const before = cacheOf(texture(0), texture(1, { held: 700 }), texture(2), texture(3), texture(4), texture(5));
  const after = cacheOf(
    texture(5, { deleted: true }),
    texture(6),
    texture(4, { bytes: other }),
    texture(3, { deleted: true }),
    texture(1),
    texture(0),
    texture(5),
  );
  const changes = await collect(diffCaches(openCache(before), openCache(after)));
  expect(Object.fromEntries(changes.map(({ uuid, change }) => [Number(uuid.at(-1)), change]))).toEqual({
    1: "grown",
    2: "removed",
    3: "deleted",
    4: "changed",
    6: "added",
  });
});

async function changesBetween(before, after, options) {
  const changes = await collect(diffCaches(openCache(before), openCache(after), options));
  return changes.map(({ change, subject, name, message }) => `${change} ${subject} ${name}: ${message}`);
}

function flip(path, at) {
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.with(at, bytes.at(at) ^ 1));
}

test.each([
  ["texturecache/FastCache.cache", (path) => flip(path, 20), ["its thumbnail differs"]],
  ["texturecache/FastCache.cache", rmSync, ["removed file FastCache.cache"]],
  ["texturecache/texture.entries", (path) => flip(path, 39), ["byte 39 on, outside the data of its entries"]],
  [
    `texturecache/9/${madeUuid(0)}.texture`,
    (path) => appendFileSync(path, "more"),
    ["the asset is the same, but its file went"],
  ],
  [
    "avatar_name_cache.xml",
    (path) => writeFileSync(path, readFileSync(path, "utf8").replace("uploader.a", "uploader.x")),
    ["changed file avatar_name_cache.xml", 'to "Uploader A (uploader.x)"'],
  ],
])("a change to %s is reported", async (name, change, expected) => {
  const copy = copyOf(VIEWER);
  change(join(copy, name));
  expect(await changesBetween(VIEWER, copy)).toEqual(expected.map((words) => expect.stringContaining(words)));
});

test("the objects and items of a viewer's caches are compared", async () => {
  const viewer = (x, names) =>
    writeTree(scratchFolder(), {
      "objectcache/objects_9_9.slc": makeRegionCache([makeObjectUpdate({ uuid: madeUuid(1), position: [x, 2, 3] })]),
      [`${madeUuid(2)}.inv.llsd`]: makeInventoryCache(
        "binary",
        [],
        names.map((name) => ({ uuid: madeUuid(name.length), name, asset: madeUuid(9) })),
      ),
    });
  const changes = await changesBetween(viewer(1, ["Hat", "Boots"]), viewer(5, ["Cap", "Gloves"]));
  expect(changes.filter((change) => !change.includes(" file ")).sort()).toEqual([
    "added item Gloves: it is only in the later copy",
    'changed item Cap: its name went from "Hat" to "Cap"',
    'changed object null: its position went from "1, 2, 3" to "5, 2, 3"',
    "removed item Boots: it is only in the earlier copy",
  ]);
});

const REGION = makeRegionMembers();
const oarOf = (members) => saved("region.oar", makeArchive(members));
const edited = (pattern, edit) =>
  Object.fromEntries(
    Object.entries(REGION).flatMap(([name, bytes]) => {
      const text = pattern.test(name) ? edit(bytes.toString("latin1")) : undefined;
      return text === null ? [] : [[name, text === undefined ? bytes : Buffer.from(text, "latin1")]];
    }),
  );
const retextured = makeObjectXml([
  { uuid: madeUuid(203), name: "Lamp", position: [40, 50, 30], texture: madeUuid(1), sound: madeUuid(204) },
]);

test.each([
  ["removed", /Chair/, () => null, ["removed object Chair", "removed item Read me"]],
  [
    "moved",
    /Lamp/,
    (xml) => xml.replaceAll("<X>40<", "<X>41<"),
    ['changed object Lamp: its position went from "40, 50, 30" to "41, 50, 30"'],
  ],
  ["retextured", /Lamp/, () => retextured.toString(), ["changed object Lamp: its textures or other assets differ"]],
  [
    "changed in what gridlens does not read",
    /Lamp/,
    (xml) => xml.replace("<Name>", "<SitName>Sit</SitName><Name>"),
    ["another of its properties"],
  ],
  ["reshaped in its ground", /terrains/, (text) => text.replace("A", "B"), ["changed file terrains/Harbour.r32"]],
  [
    "only saved again",
    /archive|Lamp/,
    (xml) => xml.replace("1700000000</d", "1700000009</d").replace("<Name>", "<LocalId>7</LocalId><Name>"),
    [],
  ],
])("two backups, of which the later is %s", async (_, pattern, edit, expected) => {
  const changes = await changesBetween(oarOf(REGION), oarOf(edited(pattern, edit)));
  expect(changes).toEqual(expected.map((words) => expect.stringContaining(words)));
});

test("an archive and the folder that it was unpacked into are the same", async () => {
  expect(await changesBetween(oarOf(REGION), writeTree(scratchFolder(), REGION))).toEqual([]);
});

test("a large cache is compared to the last byte only when that is asked for, and says so", async () => {
  const small = Array.from({ length: 20_000 }, (_, n) => texture(n + 1, { held: 600 }));
  const [before, after] = [BRICKS, BRICKS.with(1500, BRICKS[1500] ^ 1)].map((bytes) =>
    cacheOf(texture(0, { bytes }), ...small),
  );
  let totals = null;
  expect([await changesBetween(before, after, { onTotals: (all) => (totals = all) }), totals.unread]).toEqual([[], 1]);
  expect(await changesBetween(before, after, { thorough: true })).toEqual([
    expect.stringContaining("from byte 1,500 on"),
  ]);
});

test("entries that only moved to other slots are no change, and their index is named", async () => {
  let totals = null;
  const changes = await changesBetween(cacheOf(texture(0), texture(1)), cacheOf(texture(1), texture(0)), {
    onTotals: (all) => (totals = all),
  });
  expect([changes, totals.unexamined]).toMatchObject([
    [],
    [{ path: expect.stringMatching(/texture\.entries$/), reason: "differs-elsewhere" }],
  ]);
});
