import { carveAssets } from "@gridlens/assets";
import {
  type ByteSource,
  checkLimit,
  describeError,
  formatTime,
  NULL_UUID,
  type PassedOver,
  sliceOf,
  type Volume,
  type VolumeFile,
  withPath,
} from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import { assetTypeOf, type JudgedRecord, RECORD_BYTES, type RecordStatus, readIndex } from "@gridlens/vfs";
import { describeContent } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import type { Finding, FindingCode } from "../../finding.ts";
import { finding } from "../../finding.ts";
import { readWhole, withFile } from "../../read-file.ts";
import { areEqual, changedFile, noteChange, readAgain } from "../../source-change.ts";
import type { Entry, Store } from "../../store.ts";
import { carvedEntry } from "../carved.ts";

const CODES: Partial<Record<RecordStatus, FindingCode>> = {
  corrupt: "corrupt-record",
  duplicate: "duplicate-record",
  overlapping: "overlap",
};

/** A deleted record is all zeros. One that was reserved and never written still shows its UUID. */
function isListed({ status, uuid }: JudgedRecord): boolean {
  return status !== "hole" || uuid !== NULL_UUID;
}

export type VfsPaths = { index: string; data: string | null } | { index: null; data: string };

/** An index that cannot be read gives what a missing one gives, as long as there is a data file to carve. */
function readRecords(
  volume: Volume,
  paths: VfsPaths,
  dataBytes: number | null,
): { records: JudgedRecord[] | null; bytes?: Uint8Array; findings: Finding[] } {
  const { index } = paths;
  if (index === null)
    return {
      records: null,
      findings: [finding("missing-file", "its index is missing; carving needs none", paths.data)],
    };
  try {
    const bytes = withFile(volume, index, (file) => {
      checkLimit("entries", Math.floor(file.size / RECORD_BYTES), "records");
      return readWhole(file);
    });
    const { records, warnings } = readIndex(bytes, dataBytes);
    return { records, bytes, findings: warnings.map((warning) => finding("partial-record", warning, index)) };
  } catch (error) {
    const { code, message } = describeError(error);
    if (dataBytes === null || code === "internal" || code === "limit-exceeded") throw withPath(error, index);
    return {
      records: null,
      findings: [finding("damaged-index", `${message}, so no asset can be listed; carving needs no index`, index)],
    };
  }
}

/** The VFS of viewers up to 2020: an index of records, and one data file. Either may be missing. */
export class VfsStore implements Store {
  readonly kind = "vfs" as const;
  readonly layout: string;
  readonly timeMeans: string = "when the record was last written; reading an asset does not change it";
  readonly path: string;
  readonly root: string;
  readonly indexFiles: string[];
  readonly ownPaths: string[];
  readonly count: number;
  readonly findings: Finding[] = [];
  readonly space: { dataBytes: number | null; reservedBytes: number; usedBytes: number };
  readonly #volume: Volume;
  /** The index as it was read. */
  readonly #index: Uint8Array | undefined;
  readonly #dataPath: string | null;
  readonly #records: JudgedRecord[];

  constructor(volume: Volume, files: VfsPaths) {
    this.#volume = volume;
    this.path = files.index ?? files.data;
    this.root = volume.parentOf(this.path);
    this.indexFiles = [files.index, files.data].filter((path) => path !== null);
    this.ownPaths = this.indexFiles;
    this.#dataPath = files.data;
    const dataBytes = files.data === null ? null : withFile(volume, files.data, ({ size }) => size);
    const { records, bytes, findings } = readRecords(volume, files, dataBytes);
    this.#index = bytes;
    this.#records = records ?? [];
    this.findings.push(...findings);
    if (dataBytes === null) {
      this.layout = "VFS index without its data file";
      const alone = "its data file is missing, so the assets can be listed but not read";
      this.findings.push(finding("index-only", alone, this.path));
    } else this.layout = records ? "VFS index and data file" : "VFS data file without its index";
    this.count = this.#records.filter(isListed).length;
    this.space = { dataBytes, reservedBytes: 0, usedBytes: 0 };
    for (const { status, reserved, size } of this.#records) {
      if (status === "corrupt") continue;
      this.space.reservedBytes += Math.max(0, reserved);
      this.space.usedBytes += status === "hole" ? 0 : size;
    }
  }

