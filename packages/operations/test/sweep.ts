// Damages each file of a source in each way, and holds the verdicts of diff, verify, check and list to what happened.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder, seededRandom } from "@gridlens/testing";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { makeEveryStore, makeRegionMembers } from "@gridlens/testing/every-store";
import { writeTree } from "@gridlens/testing/stores";
import { expect } from "vitest";
import { cacheCheck } from "../src/cache/check.ts";
import { cacheDiff } from "../src/cache/diff.ts";
import { cacheExtract } from "../src/cache/extract.ts";
import { cacheList } from "../src/cache/list.ts";
import { cacheVerify } from "../src/cache/verify.ts";
import { perform } from "./host.ts";

const SOURCES = { profile: makeEveryStore(), region: makeRegionMembers() };

/** A text asset that is cut inside its first line is only a short text, and no check can tell. */
const SIGNATURE_BYTES = 24;

const flipped = (bytes, at) => Buffer.from(bytes.with(at, bytes[at] ^ 4));
const DAMAGE = {
  flip: (bytes, random) => flipped(bytes, random(bytes.length)),
  cut: (bytes, random) => {
    const least = bytes.length > SIGNATURE_BYTES + 1 ? SIGNATURE_BYTES : 1;
    return bytes.subarray(0, least + random(bytes.length - least));
  },
  append: (bytes) => Buffer.concat([bytes, Buffer.from("appended\x01")]),
  delete: () => null,
};

const inFile = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
const FORMS = {
  folder: (files) => writeTree(join(scratchFolder(), "source"), files),
  zip: (files) => inFile("source.zip", zipOf(files)),
  oar: (files) => inFile("source.oar", gzipSync(tarOf(files))),
};

/** Where a file has nothing by which a check could tell the damage. Everything else must be noticed. */
const CANNOT_TELL = [
  // Only gzip has a checksum, and it leaves out its own header.
  ["flip", /./],
  // Nothing else refers to these files, so their absence contradicts nothing.
  [
    "delete",
    /Roaming|cached_mute|FastCache|name_cache|objectcache|\.inv\.|\.asset$|\.dsf$|assetcache|^Documents|^(?!assets).*\.xml$|\.r32$/,
  ],
  // These have no stated length, and a viewer too ignores what follows an asset or a document.
  ["append", /data\.db2|\.asset$|\.dsf$|\.slec$|\.xml$|debug_info|\.r32$|\.j2c$|^assets/],
  // A mesh is downloaded in parts, a VFS has free space, and a terrain has no stated length.
  ["cut", /sl_cache_6be302d5|data\.db2|\.r32$/],
];

/** The entries that rest on a file: it is theirs, or it is an index of their store. */
function restsOn({ path, store, uuid }, name) {
  if (/texture\.(?:entries|cache)$/.test(name)) return store === "texture-cache";
  if (/\.db2/.test(name)) return store === "vfs";
  if (/\.[oi]ar$/.test(name)) return store === "archive";
  return path?.replaceAll("\\", "/").endsWith(name) || (name.startsWith("assets/") && name.includes(uuid));
}

export const CASES = Object.entries(SOURCES).flatMap(([source, files]) =>
  (source === "region" ? ["folder", "zip", "oar"] : ["folder", "zip"]).flatMap((form) =>
    Object.keys(files).flatMap((name) => Object.keys(DAMAGE).map((damage) => ({ source, form, name, damage }))),
  ),
);

const baselines = new Map();

/** The sound source in one form, with its extraction and its entries. */
export function baseline(source, form) {
  const make = async () => {
    const [path, out] = [FORMS[form](SOURCES[source]), join(scratchFolder(), "out")];
    const extraction = await perform(cacheExtract, [path], { out });
    return { path, out, extraction, entries: (await perform(cacheList, [path])).records };
  };
  const key = `${source} ${form}`;
  if (!baselines.has(key)) baselines.set(key, make());
  return baselines.get(key);
}

function expectNoticed(outcome, name, command) {
  const isNamed = ({ path }) => path.replaceAll("\\", "/").endsWith(name);
  const isReported = outcome.verdict === "found" || outcome.errors.length > 0;
  expect(isReported || outcome.passedOver.some(isNamed), `${command}: ${outcome.summary}`).toBe(true);
}

export async function sweep({ source, form, name, damage }, seed) {
  const sound = await baseline(source, form);
  const files = { ...SOURCES[source], [name]: DAMAGE[damage](SOURCES[source][name], seededRandom(seed)) };
  if (files[name] === null) delete files[name];
  const path = FORMS[form](files);

  expectNoticed(await perform(cacheDiff, [sound.path, path]), name, "diff");
  expect((await perform(cacheVerify, [sound.out], { source: path })).verdict, "verify").toBe("found");
  const check = await perform(cacheCheck, [path]);
  if (!CANNOT_TELL.some(([kind, pattern]) => kind === damage && pattern.test(name)))
    expect(check.verdict, "check").not.toBe("clear");
  const keyOf = ({ store, uuid, fileName }) => `${store} ${uuid ?? fileName}`;
  const listed = new Set((await perform(cacheList, [path])).records.map(keyOf));
  const others = sound.entries.filter((record) => !restsOn(record, name));
  expect(
    others.map(keyOf).filter((key) => !listed.has(key)),
    "list",
  ).toEqual([]);
}

export const ZIP_CASES = Object.entries(SOURCES).flatMap(([source, files]) =>
  Object.keys(files).map((name) => ({ source, name })),
);

/** Flips a bit of a member in the zip itself, where its checksum can always tell. */
export async function sweepZip({ source, name }, seed) {
  const [sound, content] = [await baseline(source, "zip"), SOURCES[source][name]];
  const zip = zipOf(SOURCES[source], { stored: true });
  const start = zip.indexOf(content, zip.indexOf(name));
  const path = inFile("source.zip", flipped(zip, start + seededRandom(seed)(content.length)));
  expect(await perform(cacheCheck, [path])).toMatchObject({ verdict: "found", ok: false });
  expect((await perform(cacheVerify, [sound.out], { source: path })).verdict).toBe("found");
  expectNoticed(await perform(cacheDiff, [sound.path, path]), name, "diff");
}
