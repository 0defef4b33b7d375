import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EntryRecord } from "@gridlens/cache";
import { countPassedOver } from "@gridlens/core";
import {
  corpusPath,
  filesIn,
  fixturePath,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import type { EntryDetail } from "../src/api.ts";
import { served } from "./client.ts";

const VIEWER = fixturePath("caches", "viewer");

const listed = (path: string, ...filters: string[]) =>
  gridlensJson<EntryRecord>(["cache", "list", path, ...filters]).records;
const brief = ({
  uuid,
  type,
  state,
  bytes,
  time,
}: Pick<EntryRecord, "uuid" | "type" | "state" | "bytes" | "time">) => ({ uuid, type, state, bytes, time });

async function search(source: string, body: Uint8Array) {
  const lines = await (await fetch(`${source}/matches`, { method: "POST", body })).text();
  return JSON.parse(lines.trim().split("\n").at(-1) ?? "");
}

describe("a listing", () => {
  it.each(["viewer", "vfs", "inventory.iar"])(
    "of %s has the entries of `cache list`, each with its record and bytes",
    async (name) => {
      const { source, list } = await served([fixturePath("caches", name)]);
      const [{ entries }, records] = [await list(), listed(fixturePath("caches", name))];
      expect(entries.map(brief)).toEqual(records.map(brief));
      for (const [index, { id, bytes }] of entries.entries()) {
        expect(((await (await fetch(`${source}/entries/${id}`)).json()) as EntryDetail).record).toEqual(records[index]);
        expect((await (await fetch(`${source}/entries/${id}/content`)).arrayBuffer()).byteLength).toBe(bytes);
      }
    },
  );

  it("filters as `cache list` does", async () => {
    const { list } = await served([VIEWER]);
    const uploader = "11111111-0000-4000-8000-00000000000a";
    const pairs = {
      "type=mesh,sound": ["--type", "mesh,sound"],
      "state=partial,deleted": ["--state", "partial,deleted"],
      [`uploader=${uploader}`]: ["--uploader", uploader],
      "uploader=UPLOADER.A": ["--uploader", uploader],
      [`q={${madeUuid(3).toUpperCase()}}`]: ["--uuid", madeUuid(3)],
      "q=tall": ["--type", "bodypart"],
      "side=128-128": ["--type", "texture"],
      "since=2024-03-04&until=2024-03-07": ["--since", "2024-03-04", "--until", "2024-03-07"],
      "bytes=2000-": ["--min-size", "2000"],
    };
    for (const [query, filters] of Object.entries(pairs)) {
      const { entries, read } = await list(query);
      expect(entries.map(brief), query).toEqual(listed(VIEWER, ...filters).map(brief));
      expect(entries.length > 0 && entries.length < read, query).toBe(true);
    }
  });

  it("sorts, with missing values last, and comes in runs", async () => {
    const { list } = await served([VIEWER]);
    const sizes = listed(VIEWER)
      .map(({ bytes }) => bytes)
      .sort((a, b) => b - a);
    expect((await list("sort=-size&offset=5&limit=4")).entries.map(({ bytes }) => bytes)).toEqual(sizes.slice(5, 9));
    const dates = listed(VIEWER)
      .flatMap(({ texture }) => texture?.stamp?.uploadedAt ?? [])
      .sort();
    expect((await list("sort=uploaded")).entries.map(({ uploadedAt }) => uploadedAt)).toEqual([
      ...dates,
      ...Array(5).fill(null),
    ]);
    const uuids = (await list("sort=uuid")).entries.map(({ uuid }) => uuid);
    expect(uuids).toEqual(uuids.toSorted());
  });

  it.each(["time", "uploaded"])("has a timeline of %s whose bars are filters for what they count", async (date) => {
    const { list } = await served([VIEWER]);
    const { timeline } = await list(`type=texture&date=${date}`);
    expect(timeline.reduce((sum, { count }) => sum + count, 0)).toBe(18);
    for (const { since, until, count } of timeline) {
      expect((await list(`type=texture&date=${date}&since=${since}&until=${until}`)).total).toBe(count);
    }
  });

  it("is refused for a value that means nothing", async () => {
    const { source } = await served([VIEWER]);
    for (const query of ["type=picture", "sort=colour", "since=yesterday", "side=big", "limit=99999", "offset=-1"]) {
      const response = await fetch(`${source}/entries?${query}`);
      expect([response.status, await response.json()]).toEqual([
        400,
        { error: { code: "invalid-argument", message: expect.stringContaining(query) } },
      ]);
    }
  });
});

it("counts the files that it passed over, and lists them", async () => {
  const cache = scratchFolder();
  cpSync(join(VIEWER, "texturecache"), cache, { recursive: true });
  writeFileSync(join(cache, "0", `0${madeUuid(99).slice(1)}.texture`), "a body that no entry owns");
  const { source, list } = await served([cache]);
  const { passedOver } = (await list()).source;
  const { files, total } = await (await fetch(`${source}/passed-over`)).json();
  expect(files).toContainEqual({ path: expect.stringContaining(madeUuid(99).slice(1)), reason: "orphan-body" });
  expect([passedOver, total]).toEqual([countPassedOver(files), files.length]);
  expect((await list("uploader=somebody")).lacksNames).toBe(true);
});

it("makes thumbnails of textures and images within the side asked for, and of nothing else", async () => {
  const files = [
    fixturePath("textures", "bake.j2c"),
    fixturePath("images", "sunset.jpg"),
    fixturePath("shapes", "dancer.xml"),
  ];
  const { source, sources, list } = await served(files);
  expect(sources.map(({ name }) => name)).toEqual(["3 files"]);
  const sides = [];
  for (const { id } of (await list()).entries) {
    const response = await fetch(`${source}/entries/${id}/thumbnail?side=32`);
    const image = response.status === 200 && decode(await response.arrayBuffer());
    sides.push(image ? Math.max(image.width, image.height) : response.status);
  }
  expect(sides).toEqual([32, 32, 204]);
});

it("changes nothing in a store, and with --no-keep writes nothing at all", async () => {
  const [cache, home] = [scratchFolder(), scratchFolder()];
  cpSync(VIEWER, cache, { recursive: true });
  const snapshot = () => filesIn(cache).map((path) => [path, statSync(path).mtimeMs, readFileSync(path, "hex")]);
  const before = snapshot();
  const { source, list } = await served([cache, "--no-keep"], home);
  for (const { id } of (await list()).entries) {
    for (const part of ["content", "thumbnail"]) await (await fetch(`${source}/entries/${id}/${part}`)).arrayBuffer();
  }
  const { matches } = await search(source, readFixture("images", "bricks-mirrored.jpg"));
  expect(matches[0]).toMatchObject({ entry: { uuid: madeUuid(0) }, transform: "flip" });
  expect(snapshot()).toEqual(before);
  expect(readdirSync(home)).toEqual([]);
});

describe.skipIf(!hasCorpus)("real files", () => {
  it.each(["texturecache", "textures"])("each texture in %s has a thumbnail", async (name) => {
    const { source, list } = await served([corpusPath(name)]);
    const { entries } = await list("type=texture&limit=2000");
    const statuses = await Promise.all(
      entries.map(async ({ id }) => (await fetch(`${source}/entries/${id}/thumbnail?side=32`)).status),
    );
    expect(new Set(statuses)).toEqual(new Set([200]));
  });
});

it("shows a store once, however many of its files are named", async () => {
  const files = ["texture.cache", "texture.entries"].map((name) => join(VIEWER, "texturecache", name));
  const { sources } = await served([...files, fixturePath("caches", "vfs")]);
  expect(sources.map(({ stores }) => stores)).toEqual([["texture-cache"], ["vfs"]]);
});
