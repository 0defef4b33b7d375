import { crc32, deflateRawSync } from "node:zlib";
import { zipOf } from "@gridlens/testing/containers";
import { describe, expect, test } from "vitest";
import { containerOf, mounted, noise, readWhole, streamed, UNPACKINGS } from "./mount.ts";

const FILES = { "a/one.txt": noise(3000), "a/b/two": "", three: noise(70_000, 2) };
const MAX = 0xffff_ffff;

/** Little-endian numbers, each after its width. */
const pack = (...pairs) =>
  Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const extraField = (id, ...parts) => join(pack([2, id], [2, join(...parts).length]), ...parts);

/** A zip in the forms that the library does not write. A `descriptor` is its signature, which may be empty. */
function oddZip(members, { zip64 = false, descriptor = null, comment = "" } = {}) {
  let body = join();
  let directory = join();
  for (const { name, text = "x", method = 8, flags = 0, extra = "", mode = 0, crc = crc32(text) } of members) {
    const data = method === 8 ? deflateRawSync(text) : Buffer.from(text);
    const width = zip64 ? 8 : 4;
    const sizes = zip64 ? pack([4, MAX], [4, MAX]) : pack([4, data.length], [4, text.length]);
    const wide = zip64 ? extraField(1, pack([8, text.length], [8, data.length], [8, body.length])) : "";
    const extras = join(wide, extra);
    // 2021-03-04 05:06:08
    const start = pack([2, 20], [2, flags | (descriptor === null ? 0 : 8)], [2, method], [2, 0x28c4], [2, 0x5264]);
    const known = join(pack([4, crc]), sizes);
    const lengths = pack([2, name.length], [2, extras.length]);
    const place = pack([6, 0], [2, 0], [2, mode], [4, zip64 ? MAX : body.length]);
    directory = join(directory, "PK\x01\x02\x14\x03", start, known, lengths, place, name, extras);
    body = join(body, "PK\x03\x04", start, descriptor === null ? known : Buffer.alloc(12), lengths, name, extras, data);
    if (descriptor !== null) body = join(body, descriptor, pack([4, crc], [width, data.length], [width, text.length]));
  }
  const count = members.length;
  const record = pack([8, 44], [4, 45], [8, 0], [8, count], [8, count], [8, directory.length], [8, body.length]);
  const locator = pack([4, 0], [8, body.length + directory.length], [4, 1]);
  const end64 = zip64 ? join("PK\x06\x06", record, "PK\x06\x07", locator) : "";
  const end = pack([4, 0], [2, count], [2, count], [4, directory.length], [4, zip64 ? MAX : body.length]);
  return join(body, directory, end64, "PK\x05\x06", end, pack([2, comment.length]), comment);
}
const membersOf = (files, more = {}) => Object.entries(files).map(([name, text]) => ({ name, text, ...more }));

