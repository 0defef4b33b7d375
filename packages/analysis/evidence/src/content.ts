import { type ByteSource, sliceOf } from "@gridlens/core";
import type { Entry } from "@gridlens/stores";
import { preambleOf } from "@gridlens/stores/internal";
import type { Hashing, HashName } from "./hashes.ts";

/** Hashes in lower-case hexadecimal. Each is `null` where the data is not there. */
export type EntryHashes = Partial<Record<HashName, string | null>>;

export const CHUNK_BYTES: number = 1 << 20;

/** Shows `action` the asset as an extraction writes it: a cached mesh is without the viewer's preamble. */
export function withContent<T>(entry: Entry, action: (content: ByteSource) => T): T {
  return entry.open((source) => action(sliceOf(source, preambleOf(entry), source.size)));
}

/** Several hashes in one reading, in the order of their names. */
export function hashContent(content: ByteSource, names: readonly HashName[], hashing: Hashing): string[] {
  const hashes = names.map((name) => hashing(name));
  for (let at = 0; at < content.size; at += CHUNK_BYTES) {
    const chunk = content.read(at, CHUNK_BYTES);
    for (const hash of hashes) hash.update(chunk);
  }
  return hashes.map((hash) => hash.digest("hex"));
}

/**
 * The hashes of the bytes that an entry holds, which are those of the file that an extraction writes. The hash of a
 * partial texture matches no whole file.
 *
 * @example
 * const { md5 } = hashEntry(entry, ["md5"], await portableHashing());
 */
export function hashEntry(entry: Entry, names: readonly HashName[], hashing: Hashing): EntryHashes {
  const digests = entry.spans.length > 0 ? withContent(entry, (content) => hashContent(content, names, hashing)) : [];
  return Object.fromEntries(names.map((name, index) => [name, digests[index] ?? null]));
}
