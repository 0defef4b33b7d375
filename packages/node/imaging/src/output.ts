// What the batches that write pictures share.
import { statSync } from "node:fs";
import { GridlensError } from "@gridlens/core";
import { atPath, readInput, type WriteOptions, writeOutput } from "@gridlens/files";

/** After these, every other file would fail the same way. */
export function stopsAllWriting(error: unknown): boolean {
  return error instanceof GridlensError && (error.code === "disk-full" || error.code === "permission-denied");
}

/** Writes a file unless it has these bytes already, so that a batch can be run again. It says whether it wrote. */
export function writeUnlessSame(path: string, bytes: Uint8Array, options: WriteOptions): boolean {
  const there = atPath(path, () => statSync(path, { throwIfNoEntry: false }));
  if (there?.isFile() && there.size === bytes.length && Buffer.compare(readInput(path), bytes) === 0) return false;
  writeOutput(path, bytes, options);
  return true;
}
