import { GridlensError } from "@gridlens/core";
import { type Cache, openCacheOn } from "@gridlens/stores";
import { parseQuery } from "@gridlens/stores/query";
import { fixturePath } from "@gridlens/testing";
import { expect, it } from "vitest";
import { Scheduler } from "../src/gallery/scheduler.ts";
import { Source } from "../src/gallery/source.ts";
import { nodeHost } from "./host.ts";

it("lists and sorts what has been read while the rest is to come, and keeps it where reading fails", async () => {
  const real = openCacheOn(nodeHost.volume, fixturePath("caches", "viewer"), nodeHost.runtime);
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
    { openCache: () => cache },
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
