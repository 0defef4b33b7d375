import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { nodeUnpacking } from "../../../node/cache/src/unpacking.ts";
import { fileListVolume, openContainer } from "../src/internal.ts";
import { containerOf, mounted, noise, reads, readWhole, TestFile, UNPACKINGS, volumeOf } from "./mount.ts";

const FILES = { "a/b/c.txt": "text" };
afterEach(() => vi.unstubAllEnvs());

test("containers nest", () => {
  const outer = containerOf(zipOf({ "in/t.tgz": tarOf({ "z.zip": zipOf(FILES) }, { gzip: true }) }), nodeUnpacking);
  const tar = openContainer(outer.volume(), "c/in/t.tgz", "tar", nodeUnpacking);
  expect(mounted(openContainer(tar.volume(), "c/in/t.tgz/z.zip", "zip", nodeUnpacking)).files).toEqual(FILES);
});

test("paths are spelled with the outer volume's separator", () => {
  const inner = volumeOf(zipOf(FILES));
  const windows = { join: (folder, name) => `${folder}\\${name}`, open: () => inner.open("c") };
  const top = "D:\\x.zip";
  const volume = openContainer(windows, top, "zip", nodeUnpacking).volume();
  const path = volume.join(top, "a/b/c.txt");
  expect([path, volume.join(`${top}\\a`, "")]).toEqual(["D:\\x.zip\\a\\b\\c.txt", "D:\\x.zip\\a\\"]);
  expect([path, `${top}\\a`, top].map(volume.parentOf)).toEqual([`${top}\\a\\b`, top, top]);
  expect([path, top].map(volume.nameOf)).toEqual(["c.txt", "x.zip"]);
  expect([readWhole(volume, path).toString(), volume.stat(`${top}\\b`), volume.stat("D:\\a")]).toEqual([
    "text",
    null,
    null,
  ]);
  expect(() => volume.list(path)).toThrow(expect.objectContaining({ code: "wrong-format", path }));
  expect(() => volume.open(`${path}x`)).toThrow(expect.objectContaining({ code: "not-found" }));
});

test.each([
  ["zip", zipOf(FILES)],
  ["tar", tarOf(FILES)],
])("a %s is open only while it is read", (_, bytes) => {
  const inner = volumeOf(bytes);
  let count = 0;
  const open = (path) => {
    count++;
    return { ...inner.open(path), close: () => count-- };
  };
  const container = containerOf(bytes, nodeUnpacking, { ...inner, open });
  const counts = [count];
  const file = container.volume().open("c/a/b/c.txt");
  for (const step of [() => file.read(0, 4), file.close, file.close]) {
    step();
    counts.push(count);
  }
  for (const _ of container.members()) {
    counts.push(count);
    break;
  }
  expect([...counts, count]).toEqual([0, 1, 0, 0, 1, 0]);
});

describe("a browser's files", () => {
  test("are listed without being touched", () => {
    const file = new Proxy({}, { get: () => expect.unreachable() });
    const volume = fileListVolume(["top/a", "top/b/c"].map((path) => ({ path, file })));
    expect([volume.list(""), volume.list("top").map(({ kind }) => kind)]).toEqual([
      [{ name: "top", kind: "folder" }],
      ["file", "folder"],
    ]);
    expect([volume.join("", "top"), volume.parentOf("top"), volume.parentOf("top/b"), volume.nameOf("a")]).toEqual([
      "top",
      "",
      "top",
      "a",
    ]);
  });

  test("share a block between small reads, even when opened again", () => {
    const volume = volumeOf(Buffer.from(noise(100_000)));
    reads.count = 0;
    const parts = [0, 600, 99_900].map((at) => Buffer.from(volume.open("c").read(at, 600)).toString());
    expect([parts[2], reads.count]).toEqual([noise(100_000).slice(99_900), 1]);
    expect(volume.stat("c")).toEqual({ kind: "file", size: 100_000, modified: 1_700_000_000 });
  });

  test("name the one that has changed since it was chosen", () => {
    const file = Object.assign(new TestFile([Buffer.from("x")]), { slice: () => null });
    expect(() => readWhole(fileListVolume([{ path: "a", file }]), "a")).toThrow(
      expect.objectContaining({ code: "io", path: "a" }),
    );
  });
});

test.each(UNPACKINGS)("scratch room in %s gives back any part, between appends", (_, unpacking) => {
  const bytes = Buffer.alloc(9_000_000, noise(10_007));
  const scratch = unpacking.scratch();
  for (let step = 1; scratch.size < bytes.length; step *= 3) {
    scratch.append(bytes.subarray(scratch.size, scratch.size + step));
    for (const at of [0, 262_100, 4_194_300, scratch.size >> 1, scratch.size - 1]) {
      for (const length of [100, 300_000]) {
        expect(bytes.subarray(at, Math.min(scratch.size, at + length)).equals(scratch.read(at, length))).toBe(true);
      }
    }
  }
  scratch.close();
});

test("a temporary folder that cannot be used is named, with what it is for", () => {
  const path = join(scratchFolder(), "missing");
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, path);
  expect(() => containerOf(tarOf({ a: noise(600_000) }, { gzip: true }), nodeUnpacking).volume()).toThrow(
    expect.objectContaining({ path, message: expect.stringContaining("temporary file") }),
  );
});

test("reading many members leaves no work for the next tick, where it would pile up", () => {
  const container = containerOf(
    zipOf(Object.fromEntries(Array.from({ length: 50 }, (_, n) => [n, "text"]))),
    nodeUnpacking,
  );
  const nextTick = vi.spyOn(process, "nextTick");
  const { files } = mounted(container);
  const ticks = nextTick.mock.calls.length;
  nextTick.mockRestore();
  expect(Object.values(files)).toEqual(Array(50).fill("text"));
  expect(ticks).toBeLessThan(5);
});
