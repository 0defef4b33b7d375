import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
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
