// Notices that a viewer has written to a texture cache since its index was read. A viewer writes the row first, and
// then the slot and the body. So where a row is still the same after its data was read, that data was its own.
import { readUuid, type Volume } from "@gridlens/core";
import { areEqual, readAgain } from "../../source-change.ts";
import type { EntryTable } from "./table.ts";

/** A row ends in its time, which a viewer also refreshes when it only uses the texture. */
const TIME_BYTES = 4;

/** How each of `count` rows from `first` has changed, by slot. */
export function changedRows(volume: Volume, table: EntryTable, first: number, count: number): Map<number, string> {
  const { headerBytes, rowBytes } = table.layout;
  const start = headerBytes + first * rowBytes;
  const before = table.bytes.subarray(start, headerBytes + Math.min(table.rows, first + count) * rowBytes);
  const changes = new Map<number, string>();
  const now = before.length > 0 ? readAgain(volume, table.path, start, before.length) : before;
  if (areEqual(before, now)) return changes;
  for (let at = 0; at < before.length; at += rowBytes) {
    const end = at + rowBytes - TIME_BYTES;
    if (areEqual(before.subarray(at, end), now.subarray(at, end))) continue;
    const [was, is] = [readUuid(before, at), end <= now.length ? readUuid(now, at) : null];
    const what = is === null ? "left the index" : is === was ? "was rewritten" : `was given to ${is}`;
    changes.set(first + at / rowBytes, `its slot ${what} while it was being read, so its data may be another's`);
  }
  return changes;
}
