import { cpSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import { filesIn, fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { makeWav } from "@gridlens/testing/assets";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { collect, entriesOf, extractCache, findingsOf, openCache, recordsOf, withSpans } from "./read.ts";

const VIEWER = fixturePath("caches", "viewer");
const bricks = readFixture("textures/bricks.j2c");
const saved = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
const inProfile = (path) => `Users/someone/AppData/Local/SecondLife/${path}`;
const upper = (path) => path.toUpperCase();

/** What an entry is, wherever it was found. */
async function contentsOf(path) {
  const entries = await entriesOf(path, { thorough: true });
  return entries
    .map((entry) => {
      const { path: _, source, ...record } = entry.record;
      return { record, bytes: Buffer.from(entry.read()).toString("base64"), thumbnail: entry.thumbnail()?.data };
    })
    .sort((a, b) => a.record.uuid.localeCompare(b.record.uuid));
}

async function passedOverIn(folder) {
  const cache = openCache(folder);
  await collect(cache.entries());
  return Object.fromEntries(cache.passedOver().map(({ path, reason }) => [relative(folder, path), reason]));
}

describe.each([
  ["beside each file", ""],
  ["in a folder of their own", "__MACOSX/"],
])("a Mac's attributes, %s,", (_, place) => {
  const withAttributes = (files) => {
    const twins = Object.keys(files).map((name) => [place + name.replace(/[^/]+$/, "._$&"), "\0\x05\x16\x07"]);
    return saved("mac.zip", zipOf({ ...Object.fromEntries(twins), ...files }));
  };

  test.each(["viewer", "vfs"])("are passed over in the cache %s, and add no entry or finding", async (name) => {
    const folder = fixturePath("caches", name);
    const files = filesIn(folder).map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]);
    const path = withAttributes(Object.fromEntries(files));
    const plain = saved("plain.zip", zipOf(Object.fromEntries(files)));
    expect(await contentsOf(path)).toEqual(await contentsOf(plain));
    expect(await findingsOf(path)).toEqual(await findingsOf(plain));
    const attributes = Object.values(await passedOverIn(path)).filter((reason) => reason === "mac-attributes");
    expect(attributes).toHaveLength(files.length);
  });

  test("are no assets of an archive that was packed again", async () => {
    const asset = `port/assets/${madeUuid(1)}_texture.jp2`;
    const path = withAttributes({ ".DS_Store": "", "port/archive.xml": "<archive/>", [asset]: bricks });
    expect(await recordsOf(path)).toMatchObject([{ store: "archive", uuid: madeUuid(1), state: "complete" }]);
  });
});

describe("what is packed in another form", () => {
  const sevenZip = Buffer.from("7z\xbc\xaf\x27\x1c\0\x04", "latin1");

  test.each(["cache.7z", "cache.zip", "evidence"])("is refused by its kind, as %s", (name) => {
    expect(() => openCache(saved(name, sevenZip))).toThrow(/packed as 7z; unpack it/);
  });

  test("is counted as that in a folder", async () => {
    const folder = writeTree(scratchFolder(), { "art.RAR": "Rar!\x1a\x07", "bricks.j2c": bricks });
    expect(await passedOverIn(folder)).toEqual({ "art.RAR": "other-packing" });
  });

  test("gets a warning when it is carved", () => {
    const { findings } = openCache(saved("disk.E01", Buffer.from("EVF\t\r\n\xff\0", "latin1")), { raw: true });
    expect(findings).toMatchObject([{ code: "packed-image", message: expect.stringContaining("E01") }]);
    expect(openCache(saved("disk.dd", bricks), { raw: true }).findings).toEqual([]);
  });

  test("leaves no body of a texture cache to be called damaged", async () => {
    const zip = zipOf(join(VIEWER, "texturecache"));
    const [name, deflate64] = ["texture.cache", 9];
    zip.writeUInt16LE(deflate64, zip.indexOf(name) - 30 + 8);
    zip.writeUInt16LE(deflate64, zip.lastIndexOf(name) - 46 + 10);
    const path = saved("a.zip", zip);
    expect(() => openCache(path)).toThrow(/Deflate64/);
  });
});

describe("a cache root is read as on disk", () => {
  test.each([
    ["from a zip", "a.zip", () => zipOf(VIEWER)],
    ["from a stored zip with backslashes", "a.zip", () => zipOf(VIEWER, { stored: true, backslashes: true })],
    ["from a zip without an extension", "evidence", () => zipOf(VIEWER)],
    ["from a tar in reverse order", "a.tar", () => tarOf(VIEWER, { reverse: true })],
    ["from a profile in a .tar.gz", "a.tar.gz", () => tarOf(VIEWER, { gzip: true, rename: inProfile })],
    ["from a profile in upper case", "A.ZIP", () => zipOf(VIEWER, { rename: (path) => upper(inProfile(path)) })],
    ["from a .tar.gz inside a zip", "a.zip", () => zipOf({ "inner.tgz": tarOf(VIEWER, { gzip: true }) })],
    ["from a tar that is named as a region", "a.oar", () => tarOf(VIEWER, { gzip: true })],
  ])("%s", async (_, name, pack) => {
    const path = saved(name, pack());
    expect(await contentsOf(path)).toEqual(await contentsOf(VIEWER));
    expect([await findingsOf(path), await passedOverIn(path)]).toEqual([[], {}]);
  });

  test("from a zip that lies in a folder", async () => {
    expect(await contentsOf(writeTree(scratchFolder(), { "a.zip": zipOf(VIEWER) }))).toEqual(await contentsOf(VIEWER));
  });
});

test("a cache packed by tar itself has its 18 entries", async () => {
  expect(await recordsOf(fixturePath("cases/caches/texturecache.tar.gz"))).toHaveLength(18);
});

