import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { fileError } from "@gridlens/files";
import type { Cache } from "./cache.ts";

export interface FileHash {
  path: string;
  bytes: number;
  sha256: string;
}

export async function hashFile(path: string): Promise<FileHash> {
  const hash = createHash("sha256");
  let bytes = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
      hash.update(chunk);
      bytes += chunk.length;
    }
  } catch (error) {
    throw fileError(error, path);
  }
  return { path, bytes, sha256: hash.digest("hex") };
}

/** The hashes by which an examiner can show that the source is as it was. A file that cannot be read is left out. */
export async function hashIndexFiles(
  cache: Cache,
  onError: (path: string, error: unknown) => void,
): Promise<FileHash[]> {
  const hashes: FileHash[] = [];
  for (const path of cache.stores.flatMap(({ indexFiles }) => indexFiles)) {
    await hashFile(path).then(
      (hash) => hashes.push(hash),
      (error) => onError(path, error),
    );
  }
  return hashes;
}
