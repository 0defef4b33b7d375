import type { Finding, StoreKind } from "@gridlens/stores";
import type { Entry } from "./entry.ts";

/** Sees the first bytes of a cached texture, and the length that the index gives it. `true` leaves the entry out. */
export type SkipTest = (head: Uint8Array, bytes: number, slot: number) => boolean;

export interface StoreReadOptions {
  /** Looks at the tail of each cached texture too, where a listing trusts the index and the head. */
  thorough?: boolean;
  /** Told of each file that cannot be read. The stream goes on. */
  onError(path: string, error: unknown): void;
  skip?: SkipTest;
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
  /** The files that say what it holds, and those that hold many entries in one. */
  readonly indexFiles: readonly string[];
  /** About how many entries it has, where that is known before reading them. */
  readonly count: number | null;
  /** What was found wrong on opening it. */
  readonly findings: readonly Finding[];
  /** For a VFS: the length of the data file, and how much of it is set aside and filled. */
  readonly space?: { dataBytes: number | null; reservedBytes: number; usedBytes: number };
  /** Every entry, by slot. */
  entries(options: StoreReadOptions): Iterable<Entry> | AsyncIterable<Entry>;
  /** The entry in one slot. An archive is unpacked as far as that, into a temporary file. */
  entry(slot: number): Promise<Entry | null>;
  /** What shows only across entries, such as a UUID that stands twice. */
  crossCheck?(): Iterable<Finding>;
  /** Data that no entry points to. */
  carve?(): Iterable<Entry>;
  /** Gives up the temporary file that `entry` made. */
  close?(): Promise<void>;
}
