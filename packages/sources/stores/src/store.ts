import type { ByteSource, GridlensError, PassedOver } from "@gridlens/core";
import type { TextureInfo } from "@gridlens/j2c";
import type { EntryRecord, StoreKind } from "@gridlens/query/internal";
import type { Finding, FindingCode } from "./finding.ts";

/**
 * A run of an entry's bytes. In an OAR or IAR, `offset` counts in the unpacked tar. In any other zip or tar,
 * `path` leads through it to the member: `cache.zip/texturecache/texture.cache`.
 */
export interface Span {
  path: string;
  offset: number;
  length: number;
  /** The bytes themselves, where they are already in memory. */
  bytes?: Uint8Array;
}

/** The small picture that a viewer keeps beside a cached texture: 8-bit samples, interleaved, top row first. */
export interface Thumbnail {
  width: number;
  height: number;
  components: number;
  data: Uint8Array;
  /** The discard level that it was made from. */
  discard: number;
  /** FastCache.cache, and where the record starts in it. */
  path: string;
  offset: number;
}

/** One asset of a store: its record, and the way to its bytes. It stays usable after the stream has moved on. */
export interface Entry {
  readonly record: EntryRecord;
  /** The file to name in a message about it. */
  readonly path: string;
  /** Where its bytes lie, in order. There are none where the data is not there. */
  readonly spans: Span[];
  /** What is wrong with it. The record's `warnings` hold the same messages. */
  readonly findings: Finding[];
  /** Why its content could not be summarised. */
  fault: GridlensError | null;
  /** @internal Kept where making the record walked the whole texture, so that inspecting it opens no file. */
  textureInfo: TextureInfo | null;
  /** The store that it came from, once a `Cache` has given it out. */
  store: Store | null;
  /** Lets `action` read parts of the entry, without loading it whole. */
  open<T>(action: (source: ByteSource) => T): T;
  /** The bytes held, or the first `maxBytes` of them. */
  read(maxBytes?: number): Uint8Array;
  /** The FastCache thumbnail, which only a texture cache has. */
  thumbnail(): Thumbnail | null;
  /** Notes something that is wrong. An error makes the entry `damaged`, unless it is deleted. */
  flag(code: FindingCode, message: string, path?: string): void;
}

/** Sees the first bytes of a cached texture, and the length that the index gives it. `true` leaves the entry out. */
export type SkipTest = (head: Uint8Array, bytes: number, slot: number) => boolean;

export interface StoreReadOptions {
  /** Looks at the tail of each cached texture too, where a listing trusts the index and the head. */
  thorough?: boolean;
  /** Told of each file that cannot be read. The stream goes on. */
  onError(path: string, error: unknown): void;
  skip?: SkipTest;
}

export interface RecoverOptions extends Pick<StoreReadOptions, "onError"> {
  onProgress?(done: number, total: number | null): void;
  /** Told of each body that a head may fit, but that was left alone, with the reason. */
  onUnjoined?(path: string, reason: string): void;
}

/** What every kind of store offers. A store only ever reads, and holds no file open between calls. */
export interface Store {
  readonly kind: StoreKind;
  /** Its index, its archive, or its folder. */
  readonly path: string;
  /** The viewer's folder that it lies in. An archive and a plain folder have none. */
  readonly root: string | null;
  /** Its layout, in words. */
  readonly layout: string;
  /** What the `time` of its entries stands for. */
  readonly timeMeans: string;
  /** The event of the timeline that this time stands for, where that is not the usual one of its kind. */
  readonly event?: string;
  /** The files that say what it holds, and those that hold many entries in one. */
  readonly indexFiles: readonly string[];
  /** About how many entries it has, where that is known before reading them. */
  readonly count: number | null;
  /** What was found wrong on opening it. */
  readonly findings: readonly Finding[];
  /** For a VFS: the length of the data file, and how much of it is set aside and filled. */
  readonly space?: { dataBytes: number | null; reservedBytes: number; usedBytes: number };
  /** The files or folders that are its alone, inside which nothing may be written while it is read. */
  readonly ownPaths?: readonly string[];
  /** Every entry, by slot. */
  entries(options: StoreReadOptions): Iterable<Entry> | AsyncIterable<Entry>;
  /** The entry in one slot. An archive is unpacked as far as that, into a temporary file. */
  entry(slot: number): Promise<Entry | null>;
  /** The files that each hold one asset or a part of one, whether or not an entry reads them. */
  entryFiles?(): Iterable<string>;
  /** What shows only across entries, such as a UUID that stands twice. */
  crossCheck?(): Iterable<Finding>;
  /** Data that no entry points to. */
  carve?(): Iterable<Entry>;
  /** More such data, which takes long to find. */
  recover?(options: RecoverOptions): AsyncIterable<Entry>;
  /** How one of its entries has changed since the store was opened. `null` if it has not. */
  changeOf?(entry: Entry): string | null;
  /** Which of its files have changed since it was opened. */
  changes?(): Finding[];
  /** The files of its own that no entry covers. An archive knows them once its entries have been read. */
  passedOver?(): Iterable<PassedOver>;
  /** Gives up the temporary file that `entry` made. */
  close?(): Promise<void>;
}

/** A path that should have been a store, or have led to one. */
export interface Failure {
  path: string;
  error: unknown;
}
