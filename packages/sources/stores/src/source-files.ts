// The files that a source rests on. Whatever gridlens shows comes from one of these, or from an entry's own file.
import type { ByteSource, Volume } from "@gridlens/core";
import type { Cache } from "./cache.ts";
import type { Hasher } from "./extraction/sink.ts";
import type { Entry, Store } from "./store.ts";
import { storeTypeOf } from "./stores/list.ts";
import { Turns } from "./turns.ts";

/** An index file of a store, or a side file such as a name cache. */
export interface SourceFile {
  /** The kind of store that it belongs to. */
  store: string;
  path: string;
  volume: Volume;
  /** The store whose index file it is. A side file has none. */
  owner: Store | null;
}

export interface FileHash {
  path: string;
  bytes: number;
  sha256: string;
}

const CHUNK_BYTES = 1 << 20;

export function sourceFilesOf(cache: Cache): SourceFile[] {
  const indexFiles = cache.stores.flatMap((owner) =>
    owner.indexFiles.map((path) => ({ store: owner.kind, path, volume: cache.volumeOf(owner), owner })),
  );
  return [...indexFiles, ...cache.sideFiles.map(({ store, path, volume }) => ({ store, path, volume, owner: null }))];
}

/** Hashes a file of any size, and closes it. */
export async function hashAndClose(
  path: string,
  file: ByteSource & { close(): void },
  hash: Hasher,
): Promise<FileHash> {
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
  return { path, bytes, sha256: hash.digest() };
}

/** The hashes by which an examiner can show that a source is as it was. A file that cannot be read goes to `onError`. */
export async function hashSourceFiles(
  cache: Cache,
  sha256: () => Hasher,
  onError: (path: string, error: unknown) => void,
): Promise<(SourceFile & FileHash)[]> {
  const hashes: (SourceFile & FileHash)[] = [];
  for (const file of sourceFilesOf(cache)) {
    try {
      hashes.push({ ...file, ...(await hashAndClose(file.path, file.volume.open(file.path), sha256())) });
    } catch (error) {
      onError(file.path, error);
    }
  }
  return hashes;
}

/** The length of what a viewer puts before a cached mesh. It is the viewer's bookkeeping, and no part of the asset. */
export function preambleOf({ record: { asset } }: Entry): number {
  return asset?.kind === "mesh" ? asset.preambleBytes : 0;
}

/** The file that holds only this entry, if it has bytes that are not the asset's: a preamble, a wrapper or a longer body. */
export function wrappingFileOf(cache: Cache, entry: Entry): Pick<SourceFile, "path" | "volume"> | null {
  const { store, spans } = entry;
  const last = spans.at(-1);
  if (!store || !last || !storeTypeOf(store.kind).hasEntryFiles || store.indexFiles.includes(last.path)) return null;
  const volume = cache.volumeOf(store);
  const isWhole = last.offset + preambleOf(entry) === 0 && volume.stat(last.path)?.size === last.length;
  return isWhole ? null : { path: last.path, volume };
}
