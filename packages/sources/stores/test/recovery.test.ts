import { createHash } from "node:crypto";
import { closeSync, cpSync, openSync, readFileSync, rmSync, truncateSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { GridlensError } from "@gridlens/core";
import {
  corpusPath,
  filesIn,
  fixturePath,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { makeGesture } from "@gridlens/testing/assets";
import { makeVfs, writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import {
  checkCache,
  collect,
  disk,
  entriesOf,
  extractCache,
  nodeRuntime,
  openCache,
  openCacheOn,
  readManifest,
} from "./read.ts";

const [bricks, leaf, dark] = ["bricks", "leaf", "dark"].map((name) => readFixture(`textures/${name}.j2c`));
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const carve = (source, options, out = scratchFolder()) =>
  collect(extractCache(openCache(source, options), { out, carve: true }));

function copyOf(folder, change) {
  const copy = join(scratchFolder(), "texturecache");
  for (const path of filesIn(folder)) writeTree(copy, { [path.slice(folder.length + 1)]: readFileSync(path) });
  change((name) => join(copy, name));
  return copy;
}

function patch(path, offset, bytes) {
  const fd = openSync(path, "r+");
  writeSync(fd, bytes, 0, bytes.length, offset);
  closeSync(fd);
}

describe("a shortened file gives at least what a missing one gives", () => {
  const folder = fixturePath("caches", "viewer", "texturecache");
  const bodies = filesIn(folder).filter((path) => path.endsWith(".texture"));

  test.each([
    ...[0, 20, 44, 44 + 4 * 28, 44 + 4 * 28 + 9].map((length) => ["texture.entries", length]),
    ...[0, 300, 2400, 2700].map((length) => ["texture.cache", length]),
  ])("%s at %i bytes", async (name, length) => {
    const cut = copyOf(folder, (at) => truncateSync(at(name), length));
    const spans = (await carve(cut)).flatMap(({ spans }) => spans);
    const read = new Set(spans.map(({ path }) => path.slice(cut.length)));
    expect(bodies.filter((path) => !read.has(path.slice(folder.length)))).toEqual([]);
    const heads = new Set(spans.filter(({ path }) => path.endsWith("texture.cache")).map(({ offset }) => offset));
    expect(heads.size).toBe(name === "texture.cache" ? Math.ceil(length / 600) : 18);
    expect(await entriesOf(cut)).toHaveLength(18);
  });
});

describe("without an index", () => {
  function unindexed(textures) {
    const folder = makeTextureCache(
      scratchFolder(),
      textures.map((texture, n) => ({ uuid: madeUuid(n), ...texture })),
    );
    rmSync(join(folder, "texture.entries"));
    return folder;
  }
  const joinsIn = async (folder) =>
    (await carve(folder)).filter(({ reconstructed }) => reconstructed).map(({ file, sha256 }) => [file, sha256]);
  const restamped = Buffer.from(bricks);
  restamped.write("22222222", bricks.indexOf("11111111"));

  test("a whole texture that fits its slot ends at its end marker", async () => {
    expect(dark.length).toBeLessThan(600);
    expect((await carve(unindexed([{ bytes: dark }])))[0].sha256).toBe(sha256(dark));
  });

  test("whole and partial bodies find their heads, and give their UUIDs back", async () => {
    expect((await joinsIn(unindexed([{ bytes: bricks }, { bytes: leaf, held: 3000 }]))).sort()).toEqual([
      [`${madeUuid(1)}.reconstructed.partial.j2c`, sha256(leaf.subarray(0, 3000))],
      [`${madeUuid(0)}.reconstructed.j2c`, sha256(bricks)],
    ]);
  });

  test("a picture under two stamps is in doubt, whole or not, and one that is the same twice is not", async () => {
    expect(await joinsIn(unindexed([{ bytes: bricks }, { bytes: restamped }]))).toEqual([]);
    expect(await joinsIn(unindexed([{ bytes: bricks }, { bytes: restamped, held: 4000 }]))).toEqual([]);
    expect(await joinsIn(unindexed([{ bytes: bricks }, { bytes: bricks }]))).toHaveLength(2);
  });

  test("a body too short to prove anything is not joined, even to the only head", async () => {
    expect(await joinsIn(unindexed([{ bytes: bricks, held: 610 }]))).toEqual([]);
  });

  test("a partial body with an end marker that its packets do not lead to is not joined", async () => {
    const folder = unindexed([{ bytes: bricks, held: 5000 }]);
    writeFileSync(
      join(folder, "9", `${madeUuid(0)}.texture`),
      Buffer.concat([bricks.subarray(600, 4998), Buffer.of(0xff, 0xd9)]),
    );
    expect(await joinsIn(folder)).toEqual([]);
  });

  test("a short partial body that is proof enough by itself is not among thousands of strangers' heads", async () => {
    const strangers = Array.from({ length: 3000 }, (_, n) => {
      const bytes = Buffer.from(leaf);
      bytes.writeUInt16BE(n, 598);
      return { bytes, held: 600 };
    });
    const short = { bytes: bricks, held: 1500 };
    expect([(await joinsIn(unindexed([short]))).length, await joinsIn(unindexed([short, ...strangers]))]).toEqual([
      1,
      [],
    ]);
  });

  test("a partial body is not joined if it holds an end marker that its packets do not lead to", async () => {
    const ended = Buffer.from(bricks);
    ended.writeUInt16BE(0xffd9, 4990);
    expect(await joinsIn(unindexed([{ bytes: bricks, held: 5000 }]))).toHaveLength(1);
    expect(await joinsIn(unindexed([{ bytes: ended, held: 5000 }]))).toEqual([]);
  });

  test("one head is given to neither of two bodies that both fit it", async () => {
    const folder = unindexed([{ bytes: bricks }]);
    writeTree(folder, { [`${madeUuid(1)[0]}/${madeUuid(1)}.texture`]: bricks.subarray(600) });
    expect(await joinsIn(folder)).toEqual([]);
  });

  test("a body of the right length and end, but of other packets, is not joined", async () => {
    const folder = unindexed([{ bytes: bricks }]);
    const other = Buffer.concat([bricks.subarray(700, -2), bricks.subarray(600, 700), bricks.subarray(-2)]);
    writeFileSync(join(folder, "9", `${madeUuid(0)}.texture`), other);
    expect(await joinsIn(folder)).toEqual([]);
  });

  test.skipIf(!hasCorpus)("the corpus cache gives 95% of its whole textures back, and no wrong join", async () => {
    const key = readFileSync(corpusPath("texturecache.expected.jsonl"), "utf8").trim().split("\n").map(JSON.parse);
    const files = await carve(copyOf(corpusPath("texturecache"), (at) => rmSync(at("texture.entries"))));
    const joins = files.filter(({ reconstructed }) => reconstructed);
    const isRight = ({ uuid, sha256 }) => key.some((row) => row.uuid === uuid && row.sha256 === sha256);
    expect(joins.filter((file) => !isRight(file))).toEqual([]);
    const share = (state) =>
      joins.filter((file) => file.state === state).length /
      key.filter((row) => row.state === state && row.bytes > 600).length;
    expect(share("complete")).toBeGreaterThanOrEqual(0.95);
    expect(share("partial")).toBeGreaterThanOrEqual(0.95);
  });
});

describe("a raw image", () => {
  const noise = (length) => createHash("shake256", { outputLength: length }).update("noise").digest();
  const imageOf = (...parts) => join(writeTree(scratchFolder(), { "disk.dd": Buffer.concat(parts) }), "disk.dd");
  const slot = (bytes) => Buffer.concat([bytes], 600);

  test("gives its assets, at any alignment and across the parts that it is read in", async () => {
    const gesture = makeGesture("hello");
    const image = imageOf(noise(2 ** 20 - 2), bricks, noise(77), gesture, Buffer.alloc(2 ** 21), leaf, noise(5));
    expect((await carve(image, { raw: true })).map(({ sha256 }) => sha256)).toEqual(
      [bricks, gesture, leaf].map(sha256),
    );
  });

  test("gives each head of a run, the last one too, with its stamp", async () => {
    const image = imageOf(noise(1001), ...[bricks, dark, leaf, Buffer.alloc(0), bricks].map(slot), noise(50_000));
    const entries = await collect(openCache(image, { raw: true }).stores[0].recover({}));
    expect(
      entries.map(({ record }) => [record.offset, record.bytes, record.texture.stamp.uploadedAt.slice(0, 4)]),
    ).toEqual([
      [1001, 600, "2014"],
      [1601, dark.length, expect.any(String)],
      [2201, 600, "2017"],
      [3401, 600, "2014"],
    ]);
  });

  test("a texture without its end takes no more than it states", async () => {
    const [file] = await carve(imageOf(bricks.subarray(0, 5000), noise(100_000)), { raw: true });
    expect(file.bytes).toBeLessThanOrEqual(bricks.length);
  });

  test("a texture that states too short a length keeps its tail", async () => {
    const short = Buffer.from(bricks);
    const lengthAt = short.indexOf("\xff\x90\0\x0a", 0, "latin1") + 6;
    short.writeUInt32BE(short.readUInt32BE(lengthAt) - 14, lengthAt);
    expect((await carve(imageOf(short, noise(1000)), { raw: true }))[0].sha256).toBe(sha256(short));
  });

  test("is what the command takes any other file for", () => {
    const carved = (path) => gridlensJson(["cache", "extract", path, "--carve", "--out", scratchFolder()]).records;
    expect(carved(fixturePath("cases/caches/unalloc.dd"))).toHaveLength(7);
    expect(carved(imageOf(bricks, leaf))).toHaveLength(2);
  });
});

describe("a source that changes while it is read", () => {
  const textures = Array.from({ length: 600 }, (_, n) => ({ uuid: madeUuid(n), bytes: bricks, linkKey: "one" }));

  /** Gives a slot to another texture of the same length, in a viewer's order. */
  function reuse(folder, slot) {
    const [old, uuid] = [madeUuid(slot), madeUuid(1000 + slot)];
    rmSync(join(folder, old[0], `${old}.texture`));
    patch(join(folder, "texture.entries"), 44 + 28 * slot, Buffer.from(uuid.replaceAll("-", ""), "hex"));
    patch(join(folder, "texture.cache"), 600 * slot + bricks.indexOf("11111111"), Buffer.from("22222222"));
    writeTree(folder, { [`${uuid[0]}/${uuid}.texture`]: bricks.subarray(600) });
  }

  test("is said on the entries that it touches, in the manifest and to the caller", async () => {
    const [folder, out, errors] = [makeTextureCache(scratchFolder(), textures), scratchFolder(), []];
    const onError = (_, { message }) => errors.push(message);
    for await (const { slot } of extractCache(openCache(folder), { out, onError })) {
      // One that is done, one whose head has been read, and two that lie ahead.
      if (slot === 5) for (const each of [2, 100, 300, 599]) reuse(folder, each);
    }
    const { files } = readManifest(join(out, "manifest.jsonl"));
    const changed = files.filter(({ sourceChanged }) => sourceChanged);
    expect(changed.map(({ file }) => file)).toEqual([100, 300, 599].map((n) => `${madeUuid(n)}.source-changed.j2c`));
    expect(changed.every(({ warnings }) => warnings.some((text) => text.startsWith("source-changed")))).toBe(true);
    expect(files.filter(({ sha256: hash }) => hash === sha256(bricks))).toHaveLength(597);
    expect(errors).toEqual([expect.stringContaining("source-changed")]);
  });

  test("is found by a check, and by a later look at one entry", async () => {
    const folder = makeTextureCache(scratchFolder(), textures.slice(0, 3));
    const cache = openCache(folder);
    reuse(folder, 1);
    const findings = (await collect(checkCache(cache))).filter(({ code }) => code === "source-changed");
    expect(findings.map(({ slot }) => slot)).toEqual([1, null]);
    expect((await cache.entry(cache.stores[0], 1)).record.state).toBe("damaged");
  });

  test("does not touch an entry whose time alone is refreshed", async () => {
    const folder = makeTextureCache(scratchFolder(), textures.slice(0, 1));
    const cache = openCache(folder);
    patch(join(folder, "texture.entries"), 44 + 24, Buffer.from([1]));
    expect((await collect(cache.entries()))[0].record.warnings).toEqual([]);
  });

  test("is noticed in a VFS", async () => {
    const vfsOf = (n) => makeVfs([{ uuid: madeUuid(n), typeId: 21, bytes: makeGesture(`text ${n}`) }]);
    const write = (folder, { index, data }) => writeTree(folder, { "index.db2.x.1": index, "data.db2.x.1": data });
    const folder = write(scratchFolder(), vfsOf(1));
    const cache = openCache(folder);
    write(folder, vfsOf(2));
    const [file] = await collect(extractCache(cache, { out: scratchFolder() }));
    expect(file.file).toBe(`${madeUuid(1)}.source-changed.gesture`);
  });
});

test("an index that a viewer has locked is a failure, with advice", async () => {
  const open = (path) => {
    if (path.endsWith("texture.entries")) throw new GridlensError("permission-denied", "locked", { path });
    return disk.open(path);
  };
  const read = async () =>
    collect(openCacheOn({ ...disk, open }, fixturePath("caches/viewer/texturecache"), nodeRuntime).entries());
  await expect(read()).rejects.toThrow(/close the viewer/);
});

test("a second extraction goes on, however the source's path is spelled", async () => {
  const [source, out] = [scratchFolder(), scratchFolder()];
  cpSync(fixturePath("caches", "vfs"), join(source, "vfs"), { recursive: true });
  await carve(join(source, "vfs"), {}, out);
  const again = await carve(`${source}/./vfs/../vfs/`, {}, out);
  expect(again.map(({ written }) => written)).toEqual([false, false, false, false, false]);
});

test("a head is not joined to a body that ends before the length that the head states", async () => {
  const files = await carve(fixturePath("cases", "verdicts", "wrong-join"));
  expect([files.length, files.filter(({ reconstructed }) => reconstructed)]).toEqual([2, []]);
});
