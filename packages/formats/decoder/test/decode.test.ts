import { LIMITS } from "@gridlens/core";
import { decodeTexture } from "@gridlens/decoder";
import { inspectTexture, listMarkers } from "@gridlens/j2c";
import { readFixture } from "@gridlens/testing";
import { maxDifference } from "@gridlens/testing/openjpeg";
import { describe, expect, test } from "vitest";

const bricks = readFixture("textures", "bricks.j2c");
const sizeOf = (bytes, options) => {
  const { width, height, discard } = decodeTexture(bytes, options);
  return [width, height, discard];
};
const failure = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

/** A copy with fields changed. Each change is a marker, an offset from it, a size in bytes and a value. */
function altered(original, ...changes) {
  const bytes = Buffer.from(original);
  const markers = listMarkers(original);
  for (const [marker, field, size, value] of changes) {
    bytes.writeUIntBE(value, markers.find(({ name }) => name === marker).offset + field, size);
  }
  return bytes;
}

const sized = (width, height, tileWidth = width, tileHeight = height) => [
  ["SIZ", 6, 4, width],
  ["SIZ", 10, 4, height],
  ["SIZ", 22, 4, tileWidth],
  ["SIZ", 26, 4, tileHeight],
];

describe("discard levels", () => {
  test("have the sizes that inspectTexture lists", () => {
    for (const bytes of [bricks, readFixture("decoder", "tiles.j2c"), readFixture("decoder", "strip.j2c")]) {
      for (const { level, width, height } of inspectTexture(bytes).discardLevels) {
        expect(sizeOf(bytes, { discard: level })).toEqual([width, height, level]);
      }
    }
  });

  test("beyond the file's own are served from its smallest", () => {
    expect(sizeOf(bricks, { discard: 99 })).toEqual([8, 8, 5]);
    expect(sizeOf(readFixture("decoder", "no-levels.j2c"), { discard: 2 })).toEqual([20, 20, 0]);
  });

  test("leave no side at 0", () => {
    expect(sizeOf(altered(bricks, ...sized(1024, 8)), { discard: 5 })).toEqual([32, 1, 5]);
    expect(sizeOf(altered(bricks, ...sized(64, 8), ["SIZ", 18, 4, 5]), { discard: 5 })).toEqual([32, 1, 1]);
  });

  test("are chosen by maxSide", () => {
    const levels = [1, 8, 9, 64, 65, 256, 1000].map((maxSide) => decodeTexture(bricks, { maxSide }).discard);
    expect(levels).toEqual([5, 5, 4, 2, 1, 0, 0]);
    expect(sizeOf(bricks, { maxSide: 128, discard: 3 })).toEqual([32, 32, 3]);
  });

  test.each([{ discard: -1 }, { discard: 0.5 }, { discard: Number.NaN }, { maxSide: 0 }])("cannot be %o", (options) => {
    expect(() => decodeTexture(bricks, options)).toThrow(failure("invalid-argument", "must be"));
  });
});

test("a picture is the caller's own: later calls do not change it, nor does any call change the file", () => {
  const copy = Buffer.from(bricks);
  const { data } = decodeTexture(copy);
  const before = Buffer.from(data);
  decodeTexture(readFixture("textures", "leaf.j2c"));
  expect([before.equals(data), copy.equals(bricks), data.buffer.byteLength]).toEqual([true, true, data.length]);
});

test.each([
  ["HTJ2K", ["SIZ", 4, 2, 0x4000]],
  ["HTJ2K", ["COD", 12, 1, 0x40]],
  ["Part 2", ["SIZ", 4, 2, 0x8001]],
  ["Part 2", ["COD", 13, 1, 2]],
  ["Part 2", ["COD", 8, 1, 2]],
  ["Part 2", ["QCD", 4, 1, 0x44]],
  ["24 bits", ["SIZ", 40, 1, 23]],
])("%s is refused by name (%j)", (name, change) => {
  expect(() => decodeTexture(altered(bricks, change))).toThrow(failure("unsupported", name));
});

test("a file that an HTJ2K encoder wrote is refused by name", () => {
  expect(() => decodeTexture(readFixture("decoder", "htj2k.j2c"))).toThrow(failure("unsupported", "HTJ2K"));
});

test("blocks with more passes than bit planes lose their last passes, and the packets after them are still read", () => {
  const grey = readFixture("decoder", "grey.j2c");
  // With one guard bit less than it was coded with, every coefficient is halved.
  const { data, warnings } = decodeTexture(altered(grey, ["QCD", 4, 1, 0x20]));
  expect(warnings).toEqual([expect.stringContaining("code-block")]);
  const halved = decodeTexture(grey).data.map((value) => 64 + value / 2);
  expect(maxDifference(data, halved)).toBeLessThanOrEqual(4);
});

test("a file that ends properly but lacks tiles is not called complete", () => {
  const bytes = readFixture("decoder", "tiles.j2c");
  const starts = listMarkers(bytes).filter(({ name }) => name === "SOT");
  const picture = decodeTexture(Buffer.concat([bytes.subarray(0, starts.at(-2).offset), bytes.subarray(-2)]));
  expect(picture).toMatchObject({ complete: false, warnings: [expect.stringContaining(`2 of its ${starts.length}`)] });
});

describe("limits", () => {
  const tinyPrecincts = [0, 1, 2, 3].map((resolution) => ["COD", 14 + resolution, 1, 0x11]);

  test.each([
    ["pixels", altered(bricks, ...sized(8193, 8192))],
    ["pixels", altered(bricks, ...sized(2 ** 32 - 1, 2 ** 32 - 1))],
    ["samples in a row", altered(bricks, ...sized(2 ** 26, 1))],
    ["tiles", altered(bricks, ...sized(8192, 8192, 1, 1))],
    ["layers", altered(bricks, ["COD", 6, 2, 65_535])],
    ["precincts", altered(readFixture("decoder", "lrcp.j2c"), ...sized(8192, 8192), ...tinyPrecincts)],
    ["code-blocks", altered(bricks, ...sized(8192, 8192), ["COD", 10, 2, 0])],
    ["entries", altered(bricks, ...sized(8192, 8192), ["COD", 6, 2, LIMITS.layers])],
  ])("too many %s are refused before memory is taken", (what, bytes) => {
    const taken = () => process.memoryUsage().external + process.memoryUsage().heapUsed;
    const before = taken();
    expect(() => decodeTexture(bytes)).toThrow(failure("limit-exceeded", what));
    expect(taken() - before).toBeLessThan(4e6);
  });

  test("a picture at the pixel limit is decoded", () => {
    const bytes = altered(readFixture("decoder", "grey.j2c"), ...sized(8192, 8192));
    expect(decodeTexture(bytes).data).toHaveLength(LIMITS.pixels);
  });
});
