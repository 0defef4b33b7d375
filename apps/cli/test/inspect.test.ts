import { mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import {
  corpusFiles,
  corpusPath,
  fixturePath,
  gridlens,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { comment, withComments } from "@gridlens/testing/codestream";
import { writeTree } from "@gridlens/testing/stores";
import { describe, expect, test } from "vitest";

const bricks = readFixture("textures/bricks.j2c");
const folderOf = (files) => writeTree(scratchFolder(), files);

test("prints a card for one file and a table for many", () => {
  const card = gridlens(["inspect", fixturePath("textures", "wiki-stamp.j2c")]);
  expect(card).toMatchObject({ status: 0, stderr: "" });
  expect(card.stdout).toMatch(/Uploader +abbee3b5-fbe0-4cfa-8d15-323d6800448e\n +Uploaded +2008-11-18T20:41:38Z/);
  expect(card.stdout).toMatch(/640x480.*#26961aff/s);
  const table = gridlens(["inspect", fixturePath("textures")]);
  expect(table.status).toBe(0);
  expect(table.stdout).toMatch(/^File +Kind +State.*sunset\.partial\.j2c +texture +partial/s);
});

test("json, jsonl and csv hold the same records", () => {
  const args = ["inspect", fixturePath("textures"), fixturePath("shapes"), fixturePath("caches")];
  const { records, status } = gridlensJson(args);
  const lines = (format) =>
    gridlens([...args, "--format", format])
      .stdout.trimEnd()
      .split("\n");
  expect(status).toBe(0);
  expect(lines("jsonl").map((line) => JSON.parse(line))).toEqual(records);
  expect(lines("csv")).toHaveLength(records.length + 1);
  expect(records.find(({ path }) => path.endsWith("wiki-stamp.j2c"))).toMatchObject({
    kind: "texture",
    complete: true,
    stamp: { originalWidth: 640, originalHeight: 480, color: { raw: "26961aff", candidates: ["#26961aff"] } },
  });
});

test("each bad input is named with its cause, and the batch goes on", () => {
  const bad = {
    "empty.j2c": ["", "empty"],
    "cut.j2c": [bricks.subarray(0, 20), "truncated"],
    "noise.bin": [Buffer.from([0, 200, 3, 0, 255, 1]), "wrong-format"],
    "cut.xml": [readFixture("shapes/dancer.xml").subarray(0, 900), "truncated"],
    "9e3779b1-0000-4000-8000-000000000000.texture": [bricks.subarray(600), "cache-body"],
  };
  const folder = folderOf(Object.fromEntries(Object.entries(bad).map(([name, [bytes]]) => [name, bytes])));
  const names = [...Object.keys(bad), "missing.j2c"];
  const run = gridlensJson(["inspect", ...names, fixturePath("textures", "leaf.j2c")], { cwd: folder });
  expect(run.status).toBe(1);
  expect(run.records.map(({ error, kind }) => error?.code ?? kind)).toEqual([
    ...Object.values(bad).map(([, code]) => code),
    "not-found",
    "texture",
  ]);
  for (const name of names) expect(run.stderr).toContain(`error: ${name}: `);
  expect(run.stderr).toContain("gridlens cache");
  expect(run.stderr).not.toMatch(/^\s+at /m);
  expect(gridlens(["inspect", "missing.j2c", "--debug"]).stderr).toMatch(/^\s+at /m);
});

test("takes odd names, upper-case extensions, patterns, links and loops", () => {
  const folder = folderOf({ "Мои текстуры (x86)/КИРПИЧ 1.J2C": bricks, "Мои текстуры (x86)/砖.dat": bricks });
  const found = (...paths) =>
    gridlensJson(["inspect", ...paths], { cwd: folder }).records.map(({ path }) => basename(path));
  expect(found(join("Мои текстуры (x86)", "*.j2c"))).toEqual(["КИРПИЧ 1.J2C"]);
  mkdirSync(join(folder, "links"));
  symlinkSync(folder, join(folder, "links", "up"), "junction");
  expect(found("links")).toEqual(["КИРПИЧ 1.J2C", "砖.dat"]);
});

test("text from a file stays text on a terminal and in a spreadsheet", () => {
  const hostile = withComments(bricks, "=HYPERLINK(1)\x1b]0;title\x07\x9b2J");
  const folder = folderOf({ "=1+1.j2c": hostile });
  const output = (format) => gridlens(["inspect", "=1+1.j2c", "--format", format], { cwd: folder }).stdout;
  for (const format of ["table", "json", "jsonl", "csv"]) {
    expect([...output(format)].filter((char) => "\x1b\x07\x9b".includes(char))).toEqual([]);
  }
  expect(output("table")).toContain("HYPERLINK");
  expect(output("csv")).toMatch(/\n'=1\+1\.j2c,/);
});

test("texture comments prints what the wiki's script prints", () => {
  const folder = folderOf({
    stamp: withComments(bricks, "a=1&h=480&empty="),
    none: withComments(bricks),
    several: withComments(bricks, "it's", comment("x", 0), comment("x", 2)),
    text: "hello",
  });
  const { stdout } = gridlens(["texture", "comments", "stamp", "none", "several", "text"], { cwd: folder });
  expect(stdout.split("\n")).toEqual([
    "stamp: {'a': ['1'], 'h': ['480']}",
    "none: None",
    `several: ["it's", '<binary>', '<unknown>']`,
    "text: Unable to parse file",
    "",
  ]);
});

describe.skipIf(!hasCorpus)("on the corpus", () => {
  test("inspects every texture", () => {
    const { records, status } = gridlensJson(["inspect", corpusPath("textures")]);
    expect(status).toBe(0);
    expect(records.filter(({ kind }) => kind === "texture")).toHaveLength(176);
    expect(records.find(({ path }) => path.endsWith("seaWaterOpaque.j2c")).stamp).toMatchObject({
      uploader: expect.stringMatching(/^[0-9a-f-]{36}$/),
      uploadedAt: "2010-07-21T19:17:24Z",
    });
  });

  test("inspects every shape", () => {
    const { records } = gridlensJson(["inspect", corpusPath("shapes")]);
    expect(records.map(({ kind }) => kind)).toEqual(corpusFiles("shapes").map(() => "shape"));
  });
});
