import { openCacheOn } from "@gridlens/stores";
import { STORE_TYPES } from "@gridlens/stores/internal";
import { seededRandom } from "@gridlens/testing";
import { expect, test } from "vitest";
import { cacheCheck } from "../src/cache/check.ts";
import { cacheDiff } from "../src/cache/diff.ts";
import { cacheVerify } from "../src/cache/verify.ts";
import { nodeHost, perform } from "./host.ts";
import { baseline, CASES, sweep, sweepZip, ZIP_CASES } from "./sweep.ts";

test("the sweep has files of every kind of store", async () => {
  const cache = openCacheOn(nodeHost.volume, (await baseline("profile", "folder")).path, nodeHost.runtime);
  const found = new Set([...cache.stores.map(({ kind }) => kind), ...cache.sideFiles.map(({ store }) => store)]);
  await cache.close();
  expect(STORE_TYPES.filter(({ kind, isRaw }) => !isRaw && !found.has(kind)).map(({ kind }) => kind)).toEqual([]);
});

test.each(["profile", "region"])("the sound %s is clear, as a folder and as a zip", async (source) => {
  const [folder, zip] = [await baseline(source, "folder"), await baseline(source, "zip")];
  const outcomes = [
    await perform(cacheDiff, [folder.path, zip.path]),
    ...(await Promise.all([folder, zip].map(({ path }) => perform(cacheCheck, [path])))),
    await perform(cacheVerify, [folder.out], { source: true }),
    await perform(cacheVerify, [zip.out], { source: zip.path }),
    ...(source === "profile" ? [await perform(cacheVerify, [folder.out], { source: zip.path })] : []),
  ];
  expect(
    outcomes.filter(({ verdict }) => verdict !== "clear").map(({ summary, records }) => [summary, records]),
  ).toEqual([]);
});

const random = seededRandom(1);
const shareOf = (cases, count) => Array.from({ length: count }, () => cases[random(cases.length)]);

test.each(shareOf(CASES, 24))("$damage of $name, in the $source as a $form", (each) => sweep(each, 1));

test.each(shareOf(ZIP_CASES, 4))("a bit of $name is flipped inside the zip", (each) => sweepZip(each, 1));
