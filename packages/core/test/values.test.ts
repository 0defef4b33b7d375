import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@gridlens/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packageFolders } from "../../../tools/scripts/package-folders.mjs";
import {
  ByteReader,
  formatBytes,
  formatTime,
  parseTimeSpan,
  parseUuid,
  readUuid,
  uuidBytes,
  VERSION,
} from "../src/index.ts";

const UUID = "abbee3b5-fbe0-4cfa-8d15-323d6800448e";

test.each([UUID.toUpperCase(), `{${UUID}}`, UUID.replaceAll("-", ""), ` ${UUID} `])("%s is a UUID", (typed) => {
  expect(parseUuid(typed)).toBe(UUID);
});

test.each(["", UUID.slice(1), `${UUID}0`, UUID.replace("a", "g"), `{${UUID}`])("%j is no UUID", (typed) => {
  expect(parseUuid(typed)).toBeNull();
});

test("a UUID survives its bytes", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 16, maxLength: 16 }),
      (bytes) => void expect(uuidBytes(readUuid(bytes))).toEqual(bytes),
    ),
  );
});

test("times are formatted as Date formats them", () => {
  const agrees = (seconds) => formatTime(seconds) === new Date(seconds * 1000).toISOString().replace(".000", "");
  fc.assert(fc.property(fc.integer({ min: 0, max: 2 ** 32 - 1 }), agrees));
});

test.each([
  ["2018", "2018-01-01T00:00:00Z", "2018-12-31T23:59:59Z"],
  ["2020-02", "2020-02-01T00:00:00Z", "2020-02-29T23:59:59Z"],
  ["2018/2/6", "2018-02-06T00:00:00Z", "2018-02-06T23:59:59Z"],
  ["2018-02-06 14:30", "2018-02-06T14:30:00Z", "2018-02-06T14:30:59Z"],
  ["2018-02-06T14:30:15.250Z", "2018-02-06T14:30:15Z", "2018-02-06T14:30:15Z"],
  ["2018-02-06T14:30:15-08:00", "2018-02-06T22:30:15Z", "2018-02-06T22:30:15Z"],
])("the date %s spans %s to %s", (typed, first, last) => {
  expect(Object.values(parseTimeSpan(typed)).map(formatTime)).toEqual([first, last]);
});

test.each(["01/02/2024", "2018-02-30", "2018-13", "2018-02-06T24:00", "yesterday"])("%s is no date", (typed) => {
  expect(parseTimeSpan(typed)).toBeNull();
});

test("sizes use powers of 1024", () => {
  expect([600, 1536, 7 * 2 ** 30].map(formatBytes)).toEqual(["600 B", "1.5 KB", "7.0 GB"]);
});

test("a read past the end is a typed error with its offset", () => {
  const reader = new ByteReader(Buffer.from([9, 1, 0, 0, 0, 2]).subarray(1), "sample");
  expect(reader.u32()).toBe(1);
  expect(() => reader.u16()).toThrow(expect.objectContaining({ code: "truncated", offset: 4 }));
});

test("every package has the version that manifests name", () => {
  const folders = ["", ...packageFolders(join(ROOT, "packages")).map((name) => join("packages", name))];
  const versions = folders.map(
    (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")).version,
  );
  expect(new Set(versions)).toEqual(new Set([VERSION]));
});