  *entries(): Generator<Entry> {
    const data = this.#dataPath === null ? null : this.#volume.open(this.#dataPath);
    try {
      for (const record of this.#records.filter(isListed)) {
        const entry = this.#entryOf(record, data);
        noteChange(entry, this.changeOf(entry));
        yield entry;
      }
    } finally {
      data?.close();
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    const record = this.#records[slot];
    if (!record || !isListed(record)) return null;
    if (this.#dataPath === null) return this.#entryOf(record, null);
    return withFile(this.#volume, this.#dataPath, (data) => this.#entryOf(record, data));
  }

  *crossCheck(): Generator<Finding> {
    yield* this.changes();
    const firstSlots = new Map<string, number>();
    for (const record of this.#records) {
      if (record.status === "hole" || record.status === "corrupt") continue;
      const key = `${record.uuid} ${record.typeId}`;
      const first = firstSlots.get(key);
      if (first === undefined) firstSlots.set(key, record.slot);
      else
        yield finding(
          "duplicate-uuid",
          `slot ${first} has the same UUID and type, and a viewer uses that`,
          this.path,
          record,
        );
    }
  }

  /** Searches everything that no payload fills, the unused end of each reservation included. */
  *carve(): Generator<Entry> {
    if (this.#dataPath === null) return;
    const data = this.#volume.open(this.#dataPath);
    const filled = this.#records.filter(({ status }) => status !== "hole" && status !== "corrupt");
    try {
      let free = 0;
      for (const { offset, size } of [...filled.sort((a, b) => a.offset - b.offset), { offset: data.size, size: 0 }]) {
        if (offset > free) yield* this.#carveGap(data, free, offset - free);
        free = Math.max(free, offset + size);
      }
    } finally {
      data.close();
    }
  }

  changeOf({ record: { slot } }: Entry): string | null {
    if (slot === null || !this.#index) return null;
    const before = this.#index.subarray(slot * RECORD_BYTES, (slot + 1) * RECORD_BYTES);
    const isSame = areEqual(before, readAgain(this.#volume, this.path, slot * RECORD_BYTES, RECORD_BYTES));
    return isSame ? null : "its record was rewritten while it was being read, so its data may be another's";
  }

  changes(): Finding[] {
    const index = this.#index;
    const isSame = !index || areEqual(index, readAgain(this.#volume, this.path, 0, index.length + 1));
    return isSame ? [] : [changedFile(this.path)];
  }

  *passedOver(): Generator<PassedOver> {
    if (this.#dataPath !== null && !this.#index) yield { path: this.#dataPath, reason: "no-index" };
  }

  *#carveGap(data: VolumeFile, start: number, length: number): Generator<Entry> {
    for (const range of carveAssets(sliceOf(data, start, length))) {
      yield carvedEntry({ store: this.kind, state: "deleted" }, this.#volume, data, {
        ...range,
        offset: start + range.offset,
      });
    }
  }

  #entryOf(
    { slot, uuid, typeId, offset, reserved, size, time, status, reason }: JudgedRecord,
    data: VolumeFile | null,
  ): Entry {
    // A corrupt record may state any size. What it reserves is the most that can be its own.
    const stated = status === "hole" ? 0 : Math.max(0, Math.min(size, reserved));
    const payload: ByteSource | null = data && sliceOf(data, offset, stated);
    const record: EntryRecord = {
      store: "vfs",
      slot,
      uuid,
      type: assetTypeOf(typeId),
      state: "unknown",
      bytes: payload?.size ?? stated,
      time: formatTime(time),
      texture: null,
      warnings: status === "hole" ? ["space was reserved for it, but it was never written"] : [],
      offset,
      reserved,
      typeId,
      status,
    };
    const entry = new StoredEntry(
      record,
      this.path,
      data && payload?.size ? [{ path: data.path, offset, length: payload.size }] : [],
      this.#volume,
    );
    const code = CODES[status];
    if (code && reason) entry.flag(code, reason);
    if (!data || !payload?.size) return entry;
    if (payload.size < stated)
      entry.flag("cut-file", `the data file ends after ${payload.size} of its ${stated} bytes`, data.path);
    return describeContent(entry, payload);
  }
}
