import { crc32 } from "node:zlib";
import { disk, prepareFolder, UniqueNames, writeOutput } from "@gridlens/files";
import { hasContent } from "@gridlens/operations/framework/job";
import type { Batch } from "@gridlens/operations/texture/batch";
import { nodePool } from "./pool/pool.ts";
import { release } from "./release.ts";

/** Runs a batch that reads and writes this computer's disk. Its queued work is dropped when its reader leaves. */
export async function* onDisk<Item>(run: (batch: Batch) => AsyncGenerator<Item>): AsyncGenerator<Item> {
  const stop = new AbortController();
  const save: Batch["save"] = async (path, data, { keepSame, force } = {}) => {
    if (keepSame && hasContent(disk, path, data)) return false;
    writeOutput(path, data, { force });
    return true;
  };
  try {
    const files = { volume: disk, existing: disk, names: new UniqueNames(), prepare: prepareFolder, save };
    yield* run({ ...files, pool: nodePool, signal: stop.signal, crc32, release });
  } finally {
    stop.abort();
  }
}
