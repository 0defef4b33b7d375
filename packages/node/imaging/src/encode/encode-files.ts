import type { ErrorRecord } from "@gridlens/core";
import { type EncodeFilesOptions, type EncodeRecord, encodeBatch } from "@gridlens/operations/texture/encode-batch";
import { onDisk } from "../disk-batch.ts";

export type { EncodeFilesOptions, EncodeRecord };

/**
 * Writes each image file as `<stem>.j2c`, and gives a record for it, in the order of `paths`. An image that fails gives
 * an error record; a folder that is full or cannot be written to throws.
 *
 * @example
 * for await (const record of encodeFiles(["wall.png", "leaf.tga"], { out: "textures" })) console.log(record);
 */
export function encodeFiles(
  paths: readonly string[],
  options: EncodeFilesOptions,
): AsyncGenerator<EncodeRecord | ErrorRecord> {
  return onDisk((batch) => encodeBatch(paths, options, batch));
}
