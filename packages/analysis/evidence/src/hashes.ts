import type { ByteSource } from "@gridlens/core";
import type { Cache } from "@gridlens/stores";
import { Turns } from "@gridlens/stores/internal";

export const HASH_NAMES = ["md5", "sha1", "sha256"] as const;

export type HashName = (typeof HASH_NAMES)[number];

/** A hash that is being worked out. */
export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

/** Starts a hash. `createHash` of Node is one; a browser's own hashes cannot take a file in parts. */
export type Hashing = (name: HashName) => Hasher;

export interface FileHash {
  path: string;
  bytes: number;
  sha256: string;
}

const CHUNK_BYTES = 1 << 20;

/**
 * Hashes that run anywhere.
 *
 * @example
 * const { sha256 } = hashEntry(entry, ["sha256"], await portableHashing());
 */
export async function portableHashing(): Promise<Hashing> {
  const [{ md5, sha1 }, { sha256 }, { bytesToHex }] = await Promise.all([
    import("@noble/hashes/legacy.js"),
    import("@noble/hashes/sha2.js"),
    import("@noble/hashes/utils.js"),
  ]);
  return (name) => {
    const hash = { md5, sha1, sha256 }[name].create();
    return { update: (bytes) => hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
  };
}

/** Hashes a file of any size, and closes it. */
export async function hashAndClose(
  path: string,
  file: ByteSource & { close(): void },
  hashing: Hashing,
): Promise<FileHash> {
  const hash = hashing("sha256");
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

/** The hashes by which an examiner can show that the source is as it was. A file that cannot be read is left out. */
export async function hashIndexFiles(
  cache: Cache,
  hashing: Hashing,
  onError: (path: string, error: unknown) => void,
): Promise<FileHash[]> {
  const hashes: FileHash[] = [];
  for (const store of cache.stores) {
    for (const path of store.indexFiles) {
      try {
        hashes.push(await hashAndClose(path, cache.volumeOf(store).open(path), hashing));
      } catch (error) {
        onError(path, error);
      }
    }
  }
  return hashes;
}
