import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as gl from "@gridlens/cache";
import { findProgram, fixturePath, gridlens, gridlensJson, readFixture, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";

const VIEWER = fixturePath("caches", "viewer");
const BRICKS = readFixture("textures/bricks.j2c");
const hash = (name, bytes) => createHash(name).update(bytes).digest("hex");
const texture = (n, more = {}) => ({ uuid: madeUuid(n), bytes: BRICKS, ...more });
const cacheOf = (...textures) => makeTextureCache(scratchFolder(), textures);

async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

function saved(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

async function extracted(source) {
  const out = join(scratchFolder(), "out");
  return { out, files: await all(gl.extractCache(gl.openCache(source), { out, carve: true })) };
}

test("verify names what is changed, missing and extra, and opens nothing outside its folder", async () => {
  const { out, files } = await extracted(VIEWER);
  expect(gridlens(["cache", "verify", out, "--source"]).status).toBe(0);
  expect(await all(gl.verifyExtraction(saved("out.zip", zipOf(out))))).toEqual([]);
  cpSync(join(out, files[2].file), join(out, "..", "beside"));
  appendFileSync(join(out, "manifest.jsonl"), `${JSON.stringify({ ...files[2], file: "../beside" })}\n{"cut`);
  writeFileSync(join(out, files[0].file), Buffer.alloc(files[0].bytes));
  rmSync(join(out, files[1].file));
  writeFileSync(join(out, "note.txt"), "");
  const { status, records } = gridlensJson(["cache", "verify", out]);
  expect([status, ...records.map((each) => `${each.status} ${each.file}`)]).toEqual([
    1,
    `changed ${files[0].file}`,
    `missing ${files[1].file}`,
    "unreadable ../beside",
    "unreadable null",
    "extra note.txt",
  ]);
});

test.each(["viewer", "vfs", "inventory.iar"])("verify finds the source %s in a zip", async (name) => {
  const { out, files } = await extracted(fixturePath("caches", name));
  const folder = scratchFolder();
  cpSync(fixturePath("caches", name), join(folder, "moved", name), { recursive: true });
  let totals = null;
  const options = { source: saved("source.zip", zipOf(folder)), onTotals: (each) => (totals = each) };
  expect(await all(gl.verifyExtraction(out, options))).toEqual([]);
  expect(totals.reread).toBe(files.filter(({ spans }) => spans.length > 0).length);
});

test("verify notices a body of the source that changed", async () => {
  const source = cacheOf(texture(0), texture(1));
  const { out, files } = await extracted(source);
  writeFileSync(files[1].spans[1].path, Buffer.alloc(BRICKS.length - 600));
  expect(await all(gl.verifyExtraction(out, { source: true }))).toMatchObject([
    { status: "changed", scope: "source", uuid: madeUuid(1) },
  ]);
});

test("diff goes by UUID, and by the row in use", async () => {
  const other = Buffer.from(BRICKS);
  other[1500] ^= 1;
  const before = cacheOf(texture(0), texture(1, { held: 700 }), texture(2), texture(3), texture(4), texture(5));
  const after = cacheOf(
    texture(5, { deleted: true }),
    texture(6),
    texture(4, { bytes: other }),
    texture(3, { deleted: true }),
    texture(1),
    texture(0),
    texture(5),
  );
  const changes = await all(gl.diffCaches(gl.openCache(before), gl.openCache(after)));
  expect(Object.fromEntries(changes.map(({ uuid, change }) => [Number(uuid.at(-1)), change]))).toEqual({
    1: "grown",
    2: "removed",
    3: "deleted",
    4: "changed",
    6: "added",
  });
});

test("the timeline is in order, calls an upload a claim, and has the items of an archive", async () => {
  const events = await all(gl.cacheTimeline(gl.openCache(VIEWER)));
  const times = events.map(({ time }) => time);
  expect(times).toEqual(times.toSorted());
  expect(events.filter(({ event }) => event === "texture-cached")).toHaveLength(18);
  expect(events[0]).toMatchObject({ event: "texture-uploaded", message: expect.stringContaining("stamp claims") });
  expect(gl.toTimesketch(events[0])).toMatchObject({ datetime: "2012-01-14T12:00:00+00:00", timestamp: 1326542400e6 });
  const archive = fixturePath("caches", "inventory.iar");
  expect(gridlensJson(["cache", "summary", archive]).records[0].scene.items).toBeGreaterThan(0);
});

test("mactime reads every line of a body file", async ({ skip }) => {
  const mactime = findProgram("mactime");
  if (!mactime) skip("mactime, of the package sleuthkit, is not installed");
  const events = await all(gl.cacheTimeline(gl.openCache(VIEWER)));
  events[0].message = "a|b %7C\nc";
  const input = `${events.map(gl.toBodyfile).join("\n")}\n`;
  const rows = execFileSync(mactime, ["-d", "-y"], { input, encoding: "utf8" }).trim().split("\n").slice(1);
  expect(rows.map((row) => row.split(",")[0])).toEqual(events.map(({ time }) => time));
  expect(rows[0]).toContain("a|b %7C\\nc");
});

test("a zone follows its summer time, and an abbreviation is refused", () => {
  const times = ["2024-10-27T00:30:00Z", "2024-10-27T01:30:00Z"];
  expect(times.map((time) => gl.formatInZone(time, gl.parseZone("europe/berlin")))).toEqual([
    "2024-10-27 02:30:00 +02:00",
    "2024-10-27 02:30:00 +01:00",
  ]);
  expect(gl.formatInZone("2024-07-01T12:00:00Z", gl.parseZone("SLT"))).toBe("2024-07-01 05:00:00 -07:00");
  expect(() => gl.parseZone("BST")).toThrow("Europe/Berlin");
});

test("lists keep and drop by UUID and by hash, and a mistyped value is refused", () => {
  const cache = cacheOf(texture(0), texture(1, { held: 700 }), texture(2, { held: 800 }));
  const list = saved(
    "known.csv",
    Buffer.from(`\ufeffName;Id\r\n"a;b";{${madeUuid(1).toUpperCase()}}\r\nc;${hash("sha1", BRICKS)}\r\n`, "utf16le"),
  );
  expect(gridlensJson(["cache", "list", cache, "--in-list", list]).records.map(({ slot }) => slot)).toEqual([0, 1]);
  const { records, stderr } = gridlensJson([
    "cache",
    "list",
    cache,
    "--not-in-list",
    list,
    "--hash",
    "md5",
    "--sort",
    "size",
  ]);
  expect(records).toMatchObject([{ slot: 2, md5: hash("md5", BRICKS.subarray(0, 800)) }]);
  expect(stderr).toContain("matches no whole file");
  expect(() => gl.readKnownList(saved("slip.txt", `${madeUuid(0)}\n${madeUuid(1).slice(1)}`))).toThrow("is no UUID");
});

test("the report has its particulars, its visits in seconds, and the full list beside it", async () => {
  const cache = cacheOf(...[0, 10, 30, 90_000].map((seconds, n) => texture(n, { time: 1_700_000_000 + seconds })));
  expect((await gl.summarizeCache(gl.openCache(cache)))[0].visits).toMatchObject([
    { start: "2023-11-14T22:13:20Z", end: "2023-11-14T22:13:50Z", entries: 3 },
    { entries: 1 },
  ]);
  const out = join(scratchFolder(), "exhibit.html");
  gridlens([
    "cache",
    "report",
    cache,
    "--out",
    out,
    "--case",
    "<7>",
    "--max-entries",
    "2",
    "--max-pictures",
    "0",
    "--zone",
    "slt",
  ]);
  const [page, list] = [out, out.replace(/html$/, "csv")].map((path) => readFileSync(path, "utf8"));
  for (const text of [
    "&#60;7&#62;",
    "--max-entries 2",
    "14:13:20 -08:00: entries by second",
    "latest 2 of 4",
    hash("sha256", list),
  ])
    expect(page).toContain(text);
  expect(list).toBe((await all(gl.entryCsv(gl.openCache(cache)))).join(""));
});