describe.each(UNPACKINGS)("in %s", (_, unpacking) => {
  const open = (bytes) => containerOf(bytes, unpacking);
  const FORMS = [
    ["deflated", zipOf(FILES)],
    ["stored", zipOf(FILES, { stored: true })],
    ["Zip64", oddZip(membersOf(FILES), { zip64: true, comment: "PK\x05\x06 is in this comment, which goes on" })],
    ["descriptors", oddZip(membersOf(FILES), { descriptor: "PK\x07\x08" })],
    ["stored, with bare descriptors", oddZip(membersOf(FILES, { method: 0 }), { descriptor: "" })],
    ["Zip64 descriptors", oddZip(membersOf(FILES), { descriptor: "PK\x07\x08", zip64: true })],
  ];

  test.each(FORMS)("reads a zip: %s", (_, bytes) => {
    expect(mounted(open(bytes))).toEqual({ files: FILES, faults: [] });
    expect(streamed(open(bytes))).toEqual({ files: FILES, faults: [] });
  });

  test.each(FORMS)("a cut zip gives what lies before the cut: %s", (_, bytes) => {
    const directory = bytes.indexOf("PK\x01\x02");
    for (const more of [0, 2, 50]) {
      expect(mounted(open(bytes.subarray(0, directory + more)))).toEqual({ files: FILES, faults: ["truncated"] });
    }
    const cut = open(bytes.subarray(0, directory - 9000));
    const { files, faults } = mounted(cut);
    expect(files.three.length).toBeGreaterThan(45_000);
    expect([files, faults]).toEqual([{ ...FILES, three: FILES.three.slice(0, files.three.length) }, ["truncated"]]);
    expect(streamed(cut)).toEqual({ files, faults });
  });

  test("a damaged directory loses no file, and repeats none", () => {
    const bytes = zipOf(FILES);
    bytes[bytes.lastIndexOf("PK\x01\x02")] = 0;
    expect(mounted(open(bytes))).toEqual({ files: FILES, faults: ["malformed"] });
  });

  test("the end of a zip that is stored inside a cut one is not taken for its own", () => {
    const bytes = zipOf({ "inner.zip": zipOf(FILES) }, { stored: true });
    const { files, faults } = mounted(open(bytes.subarray(0, -30)));
    expect([Object.keys(files), faults]).toEqual([["inner.zip"], ["truncated"]]);
  });

  test("an empty zip is sound", () => {
    expect(mounted(open(zipOf({})))).toEqual({ files: {}, faults: [] });
  });

  test("reads names as each packer writes them", () => {
    const utf8 = (text) => Buffer.from(text).toString("latin1");
    const bytes = oddZip([
      { name: utf8("flagged é"), flags: 0x800 },
      { name: utf8("mac é") },
      { name: "explorer \x82\x81\xe1" },
      { name: "?", extra: extraField(0x7075, pack([1, 1], [4, crc32("?")]), utf8("кэш")) },
      { name: "shell\\", text: "" },
      { name: "shell\\deep\\file" },
      { name: "../../out" },
      { name: "link", mode: 0o120777 },
    ]);
    const names = ["flagged é", "mac é", "explorer éüß", "кэш", "shell/deep/file", "out"];
    expect(mounted(open(bytes)).files).toEqual({ ...Object.fromEntries(names.map((n) => [n, "x"])), link: "other" });
  });

  test("takes the exact time where there is one, and local time otherwise", () => {
    const ntfs = pack([4, 0], [2, 1], [2, 24], [8, 133_444_736_019_999_999n], [8, 0], [8, 0]);
    const bytes = oddZip([
      { name: "dos" },
      { name: "ntfs", extra: extraField(0xa, ntfs) },
      { name: "unix", extra: extraField(0x5455, pack([1, 3], [4, 1_600_000_001])) },
      { name: "mac", extra: extraField(0x5855, pack([4, 5], [4, 1_500_000_001])) },
    ]);
    const times = ["dos", "ntfs", "unix", "mac"].map((name) => open(bytes).volume().stat(`c/${name}`).modified);
    expect(times).toEqual([new Date(2021, 2, 4, 5, 6, 8) / 1000, 1_700_000_001, 1_600_000_001, 1_500_000_001]);
  });

  test("a member that cannot be read is an error of its own", () => {
    const container = open(
      oddZip([
        { name: "locked", flags: 1 },
        { name: "lzma", method: 14 },
        { name: "wrong", crc: 1 },
        { name: "wrong stored", crc: 1, method: 0 },
        { name: "sound" },
      ]),
    );
    const files = { locked: "!unsupported", lzma: "!unsupported", wrong: "!malformed", "wrong stored": "!malformed" };
    expect(mounted(container)).toEqual({ files: { ...files, sound: "x" }, faults: [] });
    expect(streamed(container)).toEqual(mounted(container));
    expect(() => container.volume().open("c/locked")).toThrow(
      expect.objectContaining({ path: "c/locked", message: expect.stringContaining("password") }),
    );
  });

  test("a large member is unpacked as far as it is read, once, and checked at its end", () => {
    const text = noise(50_000).repeat(110);
    const rooms = [];
    const scratch = () => rooms[rooms.push(unpacking.scratch()) - 1];
    const bytes = oddZip([
      { name: "big", text },
      { name: "wrong", text, crc: 1 },
    ]);
    const container = containerOf(bytes, { ...unpacking, scratch });
    const volume = container.volume();
    const file = volume.open("c/big");
    expect(Buffer.from(file.read(600, 600)).toString()).toBe(text.slice(600, 1200));
    expect(rooms[0].size).toBeLessThan(1_000_000);
    expect([readWhole(volume, "c/big").toString() === text, rooms.length]).toEqual([true, 1]);
    expect(() => readWhole(volume, "c/wrong")).toThrow("checksum");
    container.close();
    expect(rooms.map(({ size }) => size)).toEqual([0, 0]);
    expect(Buffer.from(file.read(4_194_000, 600)).toString()).toBe(text.slice(4_194_000, 4_194_600));
    container.close();
  });

  test("members that claim more than the limit end the list", () => {
    const bytes = oddZip(membersOf(FILES), { zip64: true });
    bytes.writeBigUInt64LE(1n << 40n, bytes.lastIndexOf("three") + 9);
    const { files, faults } = mounted(open(bytes));
    expect([Object.keys(files).length, faults]).toEqual([2, ["limit-exceeded"]]);
  });
});
