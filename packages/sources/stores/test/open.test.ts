import { cpSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { makeMesh, makeWav } from "@gridlens/testing/assets";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { describe, expect, test, vi } from "vitest";
import { sortedRecords, summarizeCache } from "../src/query/index.ts";
import { checkCache, collect, findingsOf, openCache, openInputs, recordsOf } from "./read.ts";

const VIEWER = fixturePath("caches", "viewer");
const [A, B] = [madeUuid(1), madeUuid(2)];
const copy = (from, ...to) => cpSync(from, join(...to), { recursive: true });

describe.each([
  ["the official viewer", (uuid) => `cache/sl_cache_${uuid}_0.asset`],
  ["Firestorm", (uuid) => `cache/${uuid[0]}/sl_cache_${uuid}_0.asset`],
  ["Alchemy", (uuid) => `cache/${uuid[0]}/${uuid}.sl_cache`],
  ["Cool VL", (uuid) => `assets/${uuid[0]}/${uuid}${uuid === A ? "" : "_mesh"}.asset`],
])("the asset cache of %s", (viewer, nameOf) => {
  test("is found from the root and from one file, and read by content", async () => {
    const root = writeTree(scratchFolder(), {
      [nameOf(A)]: makeMesh({ cached: ["skin"] }),
      [nameOf(B)]: makeWav(0.01),
    });
    for (const path of [root, join(root, nameOf(B))]) {
      const records = await recordsOf(path);
      expect(records.map(({ store, uuid, type, state }) => [store, uuid, type, state])).toEqual([
        ["asset-cache", A, "mesh", "partial"],
        ["asset-cache", B, "sound", "complete"],
      ]);
      expect(openCache(path).stores[0].layout).toContain(viewer);
    }
  });
});

test("a root gives all its stores, and none of the viewer's other files", async () => {
  const root = writeTree(scratchFolder(), { "objectcache/object.cache": "\x11\0\0\0", "cef_cache/index": "x" });
  copy(VIEWER, root);
  copy(fixturePath("caches", "vfs"), root);
  copy(join(VIEWER, "texturecache"), root, `${A}.old_texturecache`);
  expect(openCache(root).stores.map(({ kind, count }) => `${kind} ${count}`)).toEqual([
    "vfs 4",
    "texture-cache 18",
    "texture-cache 18",
    "asset-cache 4",
    "asset-cache 1",
  ]);
  // A check reads the object cache too, and this one is a stub.
  expect(await findingsOf(root)).toEqual(["cut-file"]);
});

test("uploaders get their names, also when only the texture cache is named", async () => {
  const [first] = await recordsOf(join(VIEWER, "texturecache", "texture.entries"));
  expect(first.uploaderName).toBe("Uploader A (uploader.a)");
});

test("a damaged name cache is a warning", async () => {
  const root = writeTree(scratchFolder(), { "avatar_name_cache.agni.xml": "<llsd><map>" });
  copy(join(VIEWER, "texturecache"), root, "texturecache");
  expect(await findingsOf(root)).toEqual(["unreadable-names"]);
});

test("what holds no cache is refused", () => {
  const folder = scratchFolder();
  expect(() => openCache(folder)).toThrow(expect.objectContaining({ code: "wrong-format", path: folder }));
  expect(() => openCache(join(folder, "none"))).toThrow(expect.objectContaining({ code: "not-found" }));
  expect(() => openCache(join(writeTree(folder, { notes: "text" }), "notes"))).toThrow(/not a viewer cache/);
});

test("a batch keeps its order, reports a bad path in its turn, and opens a store once", async () => {
  const [index, data] = ["index", "data"].map((half) => fixturePath("caches", "vfs", `${half}.db2.x.1234`));
  const events = [];
  const cache = openInputs([
    fixturePath("textures/leaf.j2c"),
    "no such file",
    index,
    data,
    fixturePath("textures/dark.j2c"),
  ]);
  for await (const { record } of cache.entries({ onError: (_, { code }) => events.push(code) }))
    events.push(record.store);
  expect(events).toEqual(["folder", "not-found", "vfs", "vfs", "vfs", "vfs", "folder"]);
});

test.each([
  [{ types: ["mesh", "sound"] }, 2],
  [{ states: ["deleted"] }, 2],
  [{ uuids: [A.slice(0, 8), B] }, 2],
  [{ uploaders: ["UPLOADER.B"] }, 5],
  [{ uploaders: ["22222222-0000-4000-8000-00000000000b"], states: ["partial"] }, 1],
  [{ since: Date.UTC(2024, 2, 1, 19) / 1000, until: Date.UTC(2024, 2, 1, 20) / 1000 }, 2],
  [{ uploadedUntil: Date.UTC(2013, 0) / 1000 }, 2],
  [{ minBytes: 600, maxBytes: 600 }, 4],
])("the filter %j keeps %i", async (filter, count) => expect(await recordsOf(VIEWER, { filter })).toHaveLength(count));

test("sorting keeps every record, with unknown values last", async () => {
  const sorted = await collect(sortedRecords(openCache(fixturePath("caches")), { by: "uploaded", descending: true }));
  const dates = sorted.map(({ texture }) => texture?.stamp.uploadedAt ?? "");
  expect(dates).toEqual(dates.toSorted().reverse());
  expect(sorted).toEqual(expect.arrayContaining(await recordsOf(fixturePath("caches"))));
});

test("a summary adds up each store", async () => {
  const [vfs] = await summarizeCache(openCache(fixturePath("caches", "vfs")));
  expect(vfs).toMatchObject({ entries: 4, space: { dataBytes: 5120, reservedBytes: 4096, usedBytes: vfs.bytes } });
  const [textures] = await summarizeCache(openCache(VIEWER), { top: 1 });
  expect(textures.byState.map(({ key, count }) => `${count} ${key}`)).toEqual([
    "12 complete",
    "4 partial",
    "2 deleted",
  ]);
  expect(textures).toMatchObject({
    stamped: 18,
    uploaderCount: 3,
    topUploaders: [{ name: "Uploader A (uploader.a)", count: 7 }],
  });
  expect(textures.activityByHour.map(({ count }) => count).slice(17, 23)).toEqual([0, 5, 5, 4, 4, 0]);
});

test.each([[{ type: "sound" }], [{ types: ["sound"] }], [{ filter: { type: "sound" } }]])(
  "%j is refused, not ignored",
  async (options) => {
    await expect(summarizeCache(openCache(VIEWER), options)).rejects.toMatchObject({ code: "invalid-argument" });
  },
);

test("an error in a caller's callback is passed on, and is not called damage", async () => {
  const mistake = new Error("a mistake of the caller");
  const onProgress = () => {
    throw mistake;
  };
  // Progress is reported only once some time has gone by.
  const now = vi.spyOn(Date, "now");
  let clock = 0;
  now.mockImplementation(() => (clock += 1000));
  const found = [];
  const checking = async () => {
    for await (const finding of checkCache(openCache(VIEWER), { onProgress })) found.push(finding);
  };
  await expect(checking().finally(() => now.mockRestore())).rejects.toBe(mistake);
  expect(found).toEqual([]);
});
