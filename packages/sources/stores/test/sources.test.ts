// Sources that other programs wrote: other viewers, OpenSimulator, and the many makers of zips and tars.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, fixturePath, hasCorpus, readFixture, scratchFolder } from "@gridlens/testing";
import { makeGesture, makeOpenSimCacheFile, makeWav } from "@gridlens/testing/assets";
import { makeObjectIndex, makeRegionCache } from "@gridlens/testing/scene";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { listItems, listObjects, readScene, summarizeScene } from "../src/scene/index.ts";
import {
  checkCache,
  collect,
  disk,
  entriesOf,
  findingsOf,
  nodeRuntime,
  openCache,
  openCacheOn,
  recordsOf,
} from "./read.ts";

const source = (name) => fixturePath("cases", "sources", name);
const summaryOf = async (path) => summarizeScene(await readScene(openCache(path)));

test.each([
  ["viewer-coolvl", 1001],
  ["viewer-coolvl-sl", 1001],
  ["objects-v21", 1000],
])("the object cache of %s is read, and is sound", async (name, y) => {
  const { regions } = await summaryOf(source(name));
  expect(regions).toMatchObject([{ x: 1000, y, leftAt: expect.any(String) }]);
  expect(regions[0].prims).toBeGreaterThan(1);
  expect(await findingsOf(source(name))).toEqual([]);
});

test("Cool VL's inventories name their grids", async () => {
  expect((await summaryOf(source("viewer-coolvl"))).accounts.map(({ grid }) => grid)).toEqual([
    "Second Life",
    "OSGrid",
  ]);
});

test("an object cache of an unknown version is a warning that it was not read", async () => {
  const files = {
    "object.cache": makeObjectIndex([[9, 9, 9]], { version: 99 }),
    "objects_9_9.slc": makeRegionCache([]),
  };
  expect(await collect(checkCache(openCache(writeTree(scratchFolder(), files))))).toMatchObject([
    { severity: "warning", code: "unknown-version", message: expect.stringContaining("was not read") },
  ]);
});

test.each(["names-alchemy", "names-coolvl"])("%s gives the uploaders their names", async (name) => {
  const root = scratchFolder();
  cpSync(source(name), root, { recursive: true });
  cpSync(fixturePath("caches", "viewer", "texturecache"), join(root, "texturecache"), { recursive: true });
  const records = await recordsOf(root);
  expect([records.length, records[0].uploaderName]).toEqual([18, "Uploader A (uploader.a)"]);
});

describe("OpenSimulator's asset cache", () => {
  test("gives each asset's UUID, type, name and bytes", async () => {
    const [entry] = await entriesOf(source("assetcache"));
    const uuid = "a1111111-0000-4000-8000-000000000001";
    expect(entry.record).toMatchObject({
      store: "opensim-cache",
      uuid,
      type: "texture",
      name: "Sample 0",
      state: "complete",
    });
    expect(Buffer.from(entry.read()).toString("hex")).toMatch(/^ff4f.{438}ffd9$/);
    expect(await recordsOf(entry.path)).toMatchObject([{ uuid, bytes: 223 }]);
  });

  test("a file under another asset's name, and one that is cut, are damaged", async () => {
    const file = (n) => makeOpenSimCacheFile(madeUuid(n), "Wave", 21, makeGesture());
    const at = (n) => `assetcache/${madeUuid(n).slice(0, 3)}/${madeUuid(n)}`;
    const folder = writeTree(scratchFolder(), {
      [at(1)]: file(1).subarray(0, 30),
      [at(3)]: file(2),
      [at(0)]: file(0).subarray(0, -5),
    });
    expect(await findingsOf(folder)).toEqual(["damaged-asset@0", "foreign-slot@1", "cut-file@2"]);
  });
});

test.each([
  ["sfx.zip", 23],
  ["stale-unicode-path.zip", 23],
  ["incremental.tar.gz", 23],
  ["sparse.tar.gz", 4],
])("%s gives its %i entries, and nothing is passed over", async (name, count) => {
  const cache = openCache(source(name));
  expect([(await collect(cache.entries())).length, cache.passedOver(), await findingsOf(source(name))]).toEqual([
    count,
    [],
    [],
  ]);
});

describe("a zip whose times have no zone", () => {
  const path = fixturePath("cases", "verdicts", "no-zone.zip");
  const soundIn = async (cache) => (await collect(cache.entries({ filter: { types: ["sound"] } })))[0];

  test("says so, also in what its times mean", async () => {
    const cache = openCache(path);
    expect(cache.findings.map(({ code }) => code)).toEqual(["no-zone"]);
    expect((await soundIn(cache)).store.timeMeans).toContain("no time zone");
  });

  test("is read in the zone that is given", async () => {
    const cache = openCacheOn(disk, path, { ...nodeRuntime, zipZone: { offsetAt: () => -7 * 3600 } });
    expect([cache.findings, (await soundIn(cache)).record.time]).toEqual([[], "2024-07-01T12:00:00Z"]);
  });
});

