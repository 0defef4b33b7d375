// A zip has a checksum for each file. Stores read on past a wrong one, and mark each entry that rests on that file.

import { describeError, GridlensError, type Volume } from "@gridlens/core";
import { isSecretFile } from "@gridlens/core/internal";
import type { Checksums, MountedVolume } from "@gridlens/volumes/internal";
import { passOnCallerFailure } from "./caller-failure.ts";
import { type Finding, finding } from "./finding.ts";
import type { Entry } from "./store.ts";
import { Turns } from "./turns.ts";

const CHUNK_BYTES = 1 << 20;
const WRONG = "this file is damaged in the zip: its checksum is wrong";

export function checksumsOf(volume: Volume): Checksums | undefined {
  return (volume as Partial<MountedVolume>).checksums;
}

export function wrongChecksum(path: string): Finding {
  return finding("bad-checksum", WRONG, path);
}

export function wrongChecksumError(path: string): GridlensError {
  return new GridlensError("malformed", WRONG, { path });
}

/** The first file of an entry that is known to have a wrong checksum, unless the entry is marked for that already. */
export function unmarkedDamage({ spans, findings }: Entry, volume: Volume): string | undefined {
  const wrong = checksumsOf(volume)?.wrong;
  if (!wrong?.size || findings.some(({ code }) => code === "bad-checksum")) return undefined;
  return spans.find(({ path }) => wrong.has(path))?.path;
}

export function markDamage(entry: Entry, volume: Volume): void {
  const path = unmarkedDamage(entry, volume);
  if (path === undefined) return;
  entry.flag(
    "bad-checksum",
    `it lies in ${volume.nameOf(path)}, which is damaged in the zip: its checksum is wrong`,
    path,
  );
}

/** Reads a file of a zip to its end, so that its checksum is known. */
export async function readToEnd(
  volume: Volume,
  path: string,
  turns: Turns = new Turns(),
  onTurn?: () => void,
): Promise<void> {
  const checksums = checksumsOf(volume);
  if (!checksums || checksums.isChecked(path)) return;
  const file = checksums.tolerant.open(path);
  try {
    for (let at = 0; at < file.size; at += CHUNK_BYTES) {
      file.read(at, CHUNK_BYTES);
      if (!turns.isOver()) continue;
      onTurn?.();
      await turns.next();
    }
  } finally {
    file.close();
  }
}

function* filesBelow(volume: Volume, folder: string): Generator<string> {
  for (const { name, kind } of volume.list(folder)) {
    const path = volume.join(folder, "") + name;
    if (kind === "folder") yield* filesBelow(volume, path);
    else if (kind === "file" && !isSecretFile(path)) yield path;
  }
}

/** Reads every file of the zip at `top`, and streams a finding for each that is damaged. */
export async function* checkZip(volume: Volume, top: string, onTurn: () => void): AsyncGenerator<Finding> {
  const turns = new Turns();
  for (const path of filesBelow(volume, top)) {
    try {
      await readToEnd(volume, path, turns, onTurn);
      if (checksumsOf(volume)?.wrong.has(path)) yield wrongChecksum(path);
    } catch (error) {
      passOnCallerFailure(error);
      yield finding("unreadable", describeError(error).message, path);
    }
  }
}
