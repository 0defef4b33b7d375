import { readFileSync } from "node:fs";
import { summarizeAsset } from "@gridlens/assets";
import { corpusFiles, hasCorpus } from "@gridlens/testing";
import * as made from "@gridlens/testing/scene";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import * as scene from "../src/index.ts";

const faultsOf = (read) => {
  const codes = [];
  return [read({ onFault: ({ code }) => codes.push(code) }), codes];
};
/** The root is turned a quarter to the left, so a child that is 2 m east of it stands 2 m north. */
const CHAIR = [
  { uuid: id(1), localId: 5, position: [10, 20, 30], rotation: [0, 0, Math.SQRT1_2], texture: id(10), sound: id(13) },
  { uuid: id(2), localId: 3, parent: 5, position: [2, 0, 1], faces: { 2: id(11), 44: id(12) }, particle: id(14) },
];
const fromXml = (prims) => scene.parseObjects(made.makeObjectXml(prims), { placed: true });
const fromCache = (prims) => scene.parseRegionCache(made.makeRegionCache(prims.map(made.makeObjectUpdate)));

describe.each([
  ["object XML", fromXml],
  ["an object cache", fromCache],
])("%s", (_, read) => {
  test("places a child by its root, and gives each face its texture", () => {
    const [{ root, prims }] = read(CHAIR);
    expect([root.uuid, prims[1].position]).toEqual([id(1), [10, 22, 31]]);
    expect(root.references).toContainEqual({ asset: id(10), role: "face", faces: [] });
    expect(root.references).toContainEqual({ asset: id(13), role: "sound" });
    expect(prims[1].references).toContainEqual({ asset: id(11), role: "face", faces: [2] });
    expect(prims[1].references).toContainEqual({ asset: id(12), role: "face", faces: [44], leftover: true });
    expect(prims[1].references).toContainEqual({ asset: id(14), role: "particle" });
  });

  test("a mesh has a face 7, whose mask holds a zero byte", () => {
    expect(read([{ uuid: id(1), mesh: id(9), faces: { 7: id(11) } }])[0].root.references).toEqual([
      { asset: id(9), role: "mesh" },
      { asset: id(11), role: "face", faces: [7] },
    ]);
  });
});

test("objects taken as one are read apart, and contents do not rename their prim", () => {
  const box = {
    uuid: id(1),
    name: "Box&#x0;",
    creatorName: "Ada B",
    contents: [{ uuid: id(3), name: "Gift", asset: id(4) }],
  };
  const groups = [[box], CHAIR].map((prims) => made.makeObjectXml(prims, { asAsset: true }));
  const xml = `<CoalescedObject>${groups.map((each) => `<SceneObjectGroup offsetx="1">${each}</SceneObjectGroup>`).join("")}</CoalescedObject>\0`;
  const [first, second] = scene.parseObjects(Buffer.from(xml.replaceAll("<UUID>0", "<UUID> 0")));
  expect(first.root).toMatchObject({ name: "Box", creatorName: "Ada B", position: null, contents: [{ name: "Gift" }] });
  expect(second.prims).toHaveLength(2);
});

test("a cut object keeps the prims before the cut", () => {
  const [[{ prims }], codes] = faultsOf((options) =>
    scene.parseObjects(made.makeObjectXml(CHAIR).subarray(0, -300), options),
  );
  expect([prims.length, codes]).toEqual([1, ["truncated"]]);
});

test.each([
  ["padded", 17],
  ["padded", 14],
  ["packed", 15],
  ["alchemy", 17],
])("reads a %s index of version %i", (layout, version) => {
  const regions = [
    [1000, 1001, 1_700_000_000],
    [7, 8, 0],
  ];
  expect(scene.parseObjectCacheIndex(made.makeObjectIndex(regions, { layout, version })).regions).toEqual([
    { x: 1000, y: 1001, leftAt: "2023-11-14T22:13:20Z", removed: false },
    { x: 7, y: 8, leftAt: null, removed: true },
  ]);
});

test("a region's file is read past damage, and a child without its root has no place", () => {
  const bytes = made.makeRegionCache(CHAIR.map(made.makeObjectUpdate)).fill(0, 20, 60);
  const [[{ root, prims }], codes] = faultsOf((options) => scene.parseRegionCache(bytes, options));
  expect([root, prims[0].uuid, prims[0].position, codes]).toEqual([null, id(2), null, ["malformed"]]);
});

test.skipIf(!hasCorpus)("reads every captured prim", () => {
  const bodies = corpusFiles("object-updates").map((path) => readFileSync(path));
  const prims = bodies.map((body) => scene.parseObjectUpdate(body).prim);
  expect(prims).toHaveLength(15);
  expect(prims.filter(({ owner }) => owner)).toEqual([]);
  expect(prims.flatMap(({ references }) => references.map(({ role }) => role))).toEqual(
    expect.arrayContaining(["face", "mesh"]),
  );
});

const ITEMS = [
  { uuid: id(1), name: "Zoë's wall", asset: id(10), parent: id(0), creator: id(7) },
  { uuid: id(2), name: "Bought", asset: id(11), obscured: true },
  { uuid: id(3), name: "Worn", asset: id(1), type: 24 },
];

describe.each(["binary", "notation", "legacy"])("an inventory cache in %s", (encoding) => {
  const bytes = made.makeInventoryCache(encoding, [{ uuid: id(0), name: "Bin", kind: "trash" }], ITEMS);

  test("is read from pieces of any size, and keeps no obscured id", () => {
    const records = [...scene.readInventoryCache(Array.from(bytes, (byte) => Uint8Array.of(byte)))];
    expect(records).toMatchObject([
      { folder: { name: "Bin", kind: "trash", parent: null } },
      { item: { name: "Zoë's wall", asset: id(10), creator: id(7), createdAt: "2022-04-15T05:20:00Z" } },
      { item: { asset: null, withheld: true, permissions: { base: 0x8000 } } },
      { item: { asset: null, linksTo: id(1) } },
    ]);
    expect(JSON.stringify(records)).not.toContain(id(11));
  });

  test("is read across many windows", () => {
    const many = made.makeInventoryCache(encoding, [], Array(2500).fill(ITEMS[0]));
    const pieces = Array.from({ length: Math.ceil(many.length / 5000) }, (_, n) =>
      many.subarray(5000 * n, 5000 * (n + 1)),
    );
    expect([...scene.readInventoryCache(pieces)].filter(({ item }) => item.asset === id(10))).toHaveLength(2500);
  });

  test("gives what lies before a cut, and refuses an unknown version by name", () => {
    const read = [];
    const cut = () => {
      for (const record of scene.readInventoryCache([bytes.subarray(0, -40)])) read.push(record);
    };
    expect(cut).toThrow(expect.objectContaining({ code: "truncated" }));
    expect(read).toHaveLength(3);
    expect(() => [...scene.readInventoryCache([made.makeInventoryCache(encoding, [], ITEMS, 9)])]).toThrow(/version 9/);
  });
});

test("a notecard's embedded items are read, and an obscured id is no reference", () => {
  const embedded = ITEMS.slice(0, 2).map((item, n) => `{\next char index ${n}\n${made.legacyItem(item)}}\n`);
  const head = `Linden text version 2\n{\nLLEmbeddedItems version 1\n{\ncount 2\n${embedded.join("")}}\n`;
  const bytes = Buffer.from(`${head}Text length 36\n${id(20)}}\n`);
  const { references, items } = scene.referencesOfAsset(summarizeAsset(bytes), () => bytes);
  expect([references, items.map(({ asset }) => asset)]).toEqual([[{ asset: id(20), role: "text" }], [id(10), null]]);
});
