import { readFileSync } from "node:fs";
import { corpusFiles, hasCorpus } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { parseWearable } from "../src/wearable/index.ts";

const CREATOR = "11111111-0000-4000-8000-00000000000a";
const OLD = `LLWearable version 15\nZoë\n\n\tpermissions 0\n\t{\n\t\tcreator_mask\t7fffffff\n\t\tcreator_id\t${CREATOR}\n\t}
\tsale_info\t0\n\t{\n\t\tsale_type\tnot\n\t\tperm_mask\t00082000\n\t}\ntype 4\nparameters 3\n781 0,78\n800 ,\n\n801 -.5
textures 1\n1 ${CREATOR.toUpperCase()}\n`;

test("reads an old version, with legacy keys and decimal commas", () => {
  expect(parseWearable(Buffer.from(OLD))).toEqual({
    version: 15,
    name: "Zoë",
    description: "",
    type: "shirt",
    assetType: "clothing",
    creator: CREATOR,
    owner: null,
    lastOwner: null,
    group: null,
    permissions: { base: 0x7fffffff, owner: null, group: null, everyone: null, nextOwner: 0x82000 },
    params: [
      { id: 781, value: 0.78 },
      { id: 800, value: 0 },
      { id: 801, value: -0.5 },
    ],
    textures: [{ te: 1, uuid: CREATOR }],
    byteLength: Buffer.byteLength(OLD),
  });
});

test.each([
  ["UTF-8", Buffer.from(OLD)],
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${OLD.replaceAll("\n", "\r\n")}`)],
  ["Windows-1252", Buffer.from(OLD, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${OLD}`, "utf16le")],
])("finds its own end before other data, in %s", (_, bytes) => {
  const followed = Buffer.concat([bytes, Buffer.from([0xff, 0x4f, 0, 0, 0x81, 0x20])]);
  expect(parseWearable(followed)).toMatchObject({ name: "Zoë", byteLength: bytes.length });
});

test("every proper prefix is cut short", () => {
  const bytes = Buffer.from(OLD);
  for (let length = 1; length < bytes.length - 1; length++) {
    expect(() => parseWearable(bytes.subarray(0, length))).toThrow(expect.objectContaining({ code: "truncated" }));
  }
});

test.each([
  ["version 15", "version 23", "unsupported", 1],
  ["type 4", "type 17", "malformed", 14],
  ["parameters 3", "parameters 2", "malformed", 19],
  ["parameters 3", "parameters 1001", "malformed", 15],
  ["-.5", "much", "malformed", 19],
  ["LLWearable", "Gesture", "wrong-format", undefined],
])("refuses %s changed to %s", (from, to, code, line) => {
  expect(() => parseWearable(Buffer.from(OLD.replace(from, to)))).toThrow(expect.objectContaining({ code, line }));
});

describe.skipIf(!hasCorpus)("corpus", () => {
  test("each wearable is read to its last byte", () => {
    const files = corpusFiles("wearables").map((path) => readFileSync(path));
    expect(files).toHaveLength(10);
    for (const bytes of files) expect(bytes.subarray(parseWearable(bytes).byteLength).toString().trim()).toBe("");
  });
});
