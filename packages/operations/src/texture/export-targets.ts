// Which file a texture goes to. Each picture carries a mark of its source, so that a later run can tell its own
// finished work from another texture of the same name.

import { decodeLatin1, type Volume } from "@gridlens/core";
import { HEAD_BYTES } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import { splitName, withFile } from "../framework/files.ts";
import type { Batch } from "./batch.ts";
import type { ConvertOptions } from "./convert.ts";

const MARK_VERSION = 1;
/** The last part has a fixed length, because in a TGA the pixels follow at once. */
const MARK = new RegExp(`gridlens:${MARK_VERSION}:(\\w+-\\d+):(\\w{8})`);
/** Each format has its metadata within this much of its start or its end. */
const METADATA_BYTES = 4096;

export interface Target {
  path: string;
  /** The mark to put in the picture's metadata. */
  identifier: string;
  /** What is at `path` now: nothing, this texture as asked for or otherwise, or a file with no mark. */
  holds: "nothing" | "same" | "other-options" | "unmarked";
}

function readMark(volume: Volume, path: string): RegExpExecArray | null {
  return withFile(volume, path, (file) => {
    const ends = [0, Math.max(0, file.size - METADATA_BYTES)].map((offset) => file.read(offset, METADATA_BYTES));
    return MARK.exec(ends.map((end) => decodeLatin1(end)).join(""));
  });
}

function stemOf({ record }: Entry, volume: Volume): string {
  const ownName = record.path !== undefined && (record.fileName !== undefined || record.uuid === null);
  if (ownName) return splitName(volume.nameOf(record.path ?? ""))[0];
  return record.uuid ?? `slot-${record.slot}`;
}

/** `cache extract` names its files so too, and the word is not doubled. */
function nameParts(entry: Entry, volume: Volume): [stem: string, state: string] {
  const { state, store, texture } = entry.record;
  const [, stem = "", named = ""] = /^(.*?)(\.partial|\.deleted|\.damaged)?$/is.exec(stemOf(entry, volume)) ?? [];
  if (state === "deleted" || (state === "damaged" && !storeTypeOf(store).isLoose)) return [stem, `.${state}`];
  return [stem, named.toLowerCase() || (texture?.complete ? "" : ".partial")];
}

/** Gives a function that finds each entry its file in `folder`. No two textures get the same one. */
export function targetsIn(
  folder: string,
  options: ConvertOptions,
  force: boolean,
  { volume, existing, names, crc32 }: Batch,
): (entry: Entry) => Target {
  const { to = "png", discard = 0, channel, alpha = true, quality } = options;
  const settings = crc32(new TextEncoder().encode(JSON.stringify([discard, channel, alpha, quality])), 0)
    .toString(16)
    .padStart(8, "0");
  return (entry) => {
    // The head holds the stamp and the coarsest picture, and a texture cache gives it without opening a body.
    const source = `${crc32(entry.read(HEAD_BYTES), 0).toString(16)}-${entry.record.bytes}`;
    const identifier = `gridlens:${MARK_VERSION}:${source}:${settings}`;
    const [stem, state] = nameParts(entry, volume);
    for (;;) {
      const path = volume.join(folder, names.claim(stem, `${state}.${to === "jpeg" ? "jpg" : to}`));
      if (force || !existing?.stat(path)) return { path, identifier, holds: "nothing" };
      const mark = readMark(existing, path);
      if (mark === null) return { path, identifier, holds: "unmarked" };
      if (mark[1] === source) return { path, identifier, holds: mark[2] === settings ? "same" : "other-options" };
    }
  };
}
