import { createHash } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import {
  corpusPath,
  filesIn,
  fixturePath,
  gridlens,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { beforeAll, describe, expect, test } from "vitest";

const sha = (bytes) => createHash("sha256").update(bytes).digest("hex");
const hashesIn = (folder) =>
  filesIn(folder)
    .filter((path) => !path.endsWith(".jsonl"))
    .map((path) => [basename(path), sha(readFileSync(path))]);

describe.skipIf(!hasCorpus)("the corpus cache gives the same answers", () => {
  const folder = corpusPath("texturecache");
  function answersOf(source) {
    const out = scratchFolder();
    const run = (...args) => {
      const { status, stdout, stderr } = gridlens(args);
      expect(status, stderr).toBe(0);
      return stdout + stderr;
    };
    run("cache", "extract", source, "--out", join(out, "bytes"));
    run("texture", "export", source, "--out", join(out, "pictures"), "--discard", "3");
    run("cache", "report", source, "--out", join(out, "report.html"), "--max-pictures", "12");
    const report = readFileSync(join(out, "report.html"), "utf8");
    const query = filesIn(join(out, "bytes")).filter((path) => /[0-9a-f]\.j2c$/.test(path))[3];
    const { records } = gridlensJson(["texture", "match", query, "--in", source, "--no-keep"]);
    return {
      list: run("cache", "list", source, "--format", "jsonl"),
      check: run("cache", "check", source),
      extracted: hashesIn(join(out, "bytes")),
      exported: hashesIn(join(out, "pictures")),
      reported: [report.match(/data:image[^"]+/g).map(sha), report.match(/\b[0-9a-f]{64}\b/g)],
      hits: records.map(({ uuid, score }) => [uuid, score]),
    };
  }

  let expected = {};
  beforeAll(() => {
    expected = answersOf(folder);
    expect(expected.list.trimEnd().split("\n")).toHaveLength(156);
    expect(Math.min(expected.hits.length, expected.exported.length, expected.reported[1].length)).toBeGreaterThan(0);
  });

  const packed = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
  const upperCase = (path) => [relative(folder, path).toUpperCase(), readFileSync(path)];
  test.each([
    ["as a zip", () => packed("cache.zip", zipOf(folder, { rename: (path) => `texturecache/${path}` }))],
    ["as a .tar.gz", () => packed("cache.tar.gz", tarOf(folder, { gzip: true, reverse: true }))],
    ["in upper case", () => writeTree(scratchFolder(), Object.fromEntries(filesIn(folder).map(upperCase)))],
  ])("%s", (_, make) => expect(answersOf(make())).toEqual(expected));
});

test.each(["list", "summary", "check", "extract --out out", "report --out out.html"])(
  "cache %s fails where there is nothing to examine, and says what is there",
  (command) => {
    const cwd = writeTree(scratchFolder(), { "letters.zip": zipOf({ "a.txt": "Dear all", "b.bin": "\0\x01\x02" }) });
    const { status, stderr } = gridlens(["cache", ...command.split(" "), "letters.zip"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/only 2 files: .*plain text/)]);
    expect(stderr).not.toContain("nothing is wrong");
  },
);

test("a check counts what it did not judge, and names it when asked", () => {
  const folder = writeTree(scratchFolder(), { "a.j2c": readFixture("textures/leaf.j2c"), "b.bin": "\0\x01\x02" });
  const { status, stderr } = gridlens(["cache", "check", folder, "--passed-over"]);
  expect(status).toBe(0);
  expect(stderr).toContain(`passed over: ${join(folder, "b.bin")}`);
  expect(stderr).toContain("Checked 1 entry: no fault turned up, but not everything was checked.");
});

test("inspect fails on an empty folder", () => {
  expect(gridlens(["inspect", scratchFolder()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no file"),
  });
});

test("a stray sound hides no picture from a search", () => {
  const search = ["texture", "match", fixturePath("textures/bricks.j2c"), "--no-keep"];
  const { records } = gridlensJson([...search, "--in", fixturePath("cases/caches/stray-file")]);
  expect(records.map(({ path }) => basename(path))).toEqual(["copy.jpg"]);
});

test("a VFS pair is extracted into its own folder, unless that is a viewer's cache", () => {
  const cwd = scratchFolder();
  cpSync(fixturePath("caches", "vfs"), cwd, { recursive: true });
  const extract = (out) => gridlens(["cache", "extract", "data.db2.x.1234", "--out", out], { cwd }).status;
  expect(extract("recovered")).toBe(0);
  cpSync(fixturePath("caches", "viewer"), cwd, { recursive: true });
  expect(extract("again")).toBe(1);
});
