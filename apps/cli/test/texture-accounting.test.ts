import { join } from "node:path";
import { fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";

const BRICKS = fixturePath("textures", "bricks.j2c");
const NOTES = { "notes.txt": Buffer.from("to do") };
const texture = (...args) => gridlens(["texture", ...args]);

function folderOf(files) {
  const folder = scratchFolder();
  writeTree(folder, files);
  return folder;
}

const COMMANDS = {
  export: (path) => ["export", path, "--out", scratchFolder(), "--jobs", "1"],
  match: (path) => ["match", BRICKS, "--in", path, "--no-keep", "--jobs", "1"],
  check: (path) => ["check", path],
  comments: (path) => ["comments", path],
};

test.each(Object.keys(COMMANDS))("%s fails where there is nothing to examine, and says what it saw", (name) => {
  const { status, stderr } = texture(...COMMANDS[name](folderOf(NOTES)));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/was found in it, only 1 file/)]);
  expect(stderr).not.toContain("No match");
});

test.each(Object.keys(COMMANDS))("%s names what it passed over", (name) => {
  const folder = folderOf({ ...NOTES, "a.j2c": readFixture("textures", "leaf.j2c") });
  const { status, stderr } = texture(...COMMANDS[name](folder), "--passed-over");
  expect([status, stderr]).toEqual([0, expect.stringContaining(`passed over: ${join(folder, "notes.txt")}`)]);
});

test.each(["export", "match"])("for %s, an empty cache and a filter that nothing passes are results", (name) => {
  const empty = texture(...COMMANDS[name](makeTextureCache(scratchFolder(), [])));
  expect(empty).toMatchObject({ status: 0, stderr: expect.stringContaining("it is empty") });
  const filtered = texture(...COMMANDS[name](fixturePath("textures")), "--state", "deleted");
  expect(filtered).toMatchObject({ status: 0, stderr: expect.stringContaining("passes the filters") });
});

test("a batch of searches names the pictures that found nothing", () => {
  const [found, absent] = ["bricks-mirrored.jpg", "sunset.jpg"].map((name) => fixturePath("images", name));
  const { stderr } = texture("match", found, absent, "--in", BRICKS, "--no-keep", "--jobs", "1");
  expect(stderr.match(/not found: .*/g)).toEqual([`not found: ${absent}`]);
});

test("artwork that cannot be checked is named, and fails a strict check", () => {
  const folder = fixturePath("cases", "uploads", "psd-folder");
  expect(texture("check", folder)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("layer.psd: not checked"),
  });
  const closing = expect.stringContaining("1 of 2 images did not pass; 1 could not be read");
  expect(texture("check", folder, "--strict")).toMatchObject({ status: 1, stderr: closing });
});

test("a stray file of a cache hides no picture from a search", () => {
  const folder = folderOf({
    "dddddddd-0000-4000-8000-000000000004.dsf": Buffer.from("RIFF"),
    "art/copy.jpg": readFixture("images", "bricks-mirrored.jpg"),
  });
  expect(texture(...COMMANDS.match(folder)).stdout).toContain("copy.jpg");
});