describe("a zip with a wrong checksum", () => {
  const damaged = (name) => fixturePath("cases", "verdicts", `crc-${name}.zip`);

  test.each([
    ["vfs-stored", "data.db2.x.1234"],
    ["vfs-deflated", "data.db2.x.1234"],
    ["body-stored", ".texture"],
    ["heads-deflated", "texture.cache"],
  ])("%s is one error of the check", async (name, member) => {
    const findings = await collect(checkCache(openCache(damaged(name))));
    expect(findings.filter(({ code }) => code === "bad-checksum")).toMatchObject([
      { severity: "error", path: expect.stringContaining(member) },
    ]);
  });

  test("hides no entry", async () => {
    const records = (await recordsOf(damaged("heads-deflated"))).filter(({ store }) => store === "texture-cache");
    expect(records.filter(({ uuid, warnings }) => uuid && /checksum/.test(warnings.join()))).toHaveLength(18);
  });

  test("is not read by a listing, and reading an entry that was listed as sound then fails", async () => {
    const [first] = await entriesOf(damaged("body-stored"));
    expect(first.record.state).toBe("complete");
    expect(() => first.read()).toThrow("checksum is wrong");
  });
});

test("a loose file that is cut short is a finding, unless its name says so", async () => {
  const part = readFixture("textures/bricks.j2c").subarray(0, 2000);
  const files = {
    "a.png": readFixture("cases/verdicts/cut.png"),
    "b.j2c": part,
    "c.partial.j2c": part,
    "d.xml": readFixture("shapes/dancer.xml").subarray(0, 300),
    "e.xml": readFixture("shapes/dancer.xml"),
    "f.wav": makeWav(0.1).subarray(0, 500),
  };
  const findings = await collect(checkCache(openCache(writeTree(scratchFolder(), files))));
  expect(findings.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "error: this image is cut short",
    "warning: this texture is cut short",
    "error: this shape is cut short",
    "error: this sound is cut short",
  ]);
});

describe.skipIf(!hasCorpus)("what the viewer's own code and OpenSimulator wrote", () => {
  /** The viewer itself turns each byte outside ASCII into a space. */
  const asSaved = (name) =>
    Buffer.from(name)
      .toString("latin1")
      .replace(/[^ -~]|\|/g, " ")
      .trim();
  const written = (...names) => corpusPath("written", ...names);

  test.each(["viewer", "opensim/all.oar", "opensim/assetcache"])("%s is sound", async (name) => {
    expect(await findingsOf(written(name))).toEqual([]);
  });

  test("the inventory has the items that were put in, and gives no obscured id", async () => {
    const { items: given, cats } = JSON.parse(readFileSync(written("viewer-inventory-input.json"), "utf8"));
    const items = await collect(listItems(await readScene(openCache(written("viewer")))));
    expect(items.map(({ uuid }) => uuid).sort()).toEqual(given.map(({ id }) => id).sort());
    for (const { id, name, asset, creator, parent } of given) {
      const item = items.find(({ uuid }) => uuid === id);
      expect(item).toMatchObject({ name: asSaved(name), creator });
      expect(item.folder).toContain(asSaved(cats.find((folder) => folder.id === parent).name));
      expect(item.asset ?? item.linksTo).toBe(
        item.withheld || item.type === "callingcard" || /^[0-]+$/.test(asset) ? null : asset,
      );
    }
  });

  test("the object cache has its three regions of five prims", async () => {
    const { regions } = await summaryOf(written("viewer"));
    expect(regions.map(({ x, y, prims }) => [x, y, prims])).toEqual([
      [1000, 2000, 5],
      [1001, 2007, 5],
      [1002, 2014, 5],
    ]);
  });

  test("an OAR of two regions gives each its name, its size and its objects", async () => {
    expect((await summaryOf(written("opensim/all.oar"))).regions).toMatchObject([
      { name: "Alpha Isle", size: [256, 256], objects: 20, prims: 32 },
      { name: "Beta Wide", size: [512, 512], objects: 20, prims: 32 },
    ]);
  });

  test("an OAR without assets has its objects, and says once what it lacks", async () => {
    const path = written("opensim/alpha-noassets.oar");
    expect((await collect(listObjects(await readScene(openCache(path))))).length).toBeGreaterThanOrEqual(20);
    expect(await findingsOf(path)).toEqual(["no-assets"]);
  });

  test("each file of the asset cache gives the type and the name of its asset", async () => {
    const records = await recordsOf(written("opensim/assetcache"));
    expect(records.map(({ type, name }) => `${type} ${name}`)).toEqual([
      ...["notecard EmptyNotecard", "bodypart Eyes", "sound UISndClick", "bodypart Shape"],
      ...["texture Default Transparent Texture", "script DefaultSay", "animation hold_r_handgun"],
    ]);
  });
});
