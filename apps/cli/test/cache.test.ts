import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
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
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { describe, expect, test } from "vitest";

const VIEWER = fixturePath("caches", "viewer");
const TEXTURES = join(VIEWER, "texturecache");
const slots = (...args) => gridlensJson(["cache", "list", TEXTURES, ...args]).records.map(({ slot }) => slot);
const sha256 = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");

function copyOfViewer(...place) {
  const home = scratchFolder();
  cpSync(VIEWER, join(home, ...place), { recursive: true });
  return { home, root: join(home, ...place) };
}

test.each([
  [
    ["--state", "Deleted"],
    [4, 13],
  ],
  [["--uuid", "{3C6EF362-0000-4000-8000-000000000001}"], [1]],
  [
    ["--uuid", "3c6ef362000040008000000000000001,DAA66D13"],
    [1, 2],
  ],
  [["--uploader", "2222222200004000800000000000000B", "--state", "partial"], [2]],
  [
    ["--uploader", "uploader.b", "--max-size", "2KB"],
    [2, 13],
  ],
  [
    ["--since", "2024-03-04", "--until", "2024-03-04"],
    [3, 4, 5],
  ],
  [
    ["--until", "2024-03-01 19:00"],
    [0, 1],
  ],
  [
    ["--until", "2024-03-01T21:00:00+02:00"],
    [0, 1],
  ],
  [
    ["--uploaded-since", "2022", "--sort", "uploaded", "--reverse"],
    [13, 2],
  ],
  [["--type", "sound"], []],
])("list %j", (args, expected) => {
  expect(slots(...args)).toEqual(expected);
});

test.each([
  ["--since", "03/04/2024"],
  ["--since", "2024-02-30"],
  ["--uuid", "xyz"],
  ["--type", "picture"],
  ["--min-size", "big"],
])("list %s %s is wrong usage", (flag, value) => {
  const { status, stderr } = gridlens(["cache", "list", TEXTURES, flag, value]);
  expect(status).toBe(2);
  expect(stderr).toContain(value);
});

test.each(["list", "summary"])("%s does not depend on the locale or the time zone", (command) => {
  const under = (TZ, LC_ALL) =>
    gridlens(["cache", command, VIEWER, "--since", "2024-03-04"], { env: { ...process.env, TZ, LC_ALL } }).stdout;
  const expected = under("UTC", "C");
  expect(expected).toContain("2024-03-04");
  expect(under("Pacific/Kiritimati", "tr_TR.UTF-8")).toBe(expected);
  expect(under("America/St_Johns", "ar_EG.UTF-8")).toBe(expected);
});

test("find looks in a copied profile, and the one cache found is the default", () => {
  const { home, root } = copyOfViewer("AppData", "Local", "Firestorm_x64");
  expect(gridlensJson(["cache", "find", "--home", home]).records).toMatchObject([{ viewer: "Firestorm", path: root }]);
  const env = { HOME: home, USERPROFILE: home, LOCALAPPDATA: join(home, "AppData", "Local") };
  const { records, stderr } = gridlensJson(["cache", "list"], { env });
  expect(records).toHaveLength(23);
  expect(stderr).toContain(root);
});

test("check passes a sound cache, and fails one with a missing body", () => {
  const { root } = copyOfViewer("cache");
  expect(gridlensJson(["cache", "check", root])).toMatchObject({ status: 0, records: [] });
  rmSync(filesIn(join(root, "texturecache", "3"))[0]);
  expect(gridlensJson(["cache", "check", root])).toMatchObject({
    status: 1,
    records: [{ code: "missing-body", slot: 1 }],
  });
});

