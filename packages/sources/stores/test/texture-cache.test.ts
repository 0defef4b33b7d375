import { createHash } from "node:crypto";
import { appendFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, hasCorpus, readFixture, scratchFolder } from "@gridlens/testing";
import { CURRENT_LAYOUT, madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";
import { entriesOf, findingsOf, openCache, recordsOf } from "./read.ts";

const [bricks, leaf, dark] = ["bricks", "leaf", "dark"].map((name) => readFixture(`textures/${name}.j2c`));
const thumbnail = {
  width: 2,
  height: 2,
  components: 3,
  discard: 7,
  data: Uint8Array.from({ length: 12 }, (_, i) => i),
};

function texturesFor(slotBytes) {
  const kinds = [
    { bytes: bricks, thumbnail },
    { bytes: leaf, held: 5000 },
    { bytes: leaf, held: slotBytes },
    { bytes: dark },
    { bytes: bricks, deleted: true, thumbnail },
  ];
  return kinds.map((kind, n) => ({ uuid: madeUuid(n), time: 1_500_000_000 + n, ...kind }));
}

describe.each([
  [1.0, 8, 24, 600, "old", 0],
  [1.2, 8, 28, 600, "old", 0],
  [1.3, 8, 28, 1024, "old", 0],
  [1.3, 8, 28, 600, "old", 0],
  [1.4, 8, 28, 1024, "old", 0],
  [1.4, 8, 28, 600, "new", 0],
  [1.8, 8, 28, 600, "new", 0],
  [1.7, 8, 28, 600, "new", 1040],
  [1.7, 44, 28, 600, "new", 1040],
  [1.71, 44, 28, 600, "new", 1040],
  [1.72, 44, 28, 4096, "new", 4096],
  [10001, 12, 28, 600, "new", 0],
  [2.5, 44, 28, 1024, "new", 1040],
])(
  "version %d: header %i, entries %i, slots %i, %s place",
  (version, headerBytes, rowBytes, slotBytes, place, fastBytes) => {
    const layout = { version, headerBytes, rowBytes, slotBytes, place, fastBytes };
    const textures = texturesFor(slotBytes);

    test("gives each texture's state and exact bytes", async () => {
      const root = scratchFolder();
      makeTextureCache(root, textures, layout);
      const entries = await entriesOf(root);
      expect(entries.map(({ record }) => record.state)).toEqual([
        "complete",
        "partial",
        "partial",
        "complete",
        "deleted",
      ]);
      for (const [slot, { uuid, bytes, held, deleted }] of textures.entries()) {
        expect(bytes.subarray(0, deleted ? slotBytes : held).equals(entries[slot].read())).toBe(true);
        expect(entries[slot].record).toMatchObject({
          uuid,
          time: `2017-07-14T02:40:0${slot}Z`,
          texture: { expectedBytes: bytes.length },
        });
      }
      expect(entries[4].thumbnail()?.data).toEqual(fastBytes ? thumbnail.data : undefined);
      expect(await findingsOf(root)).toEqual([]);
    });

    test.each([0, 1, 2, 3, 4])("is told apart with texture %i alone", (n) => {
      const root = scratchFolder();
      makeTextureCache(root, [textures[n]], layout);
      expect(openCache(root).stores[0].layout).toContain(
        `header of ${headerBytes} bytes, entries of ${rowBytes}, slots of ${slotBytes}`,
      );
    });

    test("is found from a subfolder and from each of its files", async () => {
      const root = scratchFolder();
      const folder = makeTextureCache(root, textures, layout);
      const bodies = join(folder, place === "old" ? "textures" : "");
      if (version === 1) writeFileSync(join(bodies, "texture.entries"), Buffer.alloc(24, 1));
      const parts = [
        folder,
        bodies,
        join(bodies, "9"),
        join(bodies, "9", `${madeUuid(0)}.texture`),
        join(folder, "texture.cache"),
      ];
      const expected = await recordsOf(root);
      for (const path of [...parts, join(version === 1 ? bodies : folder, "texture.entries")])
        expect(await recordsOf(path)).toEqual(expected);
    });
  },
);

describe("a cache that is damaged, or being written", () => {
  function damaged(change, textures = texturesFor(600)) {
    const folder = makeTextureCache(scratchFolder(), textures, CURRENT_LAYOUT);
    const at = (name) => join(folder, name);
    const patch = (name, edit) => {
      const bytes = readFileSync(at(name));
      edit(bytes);
      writeFileSync(at(name), bytes);
    };
    change({ at, patch, body: (n) => at(join(madeUuid(n)[0], `${madeUuid(n)}.texture`)) });
    return folder;
  }

  test.each([
    ["a missing body", ({ body }) => rmSync(body(0)), ["missing-body@0"], 600],
    ["a short body", ({ body }) => truncateSync(body(0), 100), ["short-body@0"], 700],
    ["a long body", ({ body }) => appendFileSync(body(0), "left over"), ["long-body@0"], bricks.length],
    [
      "a body of zeros",
      ({ body }) => writeFileSync(body(0), Buffer.alloc(bricks.length - 600)),
      ["damaged-asset@0"],
      bricks.length,
    ],
    ["an orphan body", ({ body }) => writeFileSync(body(4), "orphan"), ["orphan-body"], bricks.length],
    [
      "a count that runs ahead",
      ({ patch }) => patch("texture.entries", (bytes) => bytes.writeUInt32LE(2 ** 31, 40)),
      ["count-mismatch"],
      bricks.length,
    ],
    [
      "a count that was lowered",
      ({ patch }) => patch("texture.entries", (bytes) => bytes.writeUInt32LE(3, 40)),
      ["stale-entries"],
      bricks.length,
    ],
    [
      "a cut index",
      ({ at }) => truncateSync(at("texture.entries"), 44 + 4 * 28 + 9),
      ["count-mismatch", "partial-record"],
      bricks.length,
    ],
    ["cut slots", ({ at }) => truncateSync(at("texture.cache"), 1500), ["cut-file@2", "cut-file@3"], bricks.length],
    ["a cut FastCache", ({ at }) => truncateSync(at("FastCache.cache"), 20), ["partial-record"], bricks.length],
    [
      "another's head",
      ({ patch }) => patch("texture.cache", (bytes) => leaf.copy(bytes, 0, 0, 600)),
      ["foreign-slot@0", "foreign-thumbnail@0"],
      bricks.length,
    ],
    [
      "a wiped slot",
      ({ patch }) => patch("texture.cache", (bytes) => bytes.fill(0, 0, 600)),
      ["damaged-asset@0"],
      bricks.length,
    ],
    [
      "impossible sizes",
      ({ patch }) => patch("texture.entries", (bytes) => bytes.writeInt32LE(-7, 44 + 3 * 28 + 20)),
      ["corrupt-record@3"],
      bricks.length,
    ],
    ["no slots", ({ at }) => rmSync(at("texture.cache")), ["missing-file"], 0],
  ])("%s", async (_, change, findings, firstBytes) => {
    const folder = damaged(change);
    expect(await findingsOf(folder)).toEqual(findings);
    const [first] = await entriesOf(folder);
    expect([first.record.bytes, first.read().length]).toEqual([firstBytes, firstBytes]);
  });

  test.each([
    ["missing", ({ at }) => rmSync(at("texture.entries"))],
    ["wiped", ({ patch }) => patch("texture.entries", (bytes) => bytes.fill(0xee))],
  ])("with its index %s, the slots still give their stamps", async (_, change) => {
    const records = await recordsOf(damaged(change));
    expect(records.map(({ uuid, texture }) => [uuid, texture.stamp.uploadedAt.slice(0, 4)])).toEqual(
      ["2014", "2017", "2017", "2010", "2014"].map((year) => [null, year]),
    );
  });

  test("two live rows of one UUID are a finding, and a dead one beside a live one is not", async () => {
    const row = { uuid: madeUuid(0), bytes: bricks };
    expect(await findingsOf(damaged(() => {}, [row, row]))).toEqual(["duplicate-uuid@1"]);
    expect(await findingsOf(damaged(() => {}, [{ ...row, deleted: true }, row]))).toEqual([]);
  });

  test("padding after the end marker is no finding", async () => {
    const padded = [bricks, dark].map((bytes, n) => ({
      uuid: madeUuid(n),
      bytes: Buffer.concat([bytes, Buffer.alloc(300)]),
    }));
    expect(await findingsOf(damaged(() => {}, padded))).toEqual([]);
  });

  test("an index of noise, alone, is refused", () => {
    const path = join(scratchFolder(), "texture.entries");
    writeFileSync(path, bricks);
    expect(() => openCache(path)).toThrow(expect.objectContaining({ code: "wrong-format", path }));
  });
});

test.skipIf(!hasCorpus)("the corpus cache matches its answer key in all 156 slots", async () => {
  const key = readFileSync(corpusPath("texturecache.expected.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const entries = await entriesOf(corpusPath("texturecache"));
  expect([entries.length, key.length]).toEqual([156, 156]);
  for (const {
    slot,
    uuid,
    state,
    bytes,
    time,
    sha256,
    width,
    height,
    components,
    expectedBytes,
    uploader,
    uploadedAt,
    color,
  } of key) {
    const { record } = entries[slot];
    expect(record).toMatchObject({
      slot,
      uuid,
      state,
      bytes,
      time,
      texture: { width, height, components, expectedBytes },
    });
    expect([record.texture.stamp?.uploader, record.texture.stamp?.uploadedAt]).toEqual([
      uploader ?? undefined,
      uploadedAt ?? undefined,
    ]);
    if (color) expect(record.texture.stamp.color.candidates).toContain(color);
    expect(createHash("sha256").update(entries[slot].read()).digest("hex")).toBe(sha256);
  }
  expect(await findingsOf(corpusPath("texturecache"))).toEqual([]);
});
