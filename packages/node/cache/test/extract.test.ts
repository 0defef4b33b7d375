import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, filesIn, fixturePath, hasCorpus, readFixture, scratchFolder } from "@gridlens/testing";
import { makeGesture, makeInventoryItem, makeMesh, makeNameCache, makeWav } from "@gridlens/testing/assets";
import { makeArchive, makeVfs, writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { collect } from "../../../sources/stores/test/read.ts";
import { extractCache, openCache, readManifest, reportCache } from "../src/index.ts";

const bricks = readFixture("textures/bricks.j2c");
const [A, B, C] = [1, 2, 3].map(madeUuid);
const sha256 = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");
const failsWith = (code) => expect.objectContaining({ code });

async function extract(source, options = {}) {
  const out = options.out ?? join(scratchFolder(), "out");
  const files = await collect(extractCache(openCache(source), { ...options, out }));
  return { out, files, names: files.map(({ file }) => file), read: (name) => readFileSync(join(out, name)) };
}

test("the manifest accounts for every file, and its spans lead back to the source", async () => {
  const { out, names } = await extract(fixturePath("caches"), { carve: true });
  const { header, files } = readManifest(join(out, "manifest.jsonl"));
  expect(readdirSync(out).sort()).toEqual([...names, "manifest.jsonl"].sort());
  expect(header).toMatchObject({ version: 1, tool: { name: "gridlens" } });
  expect(header.indexFiles).toHaveLength(6);
  for (const { path, sha256: hash } of header.indexFiles) expect(hash).toBe(sha256(path));
  for (const { file, sha256: hash, spans, store, origin } of files) {
    expect(hash).toBe(sha256(join(out, file)));
    if (store === "archive" || origin === "thumbnail") continue;
    const source = Buffer.concat(
      spans.map(({ path, offset, length }) => readFileSync(path).subarray(offset, offset + length)),
    );
    expect(source.equals(readFileSync(join(out, file)))).toBe(true);
  }
});

test("a manifest of version 1 opens whole", () => {
  const { header, files } = readManifest(fixturePath("stored", "manifest-1.jsonl"));
  expect([header.version, header.indexFiles.length, files.map(({ origin }) => origin).join()]).toEqual([
    1,
    2,
    "entry,entry,entry,entry,carved",
  ]);
});

test("a deleted texture gives its head and thumbnail, and with its orphan body the whole", async () => {
  const thumbnail = { width: 1, height: 2, components: 3, data: Uint8Array.of(1, 2, 3, 4, 5, 6) };
  const folder = makeTextureCache(scratchFolder(), [
    { uuid: A, bytes: bricks, deleted: true, thumbnail },
    { uuid: B, bytes: bricks, held: 900 },
  ]);
  writeTree(folder, { [`${A[0]}/${A}.texture`]: bricks.subarray(600), [`${C[0]}/${C}.texture`]: "orphan" });
  const { names, read } = await extract(folder, { carve: true });
  expect(names).toEqual([
    `${A}.deleted.j2c`,
    `${A}.deleted.png`,
    `${B}.partial.j2c`,
    `carved-${A}.texture`,
    `carved-${A}.j2c`,
    `carved-${C}.texture`,
  ]);
  expect(read(names[0])).toEqual(bricks.subarray(0, 600));
  expect(decode(read(names[1]))).toMatchObject({ width: 1, height: 2, data: thumbnail.data });
  expect(read(names[4]).equals(bricks)).toBe(true);
});

test("repeated UUIDs never overwrite each other, and carved payloads are named by their offset", async () => {
  const { index, data } = makeVfs(
    ["a", "b", "c"].map((chat) => ({ uuid: A, typeId: 21, bytes: makeGesture(chat), deleted: chat === "c" })),
  );
  const { names, read } = await extract(writeTree(scratchFolder(), { "index.db2.x.1": index, "data.db2.x.1": data }), {
    carve: true,
  });
  expect(names).toEqual([`${A}.gesture`, `${A}-2.gesture`, "carved-2048.gesture"]);
  expect(names.map(read)).toEqual(["a", "b", "c"].map((chat) => makeGesture(chat)));
});

test("a cached mesh loses its preamble", async () => {
  const cached = makeMesh({ cached: ["lowest_lod", "low_lod", "medium_lod", "high_lod", "physics_convex"] });
  const { files, read } = await extract(writeTree(scratchFolder(), { [`cache/sl_cache_${A}_0.asset`]: cached }));
  expect([read(`${A}.llmesh`), files[0].offset]).toEqual([makeMesh(), 12]);
});

test("no name in an archive chooses a path, or becomes markup", async () => {
  const members = {
    "inventory/x.xml": makeInventoryItem("../<img src=x>", A),
    "assets/../../evil.sh": bricks,
    [`assets/${A}_texture.jp2`]: bricks,
  };
  const folder = writeTree(scratchFolder(), { "a.iar": makeArchive(members) });
  await extract(join(folder, "a.iar"), { out: join(folder, "deep", "out") });
  expect(filesIn(folder)).toEqual(
    ["a.iar", `deep/out/${A}.j2c`, "deep/out/manifest.jsonl", "deep/out/slot-0.j2c"].map((name) => join(folder, name)),
  );
  const report = await reportCache(openCache(join(folder, "a.iar")));
  expect([report.includes("<img src=x>"), report.includes("&#60;img src=x&#62;")]).toEqual([false, true]);
});

test("the source is never written to", async () => {
  const root = join(scratchFolder(), "cache");
  cpSync(fixturePath("caches", "viewer"), root, { recursive: true });
  symlinkSync(root, `${root}-alias`, "junction");
  const state = () => filesIn(root).map((path) => [path, sha256(path), statSync(path).mtimeMs]);
  const before = state();
  for (const out of [root, join(root, "new", "deeper"), join(`${root}-alias`, "out")]) {
    await expect(extract(root, { out })).rejects.toThrow(failsWith("invalid-argument"));
  }
  await expect(
    extract(join(root, "texturecache", "texture.cache"), { out: join(root, "texturecache", "out") }),
  ).rejects.toThrow(/inside the source/);
  await extract(root, { out: `${root}-out`, carve: true });
  expect(state()).toEqual(before);
});

test("a second run writes only what is missing, and replaces nothing without force", async () => {
  const source = fixturePath("caches", "vfs");
  const { out, names, read } = await extract(source);
  rmSync(join(out, names[0]));
  expect((await extract(source, { out })).files.map(({ written }) => written)).toEqual([true, false, false, false]);

  writeFileSync(join(out, names[1]), "edited");
  await expect(extract(source, { out })).rejects.toThrow(failsWith("already-exists"));
  await expect(extract(source, { out, carve: true })).rejects.toThrow(failsWith("already-exists"));
  expect([String(read(names[1])), readdirSync(out).length]).toEqual(["edited", 5]);
  await extract(source, { out, force: true });
  expect(read(names[1])).toEqual(makeGesture());
});

test("a run that stops early leaves no manifest", async () => {
  const out = scratchFolder();
  for await (const _ of extractCache(openCache(fixturePath("caches", "vfs")), { out })) break;
  expect(readdirSync(out)).toEqual([expect.stringMatching(/\.anim$/)]);
});

test("an index alone cannot be extracted", async () => {
  const folder = writeTree(scratchFolder(), { "index.db2.x.1": readFixture("caches/vfs/index.db2.x.1234") });
  await expect(extract(folder)).rejects.toThrow(failsWith("missing-data"));
});

test.skipIf(!hasCorpus)("a real VFS gives its 291 assets", async () => {
  const { files, read } = await extract(corpusPath("vfs/static-2010"));
  const data = readFileSync(corpusPath("vfs/static-2010/static_data.db2"));
  expect(
    files.filter(({ file, offset, bytes }) => read(file).equals(data.subarray(offset, offset + bytes))),
  ).toHaveLength(291);
});

test("a carved texture passes a filter by its uploader's name", async () => {
  const root = scratchFolder();
  makeTextureCache(root, [{ uuid: A, bytes: bricks, deleted: true }]);
  writeTree(root, {
    [`texturecache/${A[0]}/${A}.texture`]: bricks.subarray(600),
    "avatar_name_cache.xml": makeNameCache({ "11111111-0000-4000-8000-00000000000a": ["Uploader A", "uploader.a"] }),
  });
  const { names } = await extract(root, { carve: true, filter: { uploaders: ["uploader.a"] } });
  expect(names).toContain(`carved-${A}.j2c`);
});

test("a damaged asset says so in its name", async () => {
  const mute = makeWav(0.01).fill(0, 24, 32);
  const { files } = await extract(writeTree(scratchFolder(), { [`${A}.dsf`]: mute }));
  expect(files).toMatchObject([{ state: "damaged", file: expect.stringContaining(`${A}.damaged.`) }]);
});

test("names that Windows takes for the same are told apart", async () => {
  const { names } = await extract(writeTree(scratchFolder(), { "a/Wall.j2c": bricks, "b/wall.j2c": bricks }));
  expect(names).toEqual(["Wall.j2c", "wall-2.j2c"]);
});

test("a name that no disk takes is shortened, and the rest are extracted", async () => {
  const out = scratchFolder();
  const files = await collect(extractCache(openCache(fixturePath("cases", "verdicts", "long-name.zip")), { out }));
  expect(files.map(({ file }) => file)).toEqual(["a.j2c", expect.stringMatching(/^[れんがの壁]{66}\.j2c$/), "ん.j2c"]);
  expect(readdirSync(out)).toHaveLength(4);
});

test("a second extraction into a folder is refused while the first runs, but not after one was killed", async () => {
  const out = scratchFolder();
  const extraction = (name) => extractCache(openCache(fixturePath("caches", name)), { out, force: true });
  const first = extraction("viewer");
  await first.next();
  await expect(collect(extraction("vfs"))).rejects.toThrow("another extraction");
  await collect(first);
  expect(readManifest(join(out, "manifest.jsonl")).header.stores[0].store).toBe("texture-cache");
  writeFileSync(join(out, ".gridlens.lock"), String(spawnSync(process.execPath, ["-v"]).pid));
  expect(await collect(extraction("vfs"))).toHaveLength(4);
  expect(readdirSync(out)).not.toContain(".gridlens.lock");
});

test.each(["42", "null", "{}"])("a manifest with the line %s is malformed", (line) => {
  const folder = writeTree(scratchFolder(), { m: `${readFixture("stored/manifest-1.jsonl")}${line}\n` });
  expect(() => readManifest(join(folder, "m"))).toThrow(expect.objectContaining({ code: "malformed" }));
});

test("what is carved from a disk image is not called deleted, and says what it may hold", async () => {
  const cache = openCache(fixturePath("cases", "caches", "unalloc.dd"), { raw: true });
  const files = await collect(extractCache(cache, { out: scratchFolder(), carve: true }));
  expect(new Set(files.map(({ state }) => state))).toEqual(new Set(["unknown"]));
  for (const { warnings } of files) expect(warnings.join()).toMatch(/blocks of another file|Sleuth Kit/);
});
