import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, fixturePath, gridlens, gridlensJson, hasCorpus, scratchFolder } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";

const [BRICKS, SUNSET] = ["bricks-mirrored.jpg", "sunset.jpg"].map((name) => fixturePath("images", name));
const [CACHE, TEXTURES] = [fixturePath("caches", "viewer"), fixturePath("textures")];
const UPLOADER = "11111111-0000-4000-8000-00000000000a";
const keepingIn = (folder) => ({ env: { ...process.env, GRIDLENS_CACHE_DIR: folder } });
const match = (...args) => gridlens(["texture", "match", ...args], keepingIn(scratchFolder()));
const matchJson = (...args) => gridlensJson(["texture", "match", ...args], keepingIn(scratchFolder()));

test("hits come best first, with the uploader and the date", () => {
  const { records, status, stderr } = matchJson(BRICKS, "--in", CACHE);
  const stamp = { uploader: UPLOADER, uploadedAt: "2012-01-14T12:00:00Z" };
  expect(records[0]).toMatchObject({ query: BRICKS, uuid: madeUuid(0), transform: "flip", texture: { stamp } });
  expect(records.map(({ slot }) => slot)).toEqual([0, 6, 12]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("a claim, not proof")]);
});

test("the table marks other uploaders and weaker hits", () => {
  const { stdout } = match(BRICKS, SUNSET, "--in", CACHE, "--mine", `{${UPLOADER.toUpperCase()}}`);
  expect(stdout).toMatch(/0\.9\d +Uploader A .* 2012-01-14 +yours, flip\n.*Uploader B .* SOMEONE ELSE, flip\n/);
  expect(stdout).toContain("weaker: thumbnail only");
});

test("it takes a folder or a J2C as the query, and several places to search", () => {
  const archive = fixturePath("caches", "inventory.iar");
  const { records } = matchJson(join(TEXTURES, "bricks.j2c"), "--in", archive, "--in", fixturePath("images"));
  expect(records.map(({ store }) => store).sort()).toEqual(["archive", "folder"]);
  const found = matchJson(fixturePath("images"), "--in", TEXTURES).records.map(({ path }) => path);
  expect(found).toEqual(["bricks.j2c", "leaf.j2c", "sunset.partial.j2c"].map((name) => join(TEXTURES, name)));
});

test("no hit is a normal result, and an image does not find itself", () => {
  const none = { status: 0, records: [], stderr: expect.stringMatching(/no match|nothing turned up/) };
  expect(matchJson(SUNSET, "--in", fixturePath("images"))).toMatchObject(none);
  expect(matchJson(BRICKS, "--in", CACHE, "--uuid", madeUuid(1))).toMatchObject(none);
});

test("a flat query is told so", () => {
  const told = { status: 0, records: [], stderr: expect.stringMatching(/dark\.j2c: .*too little detail/) };
  expect(matchJson(join(TEXTURES, "dark.j2c"), "--in", TEXTURES)).toMatchObject(told);
});

test("an unreadable query or place is an error, and the others still run", () => {
  const [bad, absent] = ["bad.png", "absent"].map((name) => join(scratchFolder(), name));
  writeFileSync(bad, "no picture");
  const { records, status } = matchJson(bad, SUNSET, "--in", absent, "--in", TEXTURES);
  expect([status, records]).toMatchObject([
    1,
    [{ path: bad, error: { code: "wrong-format" } }, { path: absent, error: { code: "not-found" } }, { query: SUNSET }],
  ]);
});

test("fingerprints go to the user's cache directory, unless --no-keep is given", () => {
  const kept = scratchFolder();
  const run = (...options) => gridlens(["texture", "match", SUNSET, "--in", CACHE, ...options], keepingIn(kept));
  const unkept = run("--no-keep");
  expect(readdirSync(kept)).toEqual([]);
  expect([run(), run(), readdirSync(kept)]).toEqual([
    unkept,
    unkept,
    [expect.stringMatching(/^fingerprints-\d+\.bin$/)],
  ]);
});

test("--report writes a page, but not over a file or into the cache", () => {
  const page = join(scratchFolder(), "matches.html");
  expect(match(SUNSET, "--in", CACHE, "--report", page).status).toBe(0);
  expect(
    readFileSync(page, "utf8")
      .match(/(?<=<img [^>]*alt=")[^"]*/g)
      .slice(0, 4),
  ).toEqual(["Searched for", "Found", "Searched for", "Found (thumbnail)"]);
  expect(match(SUNSET, "--in", CACHE, "--report", page)).toMatchObject({ status: 1, stdout: "" });
  expect(match(SUNSET, "--in", CACHE, "--report", join(CACHE, "a.html")).stderr).toContain(
    "which gridlens never changes",
  );
});

test.each([
  ["--mine", "me"],
  ["--min-score", "2"],
  ["--limit", "0"],
])("%s %s is wrong usage", (...options) => {
  expect(match(SUNSET, "--in", CACHE, ...options).status).toBe(2);
});

test.skipIf(!hasCorpus)("small JPEG copies of the made cache's whole textures lead back to them", () => {
  const [cache, out] = [corpusPath("texturecache"), scratchFolder()];
  gridlens([
    "texture",
    "export",
    cache,
    "--out",
    out,
    "--state",
    "complete",
    "--to",
    "jpeg",
    "--quality",
    "75",
    "--discard",
    "1",
  ]);
  const { records, stderr } = matchJson(out, "--in", cache, "--limit", "3");
  const detailed = readdirSync(out).filter((name) => !stderr.includes(`${name}: it is too plain`));
  const found = records.filter(({ query, uuid }) => query.includes(uuid));
  expect(detailed.length).toBeGreaterThan(30);
  expect(found.length / detailed.length).toBeGreaterThanOrEqual(0.95);
});
