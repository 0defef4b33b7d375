import { readFileSync } from "node:fs";
import { corpusFiles, hasCorpus, readFixture } from "@gridlens/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assetTypeOf, decodeRecord, encodeRecord, isIndex, readIndex, viewerTypeName } from "../src/index.ts";

const BASE = {
  offset: 0,
  reserved: 1024,
  time: 1_278_000_000,
  uuid: "00112233-4455-6677-8899-aabbccddeeff",
  typeId: 21,
  size: 62,
};
const indexOf = (...changes) => Buffer.concat(changes.map((change) => encodeRecord({ ...BASE, ...change })));
const statuses = (dataBytes, ...changes) =>
  readIndex(indexOf(...changes), dataBytes).records.map(({ status }) => status);

describe("a record", () => {
  test("has its fields at the viewer's offsets", () => {
    const hex = "01000000 00040000 80bb2c4c 00112233445566778899aabbccddeeff 1500 3e000000".replaceAll(" ", "");
    expect(decodeRecord(Buffer.from(hex, "hex"))).toEqual({ ...BASE, offset: 1 });
  });

  test("survives a round trip, whatever its bytes", () => {
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 34, maxLength: 34 }),
        (bytes) => void expect(encodeRecord(decodeRecord(bytes))).toEqual(bytes),
      ),
    );
  });

  test.each([{ offset: -1 }, { size: 2 ** 31 }, { typeId: 1.5 }, { uuid: "x" }])("cannot hold %j", (change) => {
    expect(() => encodeRecord({ ...BASE, ...change })).toThrow(expect.objectContaining({ code: "invalid-argument" }));
  });

  test("has a named type", () => {
    expect([0, 20, 49, 57, 14].map(assetTypeOf)).toEqual(["texture", "animation", "mesh", "material", "unknown"]);
    expect([20, 14].map(viewerTypeName)).toEqual(["animatn", null]);
  });
});

describe("judging", () => {
  test.each([
    ["live", {}],
    ["hole", { reserved: 0, size: 0 }],
    ["hole", { size: 0 }],
    ["corrupt", { size: 1025 }],
    ["corrupt", { reserved: -1 }],
    ["corrupt", { typeId: 60 }],
    ["corrupt", { offset: 4096 }],
    ["corrupt", { reserved: 8192 }],
    ["live", { offset: 4000 }],
  ])("%s: %j", (status, change) => expect(statuses(4096, change)).toEqual([status]));

  test("marks both halves of a duplicate, and carries on", () => {
    expect(statuses(4096, {}, { offset: 1024 }, {})).toEqual(["duplicate", "live", "duplicate"]);
  });

  test("marks every record that a long reservation covers", () => {
    const records = [{ offset: 2048 }, { reserved: 3072 }, { offset: 1024 }, { offset: 3072 }];
    expect(statuses(4096, ...records)).toEqual(["overlapping", "overlapping", "overlapping", "live"]);
  });

  test("leaves out the rules that need a data file", () => {
    expect(statuses(null, { offset: 2 ** 31 })).toEqual(["live"]);
  });

  test("a trailing partial record is a warning, and less than one record an error", () => {
    const { records, warnings } = readIndex(indexOf({}, {}).subarray(0, 40));
    expect([records.length, warnings]).toEqual([1, [expect.stringContaining("6 bytes")]]);
    expect(() => readIndex(new Uint8Array(33))).toThrow(expect.objectContaining({ code: "truncated" }));
    expect(() => readIndex(new Uint8Array())).toThrow(expect.objectContaining({ code: "empty" }));
  });
});

test("an index is told from other files by its values", () => {
  const others = [readFixture("textures/bricks.j2c"), readFixture("shapes/dancer.xml"), new Uint8Array(340)];
  expect([indexOf({}), ...others].map(isIndex)).toEqual([true, false, false, false]);
});

test.skipIf(!hasCorpus)("real indexes are all live, and come back byte for byte", () => {
  const indexes = corpusFiles("vfs")
    .filter((path) => path.endsWith("index.db2"))
    .map((path) => readFileSync(path));
  const counts = indexes.map((bytes) => readIndex(bytes).records.filter(({ status }) => status === "live").length);
  expect(counts).toEqual([637, 291]);
  for (const bytes of indexes) expect(Buffer.concat(readIndex(bytes).records.map(encodeRecord))).toEqual(bytes);
});
