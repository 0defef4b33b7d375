import { readFileSync } from "node:fs";
import { corpusFiles, hasCorpus, readFixture } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { detectShapeFormat, SHAPE_HEAD_BYTES } from "../src/detect.ts";

test.each([
  ["dancer.xml", "xml"],
  ["smith-dump.xml", "xml"],
  ["dancer.bodypart", "wearable"],
  ["dancer.json", "json"],
  ["dancer.csv", "csv"],
  ["smith-params.txt", "params"],
  ["smith-npc.txt", "params"],
])("%s is %s, by its head and in UTF-16 too", (name, format) => {
  const bytes = readFixture("shapes", name);
  expect(detectShapeFormat(bytes.subarray(0, SHAPE_HEAD_BYTES))).toBe(format);
  expect(detectShapeFormat(Buffer.from(`\ufeff${bytes}`, "utf16le"))).toBe(format);
});

test.each([
  "",
  "<html><!-- <linden_genepool> --></html>",
  "<llsd><map><key>height</key><real>1</real></map></llsd>",
  '{"format": "other", "params": []}',
  "id,name,value\n1,a,2\n",
  "1,2,3,4",
  "About gridlens-shape-1 and <linden_genepool> files",
  "d41d8cd98f00b204e9800998ecf8427e",
  "2\n255\n0\n/wave\n",
])("does not claim %j", (text) => {
  expect(detectShapeFormat(Buffer.from(text))).toBeNull();
});

describe.skipIf(!hasCorpus)("corpus", () => {
  test("claims the shapes and wearables, and nothing else", () => {
    const claimed = corpusFiles().filter((path) => detectShapeFormat(readFileSync(path)));
    expect(claimed).toEqual([...corpusFiles("shapes"), ...corpusFiles("wearables")]);
  });
});
