import type { Cache } from "@gridlens/cache";
import type { ErrorRecord } from "@gridlens/core";
import { type ExportOptions, type ExportRecord, exportBatch } from "@gridlens/operations/texture/export-batch";
import { onDisk } from "../disk-batch.ts";

export type { ExportOptions, ExportRecord };

/**
 * Writes each texture of `cache` as an image file, and gives a record for it, in the order of the entries. A file
 * appears only when whole, and what an earlier run wrote is skipped. A texture that fails gives an error record; a
 * folder that is full or cannot be written to throws.
 *
 * @example
 * for await (const record of exportTextures(openCache("texturecache"), { out: "pictures" })) console.log(record);
 */
export function exportTextures(cache: Cache, options: ExportOptions): AsyncGenerator<ExportRecord | ErrorRecord> {
  return onDisk((batch) => exportBatch(cache, options, batch));
}
