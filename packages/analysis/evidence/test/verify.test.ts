import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { makeWav } from "@gridlens/testing/assets";
import { zipOf } from "@gridlens/testing/containers";
import { makeInventoryCache } from "@gridlens/testing/scene";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { verifyExtractionOn } from "../src/index.ts";
import {
  BRICKS,
  cacheOf,
  collect,
  copyOf,
  disk,
  extractCache,
  nodeHashing,
  nodeRuntime,
  openCache,
  saved,
  texture,
  VIEWER,
} from "./read.ts";

const verifyExtraction = (out, options) =>
  verifyExtractionOn(disk, out, nodeRuntime, { hashing: nodeHashing, ...options });

async function extracted(source, options = {}) {
  const out = join(scratchFolder(), "out");
  return { out, files: await collect(extractCache(openCache(source), { out, carve: true, ...options })) };
}

test.each(["viewer", "vfs", "inventory.iar"])("verify finds the source %s in a zip", async (name) => {
  const { out, files } = await extracted(fixturePath("caches", name));
  const folder = scratchFolder();
  cpSync(fixturePath("caches", name), join(folder, "moved", name), { recursive: true });
  let totals = null;
  const options = { source: saved("source.zip", zipOf(folder)), onTotals: (each) => (totals = each) };
  expect(await collect(verifyExtraction(out, options))).toEqual([]);
  expect(totals.reread).toBe(files.filter(({ spans }) => spans.length > 0).length);
});

test("verify notices a body of the source that changed", async () => {
  const source = cacheOf(texture(0), texture(1));
  const { out, files } = await extracted(source);
  writeFileSync(files[1].spans[1].path, Buffer.alloc(BRICKS.length - 600));
  expect(await collect(verifyExtraction(out, { source: true }))).toMatchObject([
    { status: "changed", scope: "source", uuid: madeUuid(1) },
  ]);
});

const INVENTORY = `${madeUuid(50)}.inv.llsd`;
const BODY = `texturecache/9/${madeUuid(0)}.texture`;
const MESH = `cache/sl_cache_${madeUuid(100)}_0.asset`;
const SOUND = `${madeUuid(104)}.dsf`;

function flip(path, at) {
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.with(at, bytes.at(at) ^ 1));
}

const viewerCopy = (name) => writeTree(copyOf(VIEWER, name), { [INVENTORY]: makeInventoryCache("binary", [], []) });

async function verified(out, source) {
  let totals = null;
  const found = await collect(verifyExtraction(out, { source, onTotals: (all) => (totals = all) }));
  return { totals, found: found.map(({ status, path }) => `${status} ${path.replace(/^.*[\\/]/, "")}`) };
}

test.each([
  ["changed", "avatar_name_cache.xml", (path) => flip(path, 200)],
  ["changed", "texturecache/FastCache.cache", (path) => flip(path, 20)],
  ["changed", BODY, (path) => appendFileSync(path, "more")],
  ["changed", SOUND, (path) => appendFileSync(path, "more")],
  ["changed", MESH, (path) => flip(path, 8)],
  ["missing", INVENTORY, rmSync],
  ["extra", `${madeUuid(51)}.inv.llsd.gz`, (path) => writeFileSync(path, "new")],
  ["extra", `${madeUuid(52)}.dsf`, (path) => writeFileSync(path, makeWav(0.1))],
])("a file of the source is %s: %s", async (status, name, change) => {
  const source = viewerCopy();
  const { out } = await extracted(source);
  change(join(source, name));
  const expected = [`${status} ${name.replace(/^.*\//, "")}`];
  expect([(await verified(out, true)).found, (await verified(out, copyOf(source, "moved"))).found]).toEqual([
    expected,
    expected,
  ]);
});

test("a copy in a folder named as a digit is read, and not the one beside it", async () => {
  const a = viewerCopy("a");
  const b = join(a, "..", "b");
  cpSync(a, b, { recursive: true });
  flip(join(b, SOUND), -1);
  expect((await verified((await extracted(a)).out, b)).found).toEqual([`changed ${SOUND}`]);
});

test("files that a filter left out are named as not checked, and counted", async () => {
  const source = viewerCopy();
  const { out } = await extracted(source, { filter: { types: ["sound"] } });
  const { found, totals } = await verified(out, true);
  expect([found, totals.unexamined.length]).toEqual([[], 18]);
  rmSync(join(source, BODY));
  expect((await verified(out, true)).found).toEqual(["changed copy"]);
});

test("a manifest of 0.2.0 verifies, notices added bytes, and says what it does not cover", async () => {
  const source = viewerCopy();
  const { out } = await extracted(source);
  const manifest = join(out, "manifest.jsonl");
  const isNew = (key) => ["otherFiles", "paths", "entryFiles", "wholeFile"].includes(key);
  const asOld = (line) => JSON.stringify(JSON.parse(line), (key, value) => (isNew(key) ? undefined : value));
  writeFileSync(manifest, readFileSync(manifest, "utf8").replace(/.+/g, asOld));
  const { found, totals } = await verified(out, source);
  expect([found, totals.lacksOtherFiles]).toEqual([[], true]);
  expect(totals.unexamined.map(({ path }) => path).sort()).toEqual(
    [INVENTORY, "avatar_name_cache.xml", MESH].map((name) => join(source, name)).sort(),
  );
  expect((await verified(out, true)).found).toEqual([]);
  appendFileSync(join(source, BODY), "more");
  expect((await verified(out, true)).found).toEqual([`changed ${madeUuid(0)}.texture`]);
});

test.each(["vfs-stored", "vfs-deflated", "body-stored"])(
  "what came from the damaged member of %s is marked, and does not verify",
  async (name) => {
    const { out, files } = await extracted(fixturePath("cases", "verdicts", `crc-${name}.zip`), { carve: false });
    const marked = files.filter(({ file, warnings }) => file.includes(".damaged.") && /checksum/.test(warnings.join()));
    expect(marked).toHaveLength(name.startsWith("vfs") ? 4 : 1);
    expect((await verified(out, true)).found).toContainEqual(expect.stringMatching(/^unreadable/));
  },
);
