import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { verifyExtractionOn } from "../src/index.ts";
import {
  BRICKS,
  cacheOf,
  collect,
  disk,
  extractCache,
  nodeHashing,
  nodeRuntime,
  openCache,
  saved,
  texture,
} from "./read.ts";

const verifyExtraction = (out, options) =>
  verifyExtractionOn(disk, out, nodeRuntime, { hashing: nodeHashing, ...options });

async function extracted(source, options = {}) {
  const out = join(scratchFolder(), "out");
  return { out, files: await collect(extractCache(openCache(source), { out, carve: true, ...options })) };
}

test.each(["viewer", "vfs", "inventory.iar"])("verify finds the source %s in a zip", async (name) => {
  const { out, files } = await extracted(fixturePath("caches", name));
  const folder = scratchFolder();
  cpSync(fixturePath("caches", name), join(folder, "moved", name), { recursive: true });
  let totals = null;
  const options = { source: saved("source.zip", zipOf(folder)), onTotals: (each) => (totals = each) };
  expect(await collect(verifyExtraction(out, options))).toEqual([]);
  expect(totals.reread).toBe(files.filter(({ spans }) => spans.length > 0).length);
});

test("verify notices a body of the source that changed", async () => {
  const source = cacheOf(texture(0), texture(1));
  const { out, files } = await extracted(source);
  writeFileSync(files[1].spans[1].path, Buffer.alloc(BRICKS.length - 600));
  expect(await collect(verifyExtraction(out, { source: true }))).toMatchObject([
    { status: "changed", scope: "source", uuid: madeUuid(1) },
  ]);
});
