// Says how two entries of one UUID differ.
import { formatCount } from "@gridlens/core";
import type { Entry, EntryRecord } from "@gridlens/stores";
import { withContent } from "../content.ts";
import { firstDifference } from "./bytes.ts";

export const CHANGES = ["added", "removed", "deleted", "grown", "changed"] as const;

/**
 * `removed` has left no trace in the later copy, while `deleted` is still there, marked as deleted. `grown` is a
 * download that went on: the earlier bytes are the start of the later.
 */
export type ChangeKind = (typeof CHANGES)[number];

/** One difference between two copies of a cache, as `cache diff` prints it. */
export interface CacheChange {
  change: ChangeKind;
  /** What changed. A `name` is an agent's in the name cache, and a `file` is any other that the source rests on. */
  subject: "entry" | "object" | "item" | "region" | "name" | "file";
  uuid: string | null;
  name: string | null;
  /** The file that holds it: in the later copy, unless it was removed. */
  path: string;
  /** The records of an entry. Any other subject has none. */
  before: EntryRecord | null;
  after: EntryRecord | null;
  message: string;
}

export const CHANGE_COLUMNS: readonly string[] = [
  ...["change", "uuid", "message"],
  ...["before", "after"].flatMap((side) =>
    ["store", "slot", "type", "state", "bytes", "time", "path"].map((field) => `${side}.${field}`),
  ),
  ...["subject", "name"],
];

export function changeOf(change: ChangeKind, before: Entry | null, after: Entry | null, message: string): CacheChange {
  const { record, path } = (after ?? before) as Entry;
  const about = { subject: "entry", uuid: record.uuid, name: record.name ?? null, path } as const;
  return { change, ...about, before: before?.record ?? null, after: after?.record ?? null, message };
}

export function added(entry: Entry): CacheChange {
  const message = entry.record.state === "deleted" ? "it came and was deleted again" : "it is only in the later copy";
  return changeOf("added", null, entry, message);
}

export function removed(entry: Entry): CacheChange {
  const was = entry.record.state === "deleted" ? "it was deleted already, and " : "";
  return changeOf("removed", entry, null, `${was}the later copy has no entry for it`);
}

/** `null` where they are alike. `timeCounts` says whether a different time alone is a change. */
export function compareEntries(before: Entry, after: Entry, timeCounts: boolean): CacheChange | null {
  const [was, is] = [before.record, after.record];
  const as = (change: ChangeKind, message: string): CacheChange => changeOf(change, before, after, message);
  if (was.state !== "deleted" && is.state === "deleted") return as("deleted", "the later copy marks it as deleted");
  if (was.state === "deleted" && is.state !== "deleted") return as("added", "it had been deleted, and came again");

  const [from, to, at] = withContent(before, (a) =>
    withContent(after, (b) => [a.size, b.size, firstDifference(a, b)] as const),
  );
  const lengths = `from ${formatCount(from)} to ${formatCount(to)} bytes`;
  const state = was.state === is.state ? null : `it was ${was.state} and is ${is.state}`;
  const say = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join("; ");
  if (at !== null)
    return as(
      "changed",
      say(`its content differs from byte ${formatCount(at)} on`, from !== to && `it went ${lengths}`, state),
    );
  if (to > from && from > 0) return as("grown", say(`it grew ${lengths}`, state));
  if (to !== from) return as("changed", say(`it went ${lengths}`, state));
  // A file cannot say that it was deleted from a cache, or what the index thought of it.
  if (was.store === is.store && state) return as("changed", state);
  if (was.store === is.store && was.bytes !== is.bytes)
    return as("changed", `the index gave it ${formatCount(was.bytes)} bytes, and gives it ${formatCount(is.bytes)}`);
  return timeCounts && was.time !== is.time ? as("changed", "only its time differs") : null;
}
