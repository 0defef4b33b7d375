// An archive as a backup: what it has lost, what needs that, and what makes it heavy.
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { makeMaterial, makeOgg } from "@gridlens/testing/assets";
import { makeObjectUpdate, makeObjectXml, makeRegionCache } from "@gridlens/testing/scene";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid as id, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { listItems, listObjects, listUses, OBJECT_ORDERS, readScene, summarizeScene } from "../src/scene/index.ts";
import { checkCache, collect, openCache } from "./read.ts";

const BRICKS = readFixture("textures/bricks.j2c");
const verdict = (name) => fixturePath("cases", "verdicts", name);
const check = (path) => collect(checkCache(openCache(path)));
const sceneOf = (path) => readScene(openCache(path));
const oarOf = (members) => join(writeTree(scratchFolder(), { "a.oar": makeArchive(members) }), "a.oar");
const standing = (n, name, more) => ({
  [`objects/${name}__${id(n)}.xml`]: makeObjectXml([{ uuid: id(n), name, ...more }]),
});
const item = (n, type) => ({ uuid: id(100 + n), name: `Item ${n}`, asset: id(n), type });

test("a name that starts as a Mac's attributes do is a name like any other", async () => {
  const objects = await collect(listObjects(await sceneOf(verdict("dot-underscore.oar"))));
  expect(objects.map(({ name }) => name)).toEqual(["Chair", "._.Lamp._."]);
  expect(await collect(listItems(await sceneOf(verdict("dot-underscore.iar"))))).toHaveLength(2);
  for (const name of ["dot-underscore.oar", "dot-underscore.iar"])
    expect(await check(verdict(name))).toMatchObject([{ severity: "error", code: "missing-asset" }]);
});

test.each([
  ["unsaved-faces.oar", 2, "nothing shows it"],
  ["default-eyes.iar", 1, "every stock grid"],
])("what %s lacks is no loss", async (name, count, excuse) => {
  expect(await check(verdict(name))).toMatchObject(
    Array(count).fill({ severity: "warning", message: expect.stringContaining(excuse) }),
  );
});

test("each cut or empty asset is named with what needs it, and what shows in the region comes first", async () => {
  const findings = await check(
    oarOf({
      [`assets/${id(1)}_texture.jp2`]: BRICKS.subarray(0, 2000),
      [`assets/${id(2)}_texture.jp2`]: Buffer.alloc(0),
      [`assets/${id(3)}_texture.jp2`]: Buffer.alloc(0),
      [`assets/${id(4)}_texture.jp2`]: BRICKS.subarray(0, 2000),
      [`assets/${id(5)}_prmat.dat`]: makeMaterial(id(4)),
      [`assets/${id(6)}_notecard.txt`]: Buffer.alloc(0),
      ...standing(10, "Chair", { texture: id(3), material: id(5), contents: [item(1, 0), item(6, 7)] }),
    }),
  );
  expect(findings.map(({ uuid, severity, code, standing }) => [Number(uuid.at(-1)), severity, code, standing])).toEqual(
    [
      [3, "error", "empty-asset", true],
      [4, "error", "cut-asset", true],
      [1, "error", "cut-asset", false],
      [2, "warning", "empty-asset", false],
      [6, "warning", "empty-asset", false],
    ],
  );
  expect(findings[0].message).toMatch(new RegExp(`${id(3)}.*needed for the default texture of "Chair"`));
  expect(findings[2].message).toContain('the item "Item 1" in the contents of "Chair"');
});

test("an object weighs all that it needs, and owns what nothing else needs", async () => {
  const [sound, script] = [makeOgg(1), Buffer.from("default\n{\n}\n")];
  // The boxed object holds itself, which must not go on for ever.
  const contents = [item(4, 10), item(2, 6)];
  const boxed = makeObjectXml([{ uuid: id(20), name: "Boxed", creator: id(50), sound: id(3), contents }], {
    asAsset: true,
  });
  const scene = await sceneOf(
    oarOf({
      [`assets/${id(1)}_texture.jp2`]: BRICKS,
      [`assets/${id(2)}_object.xml`]: boxed,
      [`assets/${id(3)}_sound.ogg`]: sound,
      [`assets/${id(4)}_script.lsl`]: script,
      ...standing(10, "Vendor", { creator: id(50), texture: id(1), contents: [item(2, 6), item(4, 10)] }),
      ...standing(11, "Wall", { texture: id(1), faces: { 1: id(99) } }),
    }),
  );
  const own = boxed.length + sound.length + script.length;
  const objects = await collect(listObjects(scene));
  expect(objects.map(({ name, bytes, ownBytes, scripts }) => [name, bytes, ownBytes, scripts])).toEqual([
    ["Boxed", null, null, null],
    ["Vendor", BRICKS.length + own, own, 2],
    ["Wall", BRICKS.length, 0, 0],
  ]);
  expect(objects.map(OBJECT_ORDERS.bytes)).toEqual([null, own, 0]);
  expect((await summarizeScene(scene)).creators[0]).toMatchObject({ uuid: id(50), prims: 2, standingPrims: 1 });
});

test("a texture that was deleted from the cache is not present", async () => {
  const root = scratchFolder();
  makeTextureCache(root, [
    { uuid: id(1), bytes: BRICKS, deleted: true },
    { uuid: id(2), bytes: BRICKS },
  ]);
  const prim = makeObjectUpdate({ uuid: id(9), texture: id(1), faces: { 1: id(2) } });
  writeTree(root, { "objectcache/objects_9_9.slc": makeRegionCache([prim]) });
  const uses = await collect(listUses(await sceneOf(root)));
  expect(uses.map(({ asset, present }) => [asset, present])).toEqual([
    [id(1), false],
    [id(2), true],
  ]);
});

test("what the ground needs too is no object's own", async () => {
  const ground = `<RegionSettings><GroundTextures><Texture1>${id(1)}</Texture1></GroundTextures></RegionSettings>`;
  const members = {
    [`assets/${id(1)}_texture.jp2`]: BRICKS,
    "settings/Port.xml": Buffer.from(ground),
    ...standing(10, "Wall", { texture: id(1) }),
  };
  expect(await collect(listObjects(await sceneOf(oarOf(members))))).toMatchObject([
    { bytes: BRICKS.length, ownBytes: 0 },
  ]);
});
