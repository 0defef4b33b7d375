import { createHash } from "node:crypto";
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as gl from "@gridlens/cache";
import { fixturePath, gridlens, gridlensJson, readFixture, scratchFolder } from "@gridlens/testing";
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
