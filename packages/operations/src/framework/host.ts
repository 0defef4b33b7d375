import type { UniqueNames, Volume } from "@gridlens/core";
import type { Hashing } from "@gridlens/evidence";
import type { KeptFingerprints } from "@gridlens/match";
import type { Cache, Runtime, StoreKind } from "@gridlens/stores";
import type { ExtractedFile, ExtractionOptions } from "@gridlens/stores/extraction";
import type { Platform } from "@gridlens/stores/internal";
import type { Pool } from "../pool/pool.ts";
import type { Imaging } from "./imaging.ts";

export interface SaveOptions {
  /** Replaces a file that exists. Without it, that is the error `already-exists`. */
  force?: boolean;
}

/** A file that is being written. It appears under its name only when it is whole. */
export interface FileWriter {
  /** Appends. Awaiting the result lets a slow destination, such as a download, catch up. */
  write(data: Uint8Array | string): void | Promise<void>;
  commit(): void | Promise<void>;
  /** Removes what was written. It does nothing after `commit`. */
  discard(): void;
}

/** Where files go: the disk for the command and the library, and a download for the app. */
export interface Destination {
  /** What already lies there, to be read. It is `null` where nothing can, as in a download. */
  readonly existing: Volume | null;
  /** Throws unless `path` can be written. Call it before long work, to fail early. */
  check(path: string, options?: SaveOptions): void;
  /** Makes a folder for many files, and throws if it cannot be written to. */
  prepare?(folder: string): void;
  /** Hands out file names, where more of them are forbidden than those that collide. */
  uniqueNames?(): UniqueNames;
  create(path: string, options?: SaveOptions): FileWriter;
  /** Replaces the content of an input in one step. */
  replace(path: string, data: Uint8Array | string): void | Promise<void>;
  /** Extracts into a folder, and takes up an earlier run there. Where there are no folders, an extraction is a zip. */
  extract?(
    cache: Cache,
    options: ExtractionOptions & SaveOptions & { out: string },
  ): Promise<AsyncIterable<ExtractedFile>>;
}

/** The folder of a viewer's cache. */
export interface FoundCache {
  viewer: string;
  platform: Platform;
  path: string;
  stores: StoreKind[];
  entries: number;
}

/** Where a search keeps its fingerprints for later searches. */
export interface FingerprintStore {
  /** It is missing where none are kept. */
  kept?: KeptFingerprints;
  /** Saves what was added, and gives a warning for each thing that went wrong. */
  close(): string[];
}

/** Everything that differs between the places where an operation runs: Node, and a worker of the page. */
export interface Host {
  /** The files that the paths in arguments and options lead to. */
  readonly volume: Volume;
  /** What the stores need in order to unpack archives and to keep scratch data. */
  readonly runtime: Runtime;
  readonly output: Destination;
  readonly hashing: Hashing;
  /** The host's one pool of worker threads. */
  pool(): Promise<Pool>;
  imaging(): Promise<Imaging>;
  /** A quick search has fingerprints of its own. None are kept inside the paths that are `searched`. */
  fingerprints(quick: boolean, searched: readonly string[]): Promise<FingerprintStore>;
  /** The source at this path, if the host already holds it open. An operation does not close it. */
  opened?(path: string): Cache | undefined;
  /** Looks where viewers keep their caches, on this computer or below `home`. */
  findCaches?(options: { home?: string }): Promise<FoundCache[]>;
  /** The `character` folder of a viewer that is installed on this computer, which has the system body. */
  findCharacter?(): Promise<{ volume: Volume; path: string } | null>;
}
