import { checkLimit, countOf, GridlensError } from "@gridlens/core";
import { TYPE_COUNT } from "./asset-types.ts";
import { decodeRecord, RECORD_BYTES, type VfsRecord } from "./record.ts";

/**
 * What a viewer makes of a record at start-up. It reuses a `hole`, drops both halves of a `duplicate`, and deletes
 * the whole VFS on meeting a `corrupt` or `overlapping` record.
 */
export type RecordStatus = "live" | "hole" | "corrupt" | "duplicate" | "overlapping";

export interface JudgedRecord extends VfsRecord {
  /** The record's place in the index, from 0. */
  slot: number;
  status: RecordStatus;
  /** Why the record is corrupt, a duplicate or overlapping. */
  reason: string | null;
}

export interface VfsIndex {
  /** Every record, holes included, in the order of the index. */
  records: JudgedRecord[];
  warnings: string[];
}

/** The viewer's test for a live record. Gives the first rule that is broken. */
function brokenRule({ offset, reserved, size, typeId }: VfsRecord, dataBytes: number): string | null {
  if (size <= 0 || size > reserved) return `it stores ${size} bytes in a reservation of ${reserved}`;
  if (typeId < -1 || typeId >= TYPE_COUNT) return `no viewer knows its type, ${typeId}`;
  if (offset >= dataBytes) return `it starts at byte ${offset}, past the end of the data file`;
  return reserved > dataBytes ? `it reserves ${reserved} bytes, more than the whole data file` : null;
}

function judge(record: VfsRecord, slot: number, dataBytes: number): JudgedRecord {
  const { offset, reserved, time, uuid, typeId, size } = record;
  const hole = reserved === 0 || size <= 0;
  const reason = hole ? null : brokenRule(record, dataBytes);
  return {
    slot,
    offset,
    reserved,
    time,
    uuid,
    typeId,
    size,
    status: hole ? "hole" : reason ? "corrupt" : "live",
    reason,
  };
}

function markPair(a: JudgedRecord, b: JudgedRecord, status: RecordStatus, relation: string): void {
  const mark = (record: JudgedRecord, other: JudgedRecord): void => {
    if (record.status !== "live") return;
    record.status = status;
    record.reason = `${relation} slot ${other.slot}`;
  };
  mark(a, b);
  mark(b, a);
}

/**
 * The viewer compares each record with the one before it in the data file, and stops at the first overlap. Here each
 * is also compared with the reservation that reaches furthest, so one that covers several records marks them all.
 */
function markCollisions(live: JudgedRecord[]): void {
  const end = ({ offset, reserved }: VfsRecord): number => offset + reserved;
  live.sort((a, b) => a.offset - b.offset || a.reserved - b.reserved);
  let previous: JudgedRecord | undefined;
  let furthest: JudgedRecord | undefined;
  for (const record of live) {
    if (previous?.offset === record.offset && previous.reserved === record.reserved) {
      markPair(previous, record, "duplicate", "it has the same offset and reservation as");
    } else if (furthest && record.offset < end(furthest)) {
      markPair(furthest, record, "overlapping", "its reservation overlaps that of");
    }
    if (!furthest || end(record) > end(furthest)) furthest = record;
    previous = record;
  }
}

/**
 * Reads an index and judges each record as a viewer does, but carries on where a viewer gives up. Without
 * `dataBytes`, the length of the data file, the rules that need it are left out.
 *
 * @example
 * const { records } = readIndex(readFileSync("index.db2.x.1"), statSync("data.db2.x.1").size);
 * const live = records.filter(({ status }) => status === "live");
 */
export function readIndex(bytes: Uint8Array, dataBytes: number | null = null): VfsIndex {
  if (bytes.length === 0) throw new GridlensError("empty", "the VFS index is empty");
  const count = Math.max(1, Math.floor(bytes.length / RECORD_BYTES));
  checkLimit("entries", count, "records");
  const records = Array.from({ length: count }, (_, slot) =>
    judge(decodeRecord(bytes, slot * RECORD_BYTES), slot, dataBytes ?? Number.POSITIVE_INFINITY),
  );
  markCollisions(records.filter(({ status }) => status === "live"));
  const rest = bytes.length % RECORD_BYTES;
  const partial = `the index ends in a partial record of ${countOf(rest, "byte")}, which is left out`;
  return { records, warnings: rest > 0 ? [partial] : [] };
}

/** 2002 to 2100. Viewers did not exist before. */
const PLAUSIBLE_TIMES = [1_009_843_200, 4_102_444_800] as const;

/** Whether the first bytes of a file read as index records. The format has no signature, so this goes by the values. */
export function isIndex(head: Uint8Array): boolean {
  let sound = 0;
  let unsound = 0;
  for (let at = 0; at + RECORD_BYTES <= head.length; at += RECORD_BYTES) {
    const record = decodeRecord(head, at);
    if (record.reserved === 0 && record.size === 0) continue;
    const timely = record.time >= PLAUSIBLE_TIMES[0] && record.time < PLAUSIBLE_TIMES[1];
    if (timely && brokenRule(record, 2 ** 31) === null) sound++;
    else unsound++;
  }
  return sound > 2 * unsound;
}
