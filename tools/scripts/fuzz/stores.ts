import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { openCache } from "@gridlens/cache";
import { GridlensError } from "@gridlens/core";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import type { FuzzTarget } from "./target.ts";

/** Reads all of a store. A fault of gridlens would otherwise hide among the findings. */
async function examine(path: string): Promise<void> {
  const cache = openCache(path);
  const onError = (_: string, error: unknown): void => {
    if (!(error instanceof GridlensError)) throw error;
  };
  for await (const entry of cache.entries({ thorough: true, onError })) [entry.read(), entry.thumbnail()];
  for (const store of cache.stores) [...(store.crossCheck?.() ?? []), ...(store.carve?.() ?? [])];
}

/**
 * A store of several files is mutated as one run of bytes, which is then cut at the old lengths. An insertion or a
 * deletion in one file thus shifts those after it too.
 */
function storeTarget(name: string, tested: number, prepare: (folder: string) => Record<string, Buffer>): FuzzTarget {
  let folder = "";
  let files: [string, Buffer][] = [];
  return {
    name,
    tested,
    samples() {
      folder = scratchFolder();
      files = Object.entries(prepare(folder));
      return [Buffer.concat(files.map(([, bytes]) => bytes))];
    },
    parse(bytes) {
      let offset = 0;
      for (const [i, [file, { length }]] of files.entries()) {
        writeFileSync(join(folder, file), bytes.subarray(offset, i === files.length - 1 ? undefined : offset + length));
        offset += length;
      }
      return examine(join(folder, files[0]?.[0] ?? ""));
    },
  };
}

const targets: FuzzTarget[] = [
  storeTarget("vfs", 2000, () => ({
    "index.db2.x.1": readFixture("caches/vfs/index.db2.x.1234"),
    "data.db2.x.1": readFixture("caches/vfs/data.db2.x.1234"),
  })),
  storeTarget("texture-cache", 2000, (folder) => {
    const bytes = readFixture("textures/leaf.j2c");
    const thumbnail = { width: 4, height: 4, components: 4, data: new Uint8Array(64) };
    const states = [{}, { held: 1000 }, { held: 600 }, { deleted: true }];
    makeTextureCache(
      folder,
      states.map((state, n) => ({ uuid: madeUuid(n), bytes, thumbnail, ...state })),
    );
    const names = ["texture.entries", "texture.cache", "FastCache.cache"].map((name) => join("texturecache", name));
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
  }),
  // Unpacked, since nearly every change to a gzip stream is caught by zlib and tests nothing here.
  storeTarget("archive", 400, () => ({ "a.iar": gunzipSync(readFixture("caches/inventory.iar")) })),
];
export default targets;
