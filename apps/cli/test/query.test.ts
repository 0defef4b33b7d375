import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openCache, reportCache, SORT_KEYS, sortedRecords } from "@gridlens/cache";
import { readFilter } from "@gridlens/operations/cache/filter";
import { Catalog, FILTER_TERMS, parseOrder, Selection } from "@gridlens/query/internal";
import { parseQuery } from "@gridlens/stores/query";
import { fixturePath, gridlensJson, scratchFolder } from "@gridlens/testing";
import { Command } from "commander";
import { describe, expect, it } from "vitest";
import { addFilterOptions } from "../src/filters.ts";

const VIEWER = fixturePath("caches", "viewer");
const brief = ({ uuid, type, bytes, time }) => [uuid, type, bytes, time];

async function collect(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

async function fromPage(cache, parameters) {
  const catalog = new Catalog(cache);
  const selection = new Selection(catalog, parseQuery(parameters));
  for await (const entry of cache.entries()) if (catalog.add(entry) % 5 === 0) selection.update();
  return selection.update().rows.map((row) => brief(catalog.tile(row)));
}

async function fromCommand(cache, parameters) {
  const flags = Object.entries(parameters).flatMap(([term, text]) => [
    `--${term.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    text,
  ]);
  const options = addFilterOptions(new Command().exitOverride()).parse(flags, { from: "user" }).opts();
  return (await collect(cache.entries({ filter: readFilter(options, cache, { host: {} }) }))).map(({ record }) =>
    brief(record),
  );
}

describe("the command and the page give the same entries", () => {
  const filters = [
    { type: "wearable,Sound" },
    { state: "partial, deleted" },
    { uuid: "3C6,daa66d130000" },
    { uploader: "11111111" },
    { uploader: "UPLOADER.B,nobody" },
    { search: "TALL" },
    { search: "3c6ef362" },
    { since: "2024-03-04", uploadedSince: "2015" },
    { until: "2024-03-07", uploadedUntil: "2015" },
    { minSize: "2KB" },
    { maxSize: "1.5kb" },
    { bytes: "1KB-3KB" },
    { side: "128" },
  ];

  it("with a case for every filter", () => {
    expect(new Set(filters.flatMap(Object.keys))).toEqual(new Set(FILTER_TERMS));
  });

  it.each(filters)("for %j", async (parameters) => {
    const cache = openCache(VIEWER);
    const listed = await fromCommand(cache, parameters);
    expect(await fromPage(cache, parameters)).toEqual(listed);
    expect(listed.length).toBeGreaterThan(0);
    expect(listed.length).toBeLessThan(23);
  });

  it.each(SORT_KEYS.flatMap((key) => [key, `-${key}`]))("sorted by %s", async (sort) => {
    for (const path of [VIEWER, fixturePath("caches", "inventory.iar"), fixturePath("shapes")]) {
      const cache = openCache(path);
      expect(await fromPage(cache, { sort })).toEqual(
        (await collect(sortedRecords(cache, parseOrder(sort)))).map(brief),
      );
      await cache.close();
    }
  });
});

it("finds an uploader by the start of a UUID, without a name cache, and takes -size as an order", () => {
  const copy = scratchFolder();
  cpSync(join(VIEWER, "texturecache"), copy, { recursive: true });
  const { records } = gridlensJson(["cache", "list", copy, "--uploader", "11111111", "--sort", "-size"]);
  const sizes = records.map(({ bytes }) => bytes);
  expect([sizes.length, sizes]).toEqual([7, sizes.toSorted((a, b) => b - a)]);
});

it("sorts the rest where files vanish on the way, and reads none twice", async () => {
  const folder = scratchFolder();
  for (const name of ["a", "b", "c"]) cpSync(fixturePath("textures", "bake.j2c"), join(folder, `${name}.j2c`));
  const cache = openCache(folder);
  rmSync(join(folder, "b.j2c"));
  const [failed, listed] = [[], []];
  for await (const { path } of sortedRecords(cache, { by: "name", onError: (path) => failed.push(path) })) {
    listed.push(path);
    for (const name of readdirSync(folder)) rmSync(join(folder, name));
  }
  expect([failed, listed]).toEqual([[join(folder, "b.j2c")], [join(folder, "a.j2c"), join(folder, "c.j2c")]]);
});

it("a report takes a filter without an end, and says what it rests on", async () => {
  const copy = scratchFolder();
  cpSync(VIEWER, copy, { recursive: true });
  writeFileSync(join(copy, "texturecache", "a&b.txt"), "no asset");
  const cache = openCache(join(copy, "texturecache"));
  const report = await reportCache(cache, { filter: { until: Infinity } });
  expect(report).toContain("until a time after the year 9999");
  expect(report).toContain("Entries by day");
  expect(report).toContain("a&#38;b.txt");
  expect(report).not.toMatch(/gridlens cache|found nothing wrong\./);
});
