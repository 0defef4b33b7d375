import { createHash } from "node:crypto";
import type { ByteSource } from "@gridlens/core";
import { disk } from "@gridlens/files";
import type { Cache } from "@gridlens/stores";
import { Turns } from "@gridlens/stores/internal";

export interface FileHash {
  path: string;
  bytes: number;
  sha256: string;
}

const CHUNK_BYTES = 1 << 20;

async function hashAndClose(path: string, file: ByteSource & { close(): void }): Promise<FileHash> {
  const hash = createHash("sha256");
  const turns = new Turns();
  let bytes = 0;
  try {
    for (let at = 0; at < file.size; at += CHUNK_BYTES) {
      const chunk = file.read(at, CHUNK_BYTES);
      hash.update(chunk);
      bytes += chunk.length;
      if (turns.isOver()) await turns.next();
    }
  } finally {
    file.close();
  }
  return { path, bytes, sha256: hash.digest("hex") };
}

export async function hashFile(path: string): Promise<FileHash> {
  return hashAndClose(path, disk.open(path));
}

/** The hashes by which an examiner can show that the source is as it was. A file that cannot be read is left out. */
export async function hashIndexFiles(
  cache: Cache,
  onError: (path: string, error: unknown) => void,
): Promise<FileHash[]> {
  const hashes: FileHash[] = [];
  for (const store of cache.stores) {
    for (const path of store.indexFiles) {
      try {
        hashes.push(await hashAndClose(path, cache.volumeOf(store).open(path)));
      } catch (error) {
        onError(path, error);
      }
    }
  }
  return hashes;
}
