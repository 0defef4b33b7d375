import { type Cache, openCache } from "@gridlens/cache";
import { GridlensError } from "@gridlens/core";
import { parseQuery } from "@gridlens/stores/query";
import { fixturePath } from "@gridlens/testing";
import { expect, it } from "vitest";
import { Library } from "../src/library.ts";
import { Scheduler } from "../src/scheduler.ts";
import { Source } from "../src/source.ts";

it("lists and sorts what has been read while the rest is to come, and keeps it where reading fails", async () => {
  const real = openCache(fixturePath("caches", "viewer"));
  const sizes: number[] = [];
  let goOn = (): void => {};
  const held = new Promise<void>((resolve) => {
    goOn = resolve;
  });
  async function* entries() {
    for await (const entry of real.entries()) {
      if (sizes.length === 5) await held;
      if (sizes.length === 12) throw new GridlensError("io", "the disk was unplugged");
      sizes.push(entry.record.bytes);
      yield entry;
    }
  }
  const cache = {
    stores: real.stores,
    names: real.names,
    findings: [],
    entries,
    passedOver: () => [],
  } as unknown as Cache;
  const source = new Source(
    { id: "a", name: "a", path: "stick", origin: "given", stores: [], count: null },
    () => cache,
    new Scheduler(),
  );
  const look = async () => {
    const { reading, entries, problems } = await source.list(parseQuery({ sort: "size" }), 0, 100);
    return { reading, problems, sizes: entries.map(({ bytes }) => bytes) };
  };
  const patience = { timeout: 120_000 };

  await expect.poll(async () => (await look()).sizes.length, patience).toBe(5);
  expect(await look()).toEqual({ reading: true, problems: [], sizes: sizes.toSorted((a, b) => a - b) });
  goOn();
  await expect.poll(async () => (await look()).reading, patience).toBe(false);
  expect(sizes).toHaveLength(12);
  expect(await look()).toEqual({
    reading: false,
    problems: ["stick: the disk was unplugged"],
    sizes: sizes.toSorted((a, b) => a - b),
  });
});

it("shows a store once, however many of its files are named", () => {
  const files = ["texture.cache", "texture.entries"].map((name) =>
    fixturePath("caches", "viewer", "texturecache", name),
  );
  const library = new Library([...files, fixturePath("caches", "vfs")], new Scheduler());
  expect(library.given().map(({ stores }) => stores)).toEqual([["texture-cache"], ["vfs"]]);
});
