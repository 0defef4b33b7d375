import { type AssetType, formatTime } from "@gridlens/core";
import type { EntryRecord, EntryState } from "../record.ts";

/** Which entries to keep. An entry must pass every field that is given, and any one item of a list. */
export interface EntryFilter {
  types?: readonly AssetType[];
  states?: readonly EntryState[];
  /** Lower-case UUIDs, or the start of one. */
  uuids?: readonly string[];
  /** Lower-case agent UUIDs, or a part of a name in any letter case. */
  uploaders?: readonly string[];
  /** Bounds on the entry's `time`, in Unix seconds. Both are included. */
  since?: number;
  until?: number;
  /** Bounds on the stamp's upload date. */
  uploadedSince?: number;
  uploadedUntil?: number;
  /** Bounds on the bytes held. */
  minBytes?: number;
  maxBytes?: number;
}

type Test = (record: EntryRecord) => boolean;

/** ISO times in UTC sort as text. */
function within(
  timeOf: (record: EntryRecord) => string | null | undefined,
  since?: number,
  until?: number,
): Test | null {
  if (since === undefined && until === undefined) return null;
  const [first, last] = [since === undefined ? "0" : formatTime(since), until === undefined ? ":" : formatTime(until)];
  return (record) => {
    const time = timeOf(record) ?? "";
    return time >= first && time <= last;
  };
}

function isBy({ texture, uploaderName }: EntryRecord, uploader: string): boolean {
  return (
    texture?.stamp?.uploader === uploader || (uploaderName?.toLowerCase().includes(uploader.toLowerCase()) ?? false)
  );
}

/** The test that a filter stands for. */
export function compileFilter(filter: EntryFilter): (record: EntryRecord) => boolean {
  const { types, states, uuids, uploaders, minBytes, maxBytes } = filter;
  const optional: (Test | null | undefined)[] = [
    types && (({ type }) => types.includes(type)),
    states && (({ state }) => states.includes(state)),
    uuids && (({ uuid }) => uuids.some((start) => uuid?.startsWith(start))),
    uploaders && ((record) => uploaders.some((uploader) => isBy(record, uploader))),
    within(({ time }) => time, filter.since, filter.until),
    within(({ texture }) => texture?.stamp?.uploadedAt, filter.uploadedSince, filter.uploadedUntil),
    minBytes === undefined ? null : ({ bytes }) => bytes >= minBytes,
    maxBytes === undefined ? null : ({ bytes }) => bytes <= maxBytes,
  ];
  const tests = optional.filter((test) => test !== null && test !== undefined);
  return (record) => tests.every((test) => test(record));
}
