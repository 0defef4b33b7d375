import { createHash } from "node:crypto";
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { reportCache } from "../src/index.ts";
import { openCache } from "./read.ts";

test("a store's heading is short, and its whole layout stands below it", async () => {
  const report = await reportCache(openCache(fixturePath("caches", "viewer", "texturecache")));
  expect(report).toMatch(/<h3>Texture cache [^,<]*<\/h3>.*Layout: texture cache .*slots of 600/s);
});

test("a store with one time gives it once", async () => {
  const archive = makeArchive({ [`assets/${madeUuid(0)}_texture.jp2`]: readFixture("textures", "bricks.j2c") });
  const report = await reportCache(openCache(join(writeTree(scratchFolder(), { "a.oar": archive }), "a.oar")));
  expect(report).toMatch(/<p>The only time is [^,]* UTC\./);
});

test("a report is made of a zip with a wrong checksum, with that finding and the hash of the name cache", async () => {
  const report = await reportCache(openCache(fixturePath("cases", "verdicts", "crc-body-stored.zip")));
  expect(report).toContain("its checksum is wrong");
  expect(report).toContain(
    createHash("sha256").update(readFixture("caches/viewer/avatar_name_cache.xml")).digest("hex"),
  );
});

test("a report warns of times that have no zone", async () => {
  expect(await reportCache(openCache(fixturePath("cases", "verdicts", "no-zone.zip")))).toContain(
    "without a time zone",
  );
});