test("the paths in records lead through a zip", async () => {
  const zip = saved("a.zip", zipOf(VIEWER));
  const [entry, ...rest] = await entriesOf(join(zip, "texturecache", "texture.entries"));
  expect(rest).toHaveLength(17);
  expect(entry.spans[1].path).toBe(join(zip, "texturecache", "9", `${madeUuid(0)}.texture`));
  expect(withSpans(entry.spans, (source) => source.read(0, source.size))).toEqual(entry.read());
  expect(() => openCache(join(zip, "nothing"))).toThrow(expect.objectContaining({ code: "not-found" }));
});

test("a cut .tar.gz gives what it still holds, and is no all-clear", async () => {
  const packed = tarOf({ "a.j2c": bricks, "b.j2c": readFixture("textures/leaf.j2c") }, { gzip: true });
  expect(await findingsOf(saved("a.tar.gz", packed.subarray(0, -2000)))).toContain("cut-file");
});

test("a zip that holds zips without end is not followed to the end", async () => {
  const nested = [1, 2, 3, 4, 5].reduce((inner) => zipOf({ "z.zip": inner }), zipOf({ "a.j2c": bricks }));
  expect(() => openCache(saved("z.zip", nested))).toThrow(/1 file packed inside too many archives/);
});

describe("an OAR is told by its content", () => {
  const members = {
    "archive.xml": "<archive/>",
    [`assets/${madeUuid(0)}_texture.jp2`]: bricks,
    "objects/a.xml": "<a/>",
  };
  test.each([
    ["under another name, in a folder", "backup.001", () => tarOf(members, { gzip: true })],
    ["with archive.xml last", "a.tgz", () => tarOf(members, { gzip: true, reverse: true })],
    ["packed again as a zip, with a folder", "a.zip", () => zipOf(members, { rename: (path) => `region/${path}` })],
    ["unzipped once", "region", () => gunzipSync(makeArchive({ [`assets/${madeUuid(0)}_texture.jp2`]: bricks }))],
  ])("%s", async (_, name, pack) => {
    const records = await recordsOf(writeTree(scratchFolder(), { [name]: pack() }));
    expect(records.map(({ store, uuid }) => [store, uuid])).toEqual([["archive", madeUuid(0)]]);
  });
});

describe("every file is read or counted", () => {
  test.each([
    [`${madeUuid(1)}.dsf`, makeWav(0.01)],
    [`sl_cache_${madeUuid(1)}_0.asset`, bricks],
    ["index.db2.x.1", readFixture("caches/vfs/index.db2.x.1234")],
    ["texture.entries", readFixture("caches/viewer/texturecache/texture.entries")],
  ])("a stray %s hides nothing", async (name, bytes) => {
    const art = { "art/copy.jpg": readFixture("images/bricks-mirrored.jpg"), "a/b.png": "?", "notes.txt": "text" };
    const folder = writeTree(scratchFolder(), { [name]: bytes, ...art });
    const loose = (await recordsOf(folder)).filter(({ store }) => store === "folder");
    expect(loose.map(({ path }) => path).sort()).toEqual(
      Object.keys(art)
        .map((path) => join(folder, path))
        .sort(),
    );
  });

  test("in a viewer's root", async () => {
    const orphan = join("texturecache", "a", "aaaaaaaa-0000-4000-8000-000000000000.texture");
    const root = writeTree(scratchFolder(), {
      "cef_cache/f_000001": bricks,
      [`${madeUuid(1)}.cached_mute`]: "0",
      "unheard-of.dat": "\0\x01\x02\x03",
      "saved/mine.j2c": bricks,
      [orphan]: bricks.subarray(600),
    });
    cpSync(VIEWER, root, { recursive: true });
    symlinkSync(root, join(root, "saved", "loop"), "junction");
    expect(await passedOverIn(root)).toEqual({
      [join("cef_cache", "f_000001")]: "web-cache",
      [`${madeUuid(1)}.cached_mute`]: "viewer-file",
      "unheard-of.dat": "beside-cache",
      [join("saved", "loop")]: "second-route",
      [orphan]: "orphan-body",
    });
    expect((await recordsOf(root)).at(-1).path).toBe(join(root, "saved", "mine.j2c"));
  });

  test("where one body is missing and another has no owner", async () => {
    const folder = makeTextureCache(scratchFolder(), [{ uuid: madeUuid(0), bytes: bricks }]);
    rmSync(join(folder, "9", `${madeUuid(0)}.texture`));
    writeTree(folder, { [`3/${madeUuid(1)}.texture`]: "x" });
    expect(Object.values(await passedOverIn(folder))).toEqual(["orphan-body"]);
  });
});

test("an empty VFS index is a warning, and the data file is carved", async () => {
  const cache = openCache(fixturePath("cases/caches/vfs-empty-index"));
  expect(cache.findings.map(({ code }) => code)).toEqual(["damaged-index"]);
  expect(await collect(extractCache(cache, { out: scratchFolder(), carve: true }))).toHaveLength(7);
});

describe("a texture that is cut on the grid is partial, and the cache is sound", () => {
  test.each([400, 600, 6144])("at %i bytes", async (length) => {
    const folder = makeTextureCache(scratchFolder(), [{ uuid: madeUuid(0), bytes: bricks.subarray(0, length) }]);
    expect((await recordsOf(folder))[0]).toMatchObject({ state: "partial", texture: { expectedBytes: bricks.length } });
    expect(await findingsOf(folder)).toEqual(["cut-on-grid@0"]);
  });

  test("in the sample", async () => {
    expect(await findingsOf(fixturePath("cases/caches/cut-on-grid"))).toEqual(["cut-on-grid@0"]);
  });
});
