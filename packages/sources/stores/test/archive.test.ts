import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { LIMITS } from "@gridlens/core";
import { corpusPath, hasCorpus, readFixture, scratchFolder } from "@gridlens/testing";
import { makeAnimation, makeInventoryItem } from "@gridlens/testing/assets";
import { makeArchive, tarMember, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { entriesOf, findingsOf, openCache, recordsOf } from "./read.ts";

const [bricks, leaf] = ["bricks", "leaf"].map((name) => readFixture(`textures/${name}.j2c`));
const MEMBERS = {
  [`assets/${madeUuid(0)}_texture.jp2`]: bricks,
  [`assets/${madeUuid(1)}_animation.bvh`]: makeAnimation(),
  "objects/Chair.xml": Buffer.from("<SceneObjectGroup/>"),
  [`assets/${madeUuid(2)}_notecard.txt`]: Buffer.from("\0"),
  [`assets/${madeUuid(3)}_animation.bvh`]: leaf,
};
const saved = (bytes, name = "evidence") => join(writeTree(scratchFolder(), { [name]: bytes }), name);

test.each([
  ["packed", (bytes) => bytes],
  ["unpacked", gunzipSync],
])("streams the assets of a %s archive, by content", async (_, form) => {
  const path = saved(form(makeArchive(MEMBERS)));
  const entries = await entriesOf(path);
  expect(entries.map(({ record }) => [record.uuid, record.type])).toEqual(
    ["texture", "animation", "notecard", "texture"].map((type, n) => [madeUuid(n), type]),
  );
  expect(bricks.equals(entries[0].read())).toBe(true);
  expect(entries[0].spans[0].offset).toBe(1536);
  expect(await findingsOf(path)).toEqual(["empty-asset@2", "type-mismatch@3"]);
});

test("an inventory names its assets, before or after them, and behind a long path", async () => {
  const item = (n, name) => ({
    [`inventory/${"deep/".repeat(30)}x__${madeUuid(n + 9)}.xml`]: makeInventoryItem(name, madeUuid(n)),
  });
  const members = {
    ...item(0, "Mur de briques é"),
    "inventory/broken.xml": Buffer.from("<a"),
    ...Object.fromEntries(Object.entries(MEMBERS).filter(([name]) => name.startsWith("assets/"))),
    ...item(1, "<b>Wave</b>"),
  };
  const records = await recordsOf(saved(makeArchive(members)));
  expect(records.map(({ name }) => name)).toEqual(["Mur de briques é", "<b>Wave</b>", undefined, undefined]);
});

test("gives any slot, in any order and at once", async () => {
  const cache = openCache(saved(makeArchive(MEMBERS)));
  const [last, first, none, second] = await Promise.all([3, 0, 4, 1].map((slot) => cache.entry(cache.stores[0], slot)));
  expect([leaf.equals(last.read()), bricks.equals(first.read()), none, second.record.type]).toEqual([
    true,
    true,
    null,
    "animation",
  ]);
  await cache.close();
});

test("a cut archive gives what lies before the cut", async () => {
  const path = saved(makeArchive(MEMBERS).subarray(0, -2000));
  const errors = [];
  const entries = await entriesOf(path, { onError: (_, { code }) => errors.push(code) });
  expect(entries.map(({ record }) => record.state)).toEqual(["complete", "complete", "unknown", "damaged"]);
  expect(leaf.subarray(0, entries[3].record.bytes).equals(entries[3].read())).toBe(true);
  expect(errors).toEqual(["truncated"]);
});

test("a cut between two members is noticed", async () => {
  expect(
    await findingsOf(saved(gzipSync(tarMember(`assets/${madeUuid(0)}_texture.jp2`, Buffer.alloc(512, bricks))))),
  ).toContain("cut-file");
});

test("a member past the limit is not held in memory", async () => {
  const path = saved(gzipSync(tarMember(`assets/${madeUuid(0)}_texture.jp2`, bricks, LIMITS.fileBytes + 1)));
  const [entry] = await entriesOf(path, { onError() {} });
  expect([entry.spans, entry.record.warnings]).toEqual([[], [expect.stringContaining("the limit is")]]);
});

test.each([
  ["wrong-format", gzipSync(bricks)],
  ["empty", Buffer.alloc(0)],
])("an .oar that is no archive is refused as %s", (code, bytes) => {
  expect(() => openCache(saved(bytes, "region.OAR"))).toThrow(expect.objectContaining({ code }));
});

test.skipIf(!hasCorpus)("a real archive without assets is empty and sound", async () => {
  expect([await recordsOf(corpusPath("assets/blank.oar")), await findingsOf(corpusPath("assets/blank.oar"))]).toEqual([
    [],
    [],
  ]);
});
