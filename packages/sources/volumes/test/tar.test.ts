import { spawnSync } from "node:child_process";
import { closeSync, ftruncateSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LIMITS } from "@gridlens/core";
import { scratchFolder } from "@gridlens/testing";
import { tarOf } from "@gridlens/testing/containers";
import { tarMember } from "@gridlens/testing/stores";
import { describe, expect, test } from "vitest";
import { containerFormat } from "../src/internal.ts";
import { containerOf, mounted, noise, streamed, UNPACKINGS } from "./mount.ts";

const FILES = {
  "b/one": noise(3000),
  [`${"prefix/".repeat(18)}two`]: "",
  [`a/é = ${"long ".repeat(40)}`]: "pax",
  "b/last": noise(300_000, 2),
};
const TAR = tarOf(FILES);
const member = (name, text = "", type = "0") => tarMember(name, Buffer.from(text), undefined, type);
const ended = (...members) => Buffer.concat([...members, Buffer.alloc(1024)]);

describe.each(UNPACKINGS)("in %s", (_, unpacking) => {
  const open = (bytes) => containerOf(bytes, unpacking);
  const both = (bytes) => {
    const container = open(bytes);
    const result = mounted(container);
    container.close();
    expect(streamed(container)).toEqual(result);
    return result;
  };

  test.each([
    ["plain", TAR],
    ["gzipped", gzipSync(TAR)],
    ["in several gzip members", Buffer.concat([gzipSync(TAR.subarray(0, 5000)), gzipSync(TAR.subarray(5000))])],
    ["padded after its gzip", Buffer.concat([gzipSync(TAR), Buffer.alloc(100_000)])],
    ["of the oldest form", ended(...Object.entries(FILES).map(([name, text]) => member(name, text)))],
    ["joined from two", Buffer.concat(Object.entries(FILES).map(([name, text]) => tarOf({ [name]: text })))],
  ])("reads a tar that is %s", (_, bytes) => {
    expect(both(bytes)).toEqual({ files: FILES, faults: [] });
  });

  test("a gzip member may end where a piece does", () => {
    const inflater = unpacking.inflater("gzip");
    expect(Buffer.concat(["one", "two"].flatMap((text) => inflater.push(gzipSync(text)))).toString()).toBe("onetwo");
    inflater.close();
  });

  test("only a tar, gzipped or not, is taken for one", () => {
    const heads = [
      gzipSync(noise(5000)),
      gzipSync(TAR).fill(7, 10),
      Buffer.alloc(2048),
      Buffer.alloc(0),
      TAR.subarray(0, 511),
    ];
    expect(heads.map((head) => containerFormat(head, unpacking))).toEqual(heads.map(() => null));
  });

  test.each([
    ["plain", TAR],
    ["gzipped", gzipSync(TAR)],
  ])("a cut %s tar gives what lies before the cut", (_, bytes) => {
    const { files, faults } = both(bytes.subarray(0, -20_000));
    const { length } = files["b/last"];
    expect(length).toBeGreaterThan(250_000);
    expect([files, faults]).toEqual([{ ...FILES, "b/last": FILES["b/last"].slice(0, length) }, ["truncated"]]);
  });

  test.each([
    ["no end", TAR.subarray(0, -1024), "truncated"],
    ["a damaged header", Buffer.concat([TAR.subarray(0, -1024), Buffer.alloc(1024, 1)]), "malformed"],
    ["a wrong gzip checksum", gzipSync(TAR).fill(0, gzipSync(TAR).length - 8), "malformed"],
    ["junk after its gzip", Buffer.concat([gzipSync(TAR), Buffer.from("junk")]), "malformed"],
  ])("%s is a fault that loses nothing", (_, bytes, code) => {
    expect(both(bytes)).toEqual({ files: FILES, faults: [code] });
  });

  test("names stay inside the volume, and none hides another", () => {
    const names = ["./a/x.j2c", "/a/x.j2c", "../../a/../up", "f", "f/inner", "a"];
    const bytes = ended(member("./", "", "5"), member("old/"), ...names.map((name, n) => member(name, `${n}`)));
    const files = { "a/x (earlier 1).j2c": "0", "a/x.j2c": "1", up: "2", "f (earlier 2)": "3", "f/inner": "4" };
    expect(mounted(open(bytes)).files).toEqual({ ...files, "a (earlier 3)": "5" });
    expect(open(bytes).volume().list("c/old")).toEqual([]);
  });

  test("a hard link is its file, and other links are not followed", () => {
    const link = (name, target, type) => [member("././@LongLink", `${target}\0`, "K"), member(name, "", type)];
    const bytes = ended(
      member("./a", "text"),
      ...link("b", "./a", "1"),
      ...link("c", "a", "2"),
      ...link("d", "no", "1"),
    );
    expect(mounted(open(bytes)).files).toEqual({ a: "text", b: "text", c: "other", d: "other" });
  });

  test("pax records give the size and the time", () => {
    const bytes = ended(member("x", "10 size=4\n22 mtime=1600000001.5\n", "x"), tarMember("a", Buffer.from("text"), 0));
    expect(both(bytes)).toEqual({ files: { a: "text" }, faults: [] });
    expect(open(bytes).volume().stat("c/a")).toEqual({ kind: "file", size: 4, modified: 1_600_000_001 });
  });

  test.for(["--format=gnu", "--sparse-version=0.0", "--sparse-version=0.1", "--sparse-version=1.0"])(
    "a sparse file that tar packed with %s is read with its holes",
    (form, { skip }) => {
      const folder = scratchFolder();
      const file = openSync(join(folder, "holes"), "w");
      // So many runs that their map takes more than one block.
      for (let run = 1; run <= 60; run++) writeSync(file, `run ${run}`, run * 16_384);
      ftruncateSync(file, 1_100_000);
      closeSync(file);
      writeFileSync(join(folder, "next"), "after it");
      const packed = spawnSync(
        "tar",
        [...(form.includes("gnu") ? [] : ["--format=pax"]), form, "-cS", "holes", "next"],
        { cwd: folder, maxBuffer: 1 << 24 },
      );
      if (packed.status !== 0 || packed.stdout.length > 1_000_000)
        skip("GNU tar is not installed, or the disk keeps no holes");
      const holes = readFileSync(join(folder, "holes"), "latin1");
      const { files, faults } = both(packed.stdout);
      expect([files.holes === holes, files.next, faults]).toEqual([true, "after it", []]);
      expect(Buffer.from(open(packed.stdout).volume().open("c/holes").read(32_766, 7)).toString()).toBe("\0\0run 2");
    },
  );

  test.each([1, 4, 8])("a gzip that lacks its last %i bytes is cut, though its tar is whole", (missing) => {
    const whole = gzipSync(ended(member("a", "text")));
    expect(streamed(containerOf(whole.subarray(0, -missing), unpacking))).toEqual({
      files: { a: "text" },
      faults: ["truncated"],
    });
    expect(streamed(containerOf(Buffer.concat([whole, Buffer.alloc(missing)]), unpacking)).faults).toEqual([]);
  });

  test("members stream without scratch room, and within the limits", () => {
    const huge = member("x", `20 size=${LIMITS.unpackedBytes}\n`, "x");
    const stream = (...members) => streamed(containerOf(gzipSync(ended(...members)), { ...unpacking, scratch: null }));
    expect(stream(member("a", "text"), huge, member("b"))).toEqual({
      files: { a: "text" },
      faults: ["limit-exceeded"],
    });
    expect(stream(tarMember("a", Buffer.alloc(1), LIMITS.fileBytes + 1)).files).toEqual({ a: "!limit-exceeded" });
  });
});
