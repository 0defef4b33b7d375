import { renameSync, statSync } from "node:fs";
import { GridlensError } from "@gridlens/core";
import { systemPath } from "./file-names.ts";

/** What Windows, and a share or a subsystem on it, answer while another program has either file open. */
const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];
/** A virus scanner or a preview lets go within this time. A program that shows the file does not. */
const WAITS_MS = [10, 30, 60, 150, 250, 500];

function isReadOnly(path: string): boolean {
  const stats = statSync(systemPath(path), { throwIfNoEntry: false });
  return stats !== undefined && (stats.mode & 0o200) === 0;
}

/** Renames a file, and waits a moment for another program that has it open, or the file that it replaces. */
export function renameWhenFree(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      renameSync(systemPath(from), systemPath(to));
      return;
    } catch (cause) {
      if (!HELD_OPEN.includes((cause as NodeJS.ErrnoException).code ?? "")) throw cause;
      if (isReadOnly(to)) {
        throw new GridlensError("permission-denied", "it is marked read-only; choose another name", { cause });
      }
      const wait = WAITS_MS[attempt];
      if (wait === undefined) {
        const message = "another program seems to have it open; close that program and try again";
        throw new GridlensError("permission-denied", message, { cause });
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}
