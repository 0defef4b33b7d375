import { utimesSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  corpusPath,
  fixturePath,
  gridlens,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { makeMaterial, makeNameCache, makeNotecard } from "@gridlens/testing/assets";
import * as made from "@gridlens/testing/scene";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import * as scenes from "../src/scene/index.ts";
import { checkCache, collect, findingsOf, openCache, recordsOf } from "./read.ts";

const bricks = readFixture("textures/bricks.j2c");
const BUILT_IN = "8dcd4a48-2d37-4909-9f78-f7a9eb4ef903";
const contents = [
  { uuid: id(30), name: "Gift", asset: id(20), type: 6 },
  { uuid: id(31), name: "Bricks", asset: id(10) },
];
const CHAIR = [
  { uuid: id(1), name: "Chair", creator: id(7), creatorName: "Ada B", position: [1, 2, 3], texture: id(10), contents },
  { uuid: id(2), name: "Seat", texture: id(10), faces: { 1: BUILT_IN, 2: id(11), 20: id(12) }, material: id(21) },
];
const MEMBERS = {
  "archive.xml": Buffer.from("<archive><creation_info><datetime>1700000000</datetime></creation_info></archive>"),
  "regions/1_1_Old_Port/objects/my/assets/Chair.xml": made.makeObjectXml(CHAIR),
  "regions/1_1_Old_Port/settings/Old Port.xml": Buffer.from("<RegionSettings/>"),
  [`assets/${id(10)}_texture.jp2`]: bricks,
  [`assets/${id(13)}_texture.jp2`]: bricks,
  [`assets/${id(20)}_object.xml`]: made.makeObjectXml([{ uuid: id(3), creator: id(7), mesh: id(14) }], {
    asAsset: true,
  }),
  [`assets/${id(21)}_prmat.dat`]: makeMaterial(id(13)),
  [`assets/${id(22)}_notecard.txt`]: makeNotecard(`Ask ${id(15)}`),
};
const packed = (members) => join(writeTree(scratchFolder(), { "a.oar": makeArchive(members) }), "a.oar");
const sceneAt = (path, options) => scenes.readScene(openCache(path), options);
const archiveCase = (name) => fixturePath("cases", "archives", name);

describe.each([
  ["a packed", packed],
  ["an unpacked", (members) => writeTree(scratchFolder(), members)],
])("%s archive", (_, save) => {
  test("counts each texture of a link set once, those of its materials too", async () => {
    const objects = await collect(scenes.listObjects(await sceneAt(save(MEMBERS)), { creator: "ada" }));
    const { width, height } = (await recordsOf(fixturePath("textures/bricks.j2c")))[0].texture;
    expect(objects.find(({ name }) => name === "Chair")).toMatchObject({
      ...{ region: { name: "Old Port" }, position: [1, 2, 3], prims: 2 },
      ...{ textures: 4, unsizedTextures: 2, gpuBytes: 2 * 4 * width * height },
    });
    expect(objects.find(({ asset }) => asset === id(20))).toMatchObject({ creatorName: "Ada B", region: null });
  });

  test("names an asset by its item, and says where it is", async () => {
    const uses = await scenes.findUses(openCache(save(MEMBERS)), [id(10).toUpperCase(), id(11)]);
    expect(uses.get(id(10)).map(({ name, role }) => `${name} ${role}`)).toEqual([
      "Bricks face",
      "Bricks contents",
      "Bricks face",
    ]);
    expect(uses.get(id(11)).map(scenes.describeUse)).toEqual(['face 2 of "Seat" in "Chair" at 1, 2, 3 in Old Port']);
  });

  test("has lost what is needed, and not what is built in or only named in text", async () => {
    const cache = openCache(save(MEMBERS));
    const found = (await collect(checkCache(cache))).map(({ code, uuid, severity }) => `${code} ${uuid} ${severity}`);
    const lost = [`${id(11)} error`, `${id(12)} warning`, `${id(14)} error`];
    expect(found.sort()).toEqual(lost.map((each) => `missing-asset ${each}`).sort());
    expect([...cache.passedOver(), ...cache.unrecognized()]).toEqual([]);
  });
});

test.each([
  ["cut-texture.oar", ["cut-asset@0"]],
  ["missing-asset.iar", ["missing-asset"]],
  ["binary-object.oar", ["unloadable-object@0"]],
  ["no-assets.iar", ["no-assets"]],
  ["saved-2023.oar", []],
])("%s is judged as a backup", async (name, codes) => {
  expect(await findingsOf(archiveCase(name))).toEqual(codes);
});

test("an asset's time is the archive's or its item's, never the tar's constant", async () => {
  const timeIn = async (name) => (await recordsOf(archiveCase(name)))[0].time;
  expect([await timeIn("saved-2023.oar"), await timeIn("missing-asset.iar")]).toEqual([
    "2023-11-14T22:13:20Z",
    "2023-07-22T04:26:40Z",
  ]);
});

test.skipIf(!hasCorpus).each([
  ["testarea.oar", 20, 0],
  ["ElfEars.iar", 3, 11],
])("%s, a real archive, is whole", async (name, objects, items) => {
  const path = corpusPath("archives", name);
  expect(await scenes.summarizeScene(await sceneAt(path))).toMatchObject({ objects, items });
  expect(await findingsOf(path)).toEqual([]);
});

const INVENTORY = `${id(7)}.grid.example.inv.llsd.gz`;
function viewerFolder(changes = {}) {
  const folders = [
    { uuid: id(40), name: "My Inventory" },
    { uuid: id(41), name: "Trash", parent: id(40), kind: "trash" },
  ];
  const items = [
    { uuid: id(30), name: "Bricks", asset: id(10), parent: id(41), creator: id(7) },
    { uuid: id(31), name: "Bought", asset: id(11), parent: id(49), obscured: true },
  ];
  const root = writeTree(scratchFolder(), {
    "objectcache/object.cache": made.makeObjectIndex([
      [1000, 1001, 1_700_000_000],
      [7, 8, 0],
    ]),
    "objectcache/objects_1000_1001.slc": made.makeRegionCache([made.makeObjectUpdate(CHAIR[0])]),
    "objectcache/objects_1000_1001_extras.slec": made.makeOverrides(1, 3, id(13)),
    [INVENTORY]: gzipSync(made.makeInventoryCache("binary", folders, items)),
    "avatar_name_cache.xml": makeNameCache({ [id(7)]: ["Ada", "Ada"] }),
    ...changes,
  });
  utimesSync(join(root, INVENTORY), 1_700_000_100, 1_700_000_100);
  return root;
}

describe("a viewer's folder without assets", () => {
  test("tells regions, accounts and events, and passes over nothing once it is read", async () => {
    const cache = openCache(viewerFolder());
    expect(cache.passedOver()).toHaveLength(4);
    const scene = await scenes.readScene(cache);
    expect(await scenes.summarizeScene(scene)).toMatchObject({
      regions: [
        { x: 7, removed: true, prims: null },
        { x: 1000, y: 1001, leftAt: "2023-11-14T22:13:20Z", prims: 1 },
      ],
      accounts: [{ uuid: id(7), name: "Ada", grid: "grid.example", lastLogout: "2023-11-14T22:15:00Z", items: 2 }],
    });
    const events = await collect(scenes.sceneEvents(scene));
    expect(events.map(({ event }) => event)).toEqual(["region-left", "logout", "item-created", "item-created"]);
    expect([cache.passedOver(), cache.isBarren()]).toEqual([[], false]);
  });

  test("names a prim's texture from the inventory, and never matches an obscured id", () => {
    const { records, status } = gridlensJson(["cache", "uses", viewerFolder()]);
    expect([status, records.map(({ asset, name, role, faces }) => [asset, name, role, faces])]).toEqual([
      0,
      [
        [id(10), "Bricks", "item", null],
        [id(10), "Bricks", "face", []],
        [id(13), null, "override", [3]],
      ],
    ]);
    const { stdout } = gridlens(["cache", "items", viewerFolder(), "--sort", "-name", "--format", "csv"]);
    expect(stdout).toMatch(/Bricks.*My Inventory\/Trash,true.*\n.*Bought/);
    expect(stdout).not.toContain(id(11));
  });

  test("refuses an unknown version by name, and reads the rest", async () => {
    const errors = [];
    const root = viewerFolder({ "objectcache/object.cache": made.makeObjectIndex([], { version: 18 }) });
    const scene = await sceneAt(root, { onError: (_, { message }) => errors.push(message) });
    expect(await scenes.summarizeScene(scene)).toMatchObject({ prims: 0, items: 2 });
    expect(errors).toEqual([expect.stringContaining("version 18")]);
  });
});

test("a source that cannot tell of objects is an error, not an empty list", () => {
  const { status, stderr } = gridlens(["cache", "objects", fixturePath("textures")]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("no archive, object or object cache was found")]);
});
