// One made folder with every kind of store and file that gridlens reads. The sweep of damaged files goes through it,
// and fails until a new kind of store has its files here.

import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import * as assets from "./assets.ts";
import { filesIn, fixturePath, readFixture } from "./places.ts";
import { profileFiles } from "./profile.ts";
import * as scene from "./scene.ts";
import { makeArchive } from "./stores.ts";
import { madeUuid } from "./texture-cache.ts";

export type MadeFiles = Record<string, Buffer>;

const id = (n: number): string => madeUuid(200 + n);
const CACHE = "AppData/Local/SecondLife";

function fixtureFiles(name: string, under: string): MadeFiles {
  const folder = fixturePath("caches", name);
  return Object.fromEntries(
    filesIn(folder).map((path) => [`${under}/${relative(folder, path).replaceAll(sep, "/")}`, readFileSync(path)]),
  );
}

/** The members of an OAR. Each asset is needed by an object. */
export function makeRegionMembers(): MadeFiles {
  const contents = [{ uuid: id(5), name: "Read me", asset: id(6), type: 7 }];
  return {
    "archive.xml": Buffer.from(
      '<archive major_version="0" minor_version="8"><creation_info><datetime>1700000000</datetime></creation_info></archive>',
    ),
    "settings/Harbour.xml": Buffer.from(
      "<RegionSettings><General><AgentLimit>40</AgentLimit></General></RegionSettings>",
    ),
    "terrains/Harbour.r32": Buffer.from(new Float32Array(256).fill(21).buffer),
    [`landdata/${id(0)}.xml`]: Buffer.from("<LandData><Name>Quay</Name><ClaimDate>1600000000</ClaimDate></LandData>"),
    [`objects/Chair_010-020-030__${id(1)}.xml`]: scene.makeObjectXml([
      { uuid: id(1), name: "Chair", position: [10, 20, 30], texture: id(2), contents },
    ]),
    [`objects/Lamp_040-050-030__${id(3)}.xml`]: scene.makeObjectXml([
      { uuid: id(3), name: "Lamp", position: [40, 50, 30], texture: id(2), sound: id(4) },
    ]),
    [`assets/${id(2)}_texture.jp2`]: readFixture("textures/bricks.j2c"),
    [`assets/${id(4)}_sound.ogg`]: assets.makeOgg(1),
    [`assets/${id(6)}_notecard.txt`]: assets.makeNotecard("Sit here."),
  };
}

/** One file of each kind that a profile has. */
const OF_PROFILE =
  /Firestorm_x64\/(?:logs\/(?:Firestorm|static_debug_info)\.log|user_settings\/settings\.xml|third_tester\/(?:chat|\w+_\w+|conversation)\.(?:txt|xml|log))$|SecondLife\/.*\.cached_mute$/;

export function makeEveryStore(): MadeFiles {
  const prims = [1, 2].map((localId) =>
    scene.makeObjectUpdate({ uuid: id(10 + localId), localId, texture: madeUuid(0) }),
  );
  const inventory = scene.makeInventoryCache(
    "binary",
    [{ uuid: id(20), name: "My Inventory" }],
    [{ uuid: id(21), name: "Brick wall", asset: madeUuid(0), parent: id(20) }],
  );
  return {
    ...fixtureFiles("viewer", CACHE),
    [`${CACHE}/objectcache/object.cache`]: scene.makeObjectIndex([[1000, 1001, 1_700_000_000]]),
    [`${CACHE}/objectcache/objects_1000_1001.slc`]: scene.makeRegionCache(prims),
    [`${CACHE}/objectcache/objects_1000_1001_extras.slec`]: scene.makeOverrides(1, 2, madeUuid(1)),
    [`${CACHE}/${id(22)}.inv.llsd.gz`]: gzipSync(inventory),
    ...fixtureFiles("vfs", "AppData/Local/SingularityViewer64"),
    [`opensim/assetcache/${id(30).slice(0, 3)}/${id(30)}`]: assets.makeOpenSimCacheFile(
      id(30),
      "Wave",
      21,
      assets.makeGesture(),
    ),
    ...Object.fromEntries(Object.entries(profileFiles()).filter(([path]) => OF_PROFILE.test(path))),
    "Documents/harbour.oar": makeArchive(makeRegionMembers()),
    "Documents/inventory.iar": readFixture("caches/inventory.iar"),
    "Documents/leaf.j2c": readFixture("textures/leaf.j2c"),
  };
}
