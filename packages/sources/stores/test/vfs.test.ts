import { readFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, hasCorpus, readFixture, scratchFolder } from "@gridlens/testing";
import { makeAnimation, makeGesture, makeWearable } from "@gridlens/testing/assets";
import { makeVfs, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { entriesOf, findingsOf, openCache, recordsOf } from "./read.ts";

const texture = readFixture("textures/leaf.j2c");
const ASSETS = [
  [20, makeAnimation()],
  [0, texture],
  [21, makeGesture()],
  [5, makeWearable()],
].map(([typeId, bytes], n) => ({ uuid: madeUuid(n), typeId, bytes }));

function pair(changes = {}, cutAt = undefined) {
  const { index, data } = makeVfs(ASSETS.map((asset, n) => ({ ...asset, ...changes[n] })));
  return writeTree(scratchFolder(), { "index.db2.x.7": index, "data.db2.x.7": data.subarray(0, cutAt) });
}

test("reads the same from the folder, the index and the data file", async () => {
  const folder = pair();
  const entries = await entriesOf(folder);
  expect(entries.map((entry) => Buffer.from(entry.read()))).toEqual(ASSETS.map(({ bytes }) => bytes));
  expect(entries[1].record).toMatchObject({
    store: "vfs",
    type: "texture",
    state: "complete",
    offset: 1024,
    reserved: texture.length,
    typeId: 0,
  });
  for (const name of ["index.db2.x.7", "data.db2.x.7"])
    expect(await recordsOf(join(folder, name))).toEqual(entries.map(({ record }) => record));
});

test("pairs files by everything after db2", async () => {
  const [a, b] = [makeVfs(ASSETS.slice(0, 1)), makeVfs(ASSETS.slice(1))];
  const folder = writeTree(scratchFolder(), {
    "index.db2.x.1.0": a.index,
    "data.db2.x.1.0": a.data,
    "INDEX.DB2.X.2.0": b.index,
    "data.db2.x.2.0": b.data,
  });
  const records = await recordsOf(folder);
  expect(records.map(({ state }) => state)).toEqual(Array(4).fill("complete"));
  expect(new Set(records.map(({ source }) => source)).size).toBe(2);
  expect(await recordsOf(join(folder, "data.db2.x.1.0"))).toHaveLength(1);
});

test("lists an index alone, under any name", async () => {
  const folder = writeTree(scratchFolder(), { "exhibit 4.bin": makeVfs(ASSETS).index });
  const records = await recordsOf(join(folder, "exhibit 4.bin"));
  expect(records.map(({ type, state }) => `${type} ${state}`)).toEqual([
    "animation unknown",
    "texture unknown",
    "gesture unknown",
    "clothing unknown",
  ]);
});

test.each([
  ["nothing", {}, undefined, []],
  ["a corrupt record", { 0: { stated: { size: 5000 } } }, undefined, ["corrupt-record@0"]],
  ["an overlap", { 0: { stated: { reserved: 2048 } } }, undefined, ["overlap@0", "overlap@1"]],
  [
    "a duplicate",
    { 2: { typeId: 20, stated: { offset: 0, size: ASSETS[0].bytes.length } } },
    undefined,
    ["duplicate-record@0", "duplicate-record@2"],
  ],
  ["one UUID twice", { 2: ASSETS[0] }, undefined, ["duplicate-uuid@2"]],
  ["a wrong type", { 1: { typeId: 20 }, 3: { typeId: 13 } }, undefined, ["type-mismatch@1", "type-mismatch@3"]],
  ["a cut data file", {}, -900, ["cut-file@3", "damaged-asset@3"]],
  ["a last reservation past the end", {}, -100, []],
])("finds %s, and lists every record", async (_, changes, cutAt, findings) => {
  const folder = pair(changes, cutAt);
  expect(await findingsOf(folder)).toEqual(findings);
  expect(await recordsOf(folder)).toHaveLength(4);
});

test("content decides the type, and the record says what was declared", async () => {
  const [, record] = await recordsOf(pair({ 1: { typeId: 20 } }));
  expect(record).toMatchObject({
    type: "texture",
    declaredType: "animation",
    typeId: 20,
    warnings: [expect.stringContaining("declared as animation")],
  });
});

test("a zeroed record is not listed, and one that was never written is", async () => {
  const records = await recordsOf(pair({ 0: { deleted: true }, 2: { stated: { size: 0 } } }));
  expect(records.map(({ slot, status, bytes }) => [slot, status, bytes > 0])).toEqual([
    [1, "live", true],
    [2, "hole", false],
    [3, "live", true],
  ]);
});

test("carves only what no record points to, even without an index", () => {
  const carve = (path) => [...openCache(path).stores[0].carve()].map((entry) => Buffer.from(entry.read()));
  expect(carve(pair({ 1: { deleted: true }, 2: { deleted: true } }))).toEqual([texture, makeGesture()]);
  expect(carve(writeTree(scratchFolder(), { "data.db2.x.7": makeVfs(ASSETS).data }))).toEqual(
    ASSETS.map(({ bytes }) => bytes),
  );
});

describe.skipIf(!hasCorpus)("real files", () => {
  test("all 291 assets of the pair are recognised, and the lone index lists 637", async () => {
    const records = await recordsOf(corpusPath("vfs/static-2010"));
    const count = (kind) => records.filter(({ asset, state }) => asset.kind === kind && state === "complete").length;
    expect(["animation", "gesture", "clothing", "bodypart"].map(count)).toEqual([118, 76, 49, 48]);
    expect(await findingsOf(corpusPath("vfs/static-2010"))).toEqual([]);
    expect(await recordsOf(corpusPath("vfs/index-only"))).toHaveLength(637);
  });

  test.each([0, 1, 2])(
    "with every third record from %i zeroed, each payload is carved byte for byte",
    async (phase) => {
      const [index, data] = ["index", "data"].map((half) =>
        readFileSync(corpusPath(`vfs/static-2010/static_${half}.db2`)),
      );
      const lost = (await recordsOf(corpusPath("vfs/static-2010"))).filter(({ slot }) => slot % 3 === phase);
      for (const { slot } of lost) index.fill(0, slot * 34, slot * 34 + 34);
      const [store] = openCache(
        writeTree(scratchFolder(), { "static_index.db2": index, "static_data.db2": data }),
      ).stores;
      const place = ({ offset, bytes, type }) => `${offset} ${bytes} ${type}`;
      expect([...store.carve()].map(({ record }) => place(record)).sort()).toEqual(lost.map(place).sort());
    },
  );
});
