// A store in which each entry is a file of its own.

import { type ByteSource, findUuid, formatTime, type Volume, type VolumeFile } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import type { MountedVolume } from "@gridlens/volumes/internal";
import { describeContent } from "../content.ts";
import { StoredEntry } from "../entry.ts";
import type { Finding } from "../finding.ts";
import { withFile } from "../read-file.ts";
import type { Entry, Store, StoreReadOptions } from "../store.ts";
import { typeInName } from "./declared-types.ts";

export interface FileStoreDescription
  extends Pick<Store, "kind" | "path" | "root" | "layout" | "timeMeans" | "ownPaths" | "event"> {
  /** Whether people named the files, so that each record gives its `fileName`. */
  keepsNames?: boolean;
  /** Whether a viewer gives a file a new time when it only reads it. */
  isTouchedByReading?: boolean;
  /** Describes an entry whose file holds more than the asset. By default the file is the asset. */
  unwrap?(entry: Entry, file: ByteSource): Entry;
}

const HEAD_BYTES = 2048;

const SLAB_BYTES = 1 << 16;
let slab = new Uint8Array();

/** Cuts small buffers from a large one, which spares the collector. */
function allocate(length: number): Uint8Array {
  if (length > SLAB_BYTES / 4) return new Uint8Array(length);
  if (length > slab.length) slab = new Uint8Array(SLAB_BYTES);
  const buffer = slab.subarray(0, length);
  slab = slab.subarray(length);
  return buffer;
}

/** Reads the head once for all who look at it. */
function withHead(file: VolumeFile): ByteSource {
  const read = (offset: number, length: number): Uint8Array =>
    file.readInto?.(allocate(Math.max(0, Math.min(length, file.size - offset))), offset) ?? file.read(offset, length);
  const head = read(0, HEAD_BYTES);
  return {
    size: file.size,
    read: (offset, length) =>
      offset + length <= HEAD_BYTES ? head.subarray(offset, offset + length) : read(offset, length),
  };
}

export class FileStore implements Store {
  readonly kind: Store["kind"];
  readonly path: string;
  readonly root: string | null;
  readonly layout: string;
  readonly timeMeans: string;
  readonly event: string | undefined;
  readonly indexFiles: string[] = [];
  readonly findings: Finding[] = [];
  readonly count: number;
  readonly ownPaths: readonly string[];
  readonly #volume: Volume;
  readonly #files: string[];
  readonly #description: FileStoreDescription;

  constructor(volume: Volume, description: FileStoreDescription, files: string[]) {
    ({ kind: this.kind, path: this.path, root: this.root, layout: this.layout, event: this.event } = description);
    const hasNoZone = (volume as Partial<MountedVolume>).hasLocalTimes;
    this.timeMeans = description.timeMeans + (hasNoZone ? "; the zip gives no time zone, so it may be hours off" : "");
    this.count = files.length;
    this.ownPaths = description.ownPaths ?? [];
    this.#volume = volume;
    this.#files = files;
    this.#description = description;
  }

  *entries({ onError }: StoreReadOptions): Generator<Entry> {
    for (const [slot, path] of this.#files.entries()) {
      let entry: Entry;
      try {
        entry = this.#read(slot, path);
      } catch (error) {
        onError(path, error);
        continue;
      }
      yield entry;
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    const path = this.#files[slot];
    return path === undefined ? null : this.#read(slot, path);
  }

  entryFiles(): string[] {
    return this.#files;
  }

  changeOf({ path, record: { bytes, time } }: Entry): string | null {
    const now = this.#volume.stat(path);
    const hasSameTime = time === null || formatTime(now?.modified ?? 0) === time;
    const hasSameSize = this.#description.unwrap ? (now?.size ?? -1) >= bytes : now?.size === bytes;
    const isSame = hasSameSize && (this.#description.isTouchedByReading || hasSameTime);
    return isSame ? null : "the file was rewritten while it was being read";
  }

  #read(slot: number, path: string): Entry {
    const name = this.#volume.nameOf(path);
    const type = typeInName(name);
    return withFile(this.#volume, path, (file) => {
      const record: EntryRecord = {
        store: this.kind,
        slot,
        uuid: findUuid(name),
        type,
        state: "unknown",
        bytes: file.size,
        time: file.modified === 0 ? null : formatTime(file.modified),
        texture: null,
        warnings: [],
        path,
      };
      if (this.#description.keepsNames) record.fileName = name;
      const spans = [{ path, offset: 0, length: file.size }];
      return (this.#description.unwrap ?? describeContent)(
        new StoredEntry(record, path, spans, this.#volume),
        withHead(file),
      );
    });
  }
}
