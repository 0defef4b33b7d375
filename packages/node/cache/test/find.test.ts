import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { findCaches } from "../src/index.ts";

const CACHE = "AppData/Local/Firestorm_x64";

function find(location, files) {
  const home = writeTree(scratchFolder(), {
    "AppData/Roaming/Firestorm_x64/user_settings/settings.xml": `<llsd><map><key>FSSoundCacheLocation</key><map><key>Value</key><string>${location}</string></map></map></llsd>`,
    [`${CACHE}/cache/sl_cache_${madeUuid(0)}_0.asset`]: "asset",
    ...Object.fromEntries(files.map((name) => [name, "RIFF"])),
  });
  return findCaches({ home }).map(({ viewer, path, entries }) => [viewer, path.slice(home.length + 1), entries]);
}

test("the folder that Firestorm moved its sounds to is found, with its sounds alone", () => {
  const files = [`Sounds/${madeUuid(1)}.dsf`, `Sounds/${madeUuid(2)}.dsf`, "Sounds/song.wav"];
  expect(find("D:\\sounds\\", files)).toEqual([
    ["Firestorm", join(CACHE), 1],
    ["Firestorm", "Sounds", 2],
  ]);
});

test("it is not listed when it holds no sound, or lies in the cache", () => {
  expect(find("D:\\Sounds", ["Sounds/notes.txt"])).toEqual([["Firestorm", join(CACHE), 1]]);
  expect(find(`C:/${CACHE}/sounds`, [`${CACHE}/sounds/${madeUuid(1)}.dsf`])).toEqual([["Firestorm", join(CACHE), 2]]);
});

describe("finding caches", () => {
  const cacheAt = (path) => ({ [`${path}/cache/sl_cache_${madeUuid(1)}_0.asset`]: readFixture("textures/dark.j2c") });

  test.each([
    ["Second Life", "windows", "AppData/Local/SecondLife"],
    ["Second Life", "windows", "AppData/Roaming/SecondLife/cache"],
    ["Firestorm", "windows", "users/someone/appdata/local/FirestormOS_x64"],
    ["Firestorm", "linux", "home/someone/.firestorm_x64/cache"],
    ["Firestorm", "windows", "AppData/Local/FirestormVROS_x64"],
    ["Kokua", "macos", "Library/Caches/Kokua"],
    ["kokua", "linux", ".kokua/cache"],
    ["Alchemy", "macos", "Library/Caches/AlchemyNext"],
    ["Singularity", "linux", ".secondlife/cache_sg1"],
    ["Cool VL", "macos", "Users/someone/Library/Caches/CoolVLViewer"],
  ])("%s on %s: %s", (viewer, platform, path) => {
    const home = writeTree(scratchFolder(), cacheAt(path));
    expect(findCaches({ home })).toEqual([
      { viewer, platform, path: join(home, path), stores: ["asset-cache"], entries: 1 },
    ]);
  });

  test("follows a cache that the settings moved, but only on the disk that is searched", () => {
    const settings = (path) =>
      `<llsd><map><key>CacheLocation</key><map><key>Value</key><string>${path}</string></map></map></llsd>`;
    const home = writeTree(scratchFolder(), {
      "Users/a/AppData/Roaming/Firestorm_x64/user_settings/settings.xml": settings("C:\\Games\\FS cache"),
      "Users/b/AppData/Roaming/Firestorm_x64/user_settings/settings.xml": settings(fixturePath("caches", "viewer")),
      "Users/b/AppData/Local/SecondLife/notes.txt": "no cache here",
      ...cacheAt("Games/FS cache"),
    });
    expect(findCaches({ home }).map(({ path }) => path)).toEqual([join(home, "Games", "FS cache")]);
  });
});
