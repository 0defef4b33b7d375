// A viewer that is running writes to its cache while gridlens reads it.

import type { Volume } from "@gridlens/core";
import { type Finding, finding } from "./finding.ts";
import { withFile } from "./read-file.ts";
import type { Entry } from "./store.ts";

/** Records and manifests carry messages without their codes, so these messages start with theirs. */
function messageOf(what: string): string {
  return `source-changed: ${what}; close the viewer, or work on a copy`;
}

export function hasChanged({ findings }: Entry): boolean {
  return findings.some(({ code }) => code === "source-changed");
}

/** Flags an entry, once, if `change` says how it has changed. */
export function noteChange(entry: Entry, change: string | null): void {
  if (change === null || hasChanged(entry)) return;
  entry.flag("source-changed", messageOf(change));
  // Not even that it is deleted can be trusted.
  entry.record.state = "damaged";
}

/** The finding that a file of a store is no longer as it was when the store was opened. */
export function changedFile(path: string): Finding {
  return finding("source-changed", messageOf("it changed while it was being read"), path);
}

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** A part of a file as it is now. One that has gone is empty. */
export function readAgain(volume: Volume, path: string, offset: number, length: number): Uint8Array {
  try {
    return withFile(volume, path, (file) => file.read(offset, length));
  } catch {
    return new Uint8Array();
  }
}
