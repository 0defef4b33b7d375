import { readFileSync } from "node:fs";
import { GridlensError, sourceOf } from "@gridlens/core";
import { corpusFiles, corpusPath, filesIn, fixturePath, hasCorpus, readFixture } from "@gridlens/testing";
import { comment, mainHeader, withComments } from "@gridlens/testing/codestream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inspectTexture, listMarkers, summarizeTexture } from "../src/index.ts";

const bricks = readFixture("textures/bricks.j2c");
const { sot } = mainHeader(bricks);
const failsWith = (code) => expect.objectContaining({ code });

function changed(change) {
  const bytes = Buffer.from(bricks);
  change(bytes);
  return bytes;
}

test("tells how a texture is coded", () => {
  const info = inspectTexture(bricks);
  expect(info).toMatchObject({
    width: 256,
    height: 256,
    components: 3,
    depth: 8,
    levels: 5,
    layers: 4,
    progression: "LRCP",
  });
  expect(info).toMatchObject({
    wavelet: "9/7",
    lossless: false,
    complete: true,
    expectedBytes: bricks.length,
    warnings: [],
  });
  expect(info.discardLevels.at(2)).toEqual({ level: 2, width: 64, height: 64, gpuBytes: 16_384 });
  expect(inspectTexture(readFixture("textures/marble-lossless.j2c"))).toMatchObject({
    lossless: true,
    encoder: expect.stringMatching(/^OpenJPEG/),
  });
  expect(inspectTexture(readFixture("textures/bake.j2c"))).toMatchObject({ components: 5, baked: true, stamp: null });
  expect(inspectTexture(readFixture("textures/planks.jp2"))).toMatchObject({
    container: "jp2",
    width: 128,
    complete: true,
  });
});

test("lists markers that cover the whole file", () => {
  const markers = listMarkers(bricks);
  expect(markers.map(({ name }) => name)).toEqual(["SOC", "SIZ", "COD", "QCD", "COM", "SOT", "SOD", "EOC"]);
  expect(markers.reduce((sum, { length }) => sum + length, 0)).toBe(bricks.length);
});

test("600 bytes give the size, the stamp and the whole length", () => {
  const { stamp } = summarizeTexture(bricks);
  const head = summarizeTexture(bricks.subarray(0, 600));
  expect(head).toMatchObject({
    width: 256,
    stamp,
    complete: false,
    damaged: false,
    expectedBytes: bricks.length,
    warnings: [],
  });
  expect(summarizeTexture(sourceOf(bricks.subarray(0, 600), bricks.length)).complete).toBe(true);
});

test("reads only the head and the tail", () => {
  let read = 0;
  const source = sourceOf(bricks);
  const counted = (offset, length) => {
    read += source.read(offset, length).length;
    return source.read(offset, length);
  };
  expect(inspectTexture({ size: bricks.length, read: counted }).complete).toBe(true);
  expect(read).toBeLessThan(bricks.length / 4);
});

describe("what real files look like", () => {
  test.each([
    [
      "zeros after the end",
      Buffer.concat([bricks, Buffer.alloc(600)]),
      { complete: true, expectedBytes: bricks.length },
      /600 zero bytes/,
    ],
    [
      "two codestreams",
      Buffer.concat([bricks, bricks]),
      { complete: true, expectedBytes: bricks.length },
      /second codestream/,
    ],
    [
      "zeros in place of the tail",
      changed((bytes) => bytes.fill(0, 4000)),
      { complete: false, damaged: true },
      /zeros from byte/,
    ],
    [
      "a tile-part that ends early",
      changed((bytes) => bytes.writeUInt32BE(1000, sot + 6)),
      { complete: true },
      /runs on/,
    ],
    [
      "a tile-part that ends late",
      changed((bytes) => bytes.writeUInt32BE(1e6, sot + 6)),
      { damaged: true },
      /before the end/,
    ],
    [
      "a stamp marked as binary",
      withComments(bricks, comment("z=20100101000000", 0)),
      { stamp: { uploadedAt: "2010-01-01T00:00:00Z" } },
      /not marked as text/,
    ],
    ["two stamps", withComments(bricks, "w=1", "w=2"), { stamp: { originalWidth: 1 } }, /more than one/],
  ])("%s", (_, bytes, facts, warning) => {
    expect(inspectTexture(bytes)).toMatchObject({ ...facts, warnings: [expect.stringMatching(warning)] });
  });

  test("a stamp is found among empty and plain comments", () => {
    const { comments, stamp } = inspectTexture(withComments(bricks, "", "LL_RGBHM", "w=7"));
    expect([comments.length, stamp.originalWidth]).toEqual([3, 7]);
  });

  test("a tile-part that states no length runs to the end marker", () => {
    const open = changed((bytes) => bytes.writeUInt32BE(0, sot + 6));
    expect(summarizeTexture(open)).toMatchObject({ complete: true, expectedBytes: bricks.length });
    expect(summarizeTexture(open.subarray(0, 2000))).toMatchObject({ complete: false, expectedBytes: null });
  });
});

test.each([
  ["empty", Buffer.alloc(0)],
  ["truncated", bricks.subarray(0, 3)],
  ["truncated", bricks.subarray(0, 50)],
  ["wrong-format", Buffer.from("GIF89a")],
  ["cache-body", bricks.subarray(600)],
  ["malformed", changed((bytes) => bytes.writeUInt16BE(60_000, 4))],
  ["malformed", changed((bytes) => bytes.writeUInt32BE(0, 8))],
])("bad input %# is refused as %s", (code, bytes) => {
  expect(() => inspectTexture(bytes)).toThrow(failsWith(code));
});

test("any prefix is a partial texture or a typed error", () => {
  const samples = filesIn(fixturePath("textures")).map((path) => readFileSync(path));
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.oneof(fc.nat(300), fc.nat()), (bytes, length) => {
      let summary: ReturnType<typeof summarizeTexture>;
      try {
        summary = summarizeTexture(bytes.subarray(0, length % bytes.length));
      } catch (error) {
        return error instanceof GridlensError && length % bytes.length < 600;
      }
      return !summary.complete && !summary.damaged && summary.width === summarizeTexture(bytes).width;
    }),
    { numRuns: 2000 },
  );
});

describe.skipIf(!hasCorpus)("real textures", () => {
  test("all 176 are complete, and their first 600 bytes tell the same size and stamp", () => {
    const files = corpusFiles("textures").map((path) => readFileSync(path));
    expect(files).toHaveLength(176);
    for (const bytes of files) {
      const { width, height, stamp, complete } = inspectTexture(bytes);
      expect(complete).toBe(true);
      expect(summarizeTexture(bytes.subarray(0, 600))).toMatchObject({ width, height, stamp });
    }
  });

  test("seaWaterOpaque.j2c has a stamp of the grid", () => {
    const { stamp } = inspectTexture(readFileSync(corpusPath("textures/opensim/seaWaterOpaque.j2c")));
    expect(stamp).toMatchObject({
      uploader: expect.stringMatching(/^[0-9a-f-]{36}$/),
      uploadedAt: "2010-07-21T19:17:24Z",
    });
  });

  test("the conformance codestreams are complete", () => {
    const files = corpusFiles("conformance").filter((path) => path.endsWith(".j2k"));
    expect(files.length).toBeGreaterThan(20);
    expect(files.filter((path) => !inspectTexture(readFileSync(path)).complete)).toEqual([]);
  });
});
