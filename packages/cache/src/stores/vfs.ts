import { dirname } from "node:path";
import { carveAssets } from "@gridlens/assets";
import { type ByteSource, checkLimit, formatTime, NULL_UUID, sliceOf } from "@gridlens/core";
import { InputFile, withInputFile } from "@gridlens/files";
import type { EntryRecord, Finding, FindingCode } from "@gridlens/stores";
import { finding } from "@gridlens/stores/internal";
import { assetTypeOf, type JudgedRecord, RECORD_BYTES, type RecordStatus, readIndex } from "@gridlens/vfs";
import { describeContent } from "../content.ts";
import { Entry } from "../entry.ts";
import type { Store } from "../store.ts";

const CODES: Partial<Record<RecordStatus, FindingCode>> = {
  corrupt: "corrupt-record",
  duplicate: "duplicate-record",
  overlapping: "overlap",
};

/** A deleted record is all zeros. One that was reserved and never written still shows its UUID. */
function isListed({ status, uuid }: JudgedRecord): boolean {
  return status !== "hole" || uuid !== NULL_UUID;
}

/** The VFS of viewers up to 2020: an index of records, and one data file. Either may be missing. */
export class VfsStore implements Store {
  readonly kind = "vfs" as const;
  readonly layout: string;
  readonly timeMeans: string = "when the record was last written; reading an asset does not change it";
  readonly path: string;
  readonly root: string;
  readonly indexFiles: string[];
  readonly count: number;
  readonly findings: Finding[] = [];
  readonly space: { dataBytes: number | null; reservedBytes: number; usedBytes: number };
  readonly #dataPath: string | null;
  readonly #records: JudgedRecord[] = [];

  constructor(files: { index: string; data: string | null } | { index: null; data: string }) {
    this.path = files.index ?? files.data;
    this.root = dirname(this.path);
    this.indexFiles = [files.index, files.data].filter((path) => path !== null);
    this.#dataPath = files.data;
    const dataBytes = files.data === null ? null : withInputFile(files.data, ({ size }) => size);
    if (files.index === null) {
      this.layout = "VFS data file without its index";
      this.findings.push(
        finding("missing-file", "its index is missing; `cache extract --carve` needs none", this.path),
      );
    } else {
      const { records, warnings } = withInputFile(files.index, (file) => {
        checkLimit("entries", Math.floor(file.size / RECORD_BYTES), "records");
        return readIndex(file.readAll(), dataBytes);
      });
      this.#records = records;
      this.layout = dataBytes === null ? "VFS index without its data file" : "VFS index and data file";
      this.findings.push(...warnings.map((warning) => finding("partial-record", warning, this.path)));
      const alone = "its data file is missing, so the assets can be listed but not read";
      if (dataBytes === null) this.findings.push(finding("index-only", alone, this.path));
    }
    this.count = this.#records.filter(isListed).length;
    this.space = { dataBytes, reservedBytes: 0, usedBytes: 0 };
    for (const { status, reserved, size } of this.#records) {
      if (status === "corrupt") continue;
      this.space.reservedBytes += Math.max(0, reserved);
      this.space.usedBytes += status === "hole" ? 0 : size;
    }
  }

  *entries(): Generator<Entry> {
    const data = this.#dataPath === null ? null : new InputFile(this.#dataPath);
    try {
      for (const record of this.#records) if (isListed(record)) yield this.#entryOf(record, data);
    } finally {
      data?.close();
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    const record = this.#records[slot];
    if (!record || !isListed(record)) return null;
    if (this.#dataPath === null) return this.#entryOf(record, null);
    return withInputFile(this.#dataPath, (data) => this.#entryOf(record, data));
  }

  *crossCheck(): Generator<Finding> {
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
    const data = new InputFile(this.#dataPath);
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

  *#carveGap(data: InputFile, start: number, length: number): Generator<Entry> {
    for (const range of carveAssets(sliceOf(data, start, length))) {
      const offset = start + range.offset;
      const record: EntryRecord = {
        ...{ store: "vfs", slot: null, uuid: null, type: "unknown", state: "deleted" },
        ...{ bytes: range.length, time: null, texture: null, warnings: [], offset },
      };
      if (!range.exact)
        record.warnings.push("its true end was not found, so it is cut at the next payload or at zeros");
      const entry = new Entry(record, data.path, [{ path: data.path, offset, length: range.length }]);
      yield describeContent(entry, sliceOf(data, offset, range.length));
    }
  }

  #entryOf(
    { slot, uuid, typeId, offset, reserved, size, time, status, reason }: JudgedRecord,
    data: InputFile | null,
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
    const entry = new Entry(
      record,
      this.path,
      data && payload?.size ? [{ path: data.path, offset, length: payload.size }] : [],
    );
    const code = CODES[status];
    if (code && reason) entry.flag(code, reason);
    if (!data || !payload?.size) return entry;
    if (payload.size < stated)
      entry.flag("cut-file", `the data file ends after ${payload.size} of its ${stated} bytes`, data.path);
    return describeContent(entry, payload);
  }
}