test("a cache that is large enough for a second thread gives the same findings", () => {
  const bytes = readFixture("textures/bricks.j2c");
  const textures = Array.from({ length: 20_000 }, (_, n) => ({
    uuid: madeUuid(n),
    bytes,
    linkKey: n < 19_990 ? "" : undefined,
  }));
  const folder = makeTextureCache(scratchFolder(), textures);
  const body = (n) => join(folder, madeUuid(n)[0], `${madeUuid(n)}.texture`);
  rmSync(body(19_991));
  truncateSync(body(19_995), 0);
  expect(gridlensJson(["cache", "check", folder]).records.map(({ code, slot }) => `${code} ${slot}`)).toEqual([
    "missing-body 19991",
    "short-body 19995",
  ]);
});

test("extract writes what its manifest says, and a second run finishes the job", () => {
  const out = join(scratchFolder(), "out");
  expect(gridlens(["cache", "extract", VIEWER, "--out", out]).status).toBe(0);
  const manifest = readFileSync(join(out, "manifest.jsonl"), "utf8");
  const [, ...files] = manifest
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  rmSync(join(out, files[3].file));
  expect(gridlens(["cache", "extract", VIEWER, "--out", out]).status).toBe(0);
  expect(readdirSync(out).sort()).toEqual([...files.map(({ file }) => file), "manifest.jsonl"].sort());
  expect(files.map(({ file }) => sha256(join(out, file)))).toEqual(files.map((file) => file.sha256));
  expect(readFileSync(join(out, "manifest.jsonl"), "utf8")).toBe(manifest);
});

test("no command changes a cache, or writes inside it", () => {
  const { home, root } = copyOfViewer("cache");
  const state = () => filesIn(root).map((path) => [path, sha256(path), statSync(path).mtimeMs]);
  const before = state();
  symlinkSync(root, join(home, "link"), "junction");
  for (const command of ["cache extract", "cache report", "texture export"]) {
    const run = (out) => gridlens([...command.split(" "), root, "--out", out]);
    expect(run(join(home, command)).status).toBe(0);
    const refused = run(join(home, "link", "out"));
    expect(refused.status).not.toBe(0);
    expect(refused.stderr).toContain("which gridlens never changes");
    expect(existsSync(join(root, "out"))).toBe(false);
  }
  expect(state()).toEqual(before);
});

test("report replaces a file only with --force", () => {
  const args = ["cache", "report", VIEWER, "--out", join(scratchFolder(), "report.html")];
  expect(gridlens(args).status).toBe(0);
  expect(gridlens(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(gridlens([...args, "--force"]).status).toBe(0);
});

describe.skipIf(!hasCorpus)("on the corpus", () => {
  test("lists and extracts a VFS, and lists an index alone", () => {
    const count = (name) => gridlensJson(["cache", "list", corpusPath("vfs", name)]).records.length;
    expect([count("static-2010"), count("index-only")]).toEqual([291, 637]);
    const out = scratchFolder();
    expect(gridlens(["cache", "extract", corpusPath("vfs", "static-2010"), "--out", out]).status).toBe(0);
    expect(readdirSync(out)).toHaveLength(292);
  });
});

test("ordinary slips are named", () => {
  const viewer = fixturePath("caches", "viewer");
  expect(gridlens(["cache", "check", fixturePath("textures")]).stderr).toContain("not a viewer's cache");
  expect(gridlens(["cache", "check", viewer]).stderr).not.toContain("not a viewer's cache");
  expect(gridlens(["cache", "list", viewer, "--since", "2025", "--until", "2020"])).toMatchObject({
    status: 2,
    stderr: "error: --since is later than --until; swap the two\n",
  });
  expect(gridlens(["cache", "report", viewer, "--out", join(scratchFolder(), "report.pdf")]).status).toBe(2);
  expect(gridlens(["cache", "list", 'My Cache"']).stderr).toContain("backslash before the closing quote");
});

test("uploaders get their names when the command runs inside the texture cache", () => {
  const cwd = fixturePath("caches", "viewer", "texturecache");
  for (const path of [".", "texture.entries"])
    expect(gridlensJson(["cache", "list", path], { cwd }).records[0].uploaderName).toBe("Uploader A (uploader.a)");
});
