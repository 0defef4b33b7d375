// A thumbnail in two halves, so that the thread that holds a store can leave the decoding to another.

import type { Pixels } from "@gridlens/decoder";
import { isBadContent } from "./bad-content.ts";
import type { ImageReader } from "./formats/image-reader.ts";
import type { Resampler } from "./resample.ts";
import { shrink } from "./resize.ts";
import { sendable } from "./tasks.ts";
import { isHeadOnly, type PictureEntry, thumbnailOf } from "./thumbnail.ts";

/** An entry as plain data. */
export interface ThumbnailTask {
  record: PictureEntry["record"];
  bytes: Uint8Array;
  /** The viewer's own thumbnail. */
  cached: Pixels | null;
  maxSide: number;
}

/** Reads what the thumbnail of a texture or an image file is made from. `null` where the entry has no picture. */
export function readThumbnailTask(entry: PictureEntry, maxSide: number): ThumbnailTask | null {
  const { record } = entry;
  const stored = entry.thumbnail();
  const cached = stored && { ...stored, data: sendable(stored.data) };
  const decodes = record.type === "image" || (record.texture !== null && !(cached && isHeadOnly(entry)));
  if (!decodes && !cached) return null;
  return { record, bytes: decodes ? sendable(entry.read()) : new Uint8Array(), cached, maxSide };
}

/** The thumbnail, or `null` where the bytes give no picture. */
export async function runThumbnailTask(
  { record, bytes, cached, maxSide }: ThumbnailTask,
  readImage: ImageReader,
  resampler?: Resampler,
): Promise<Pixels | null> {
  if (record.type !== "image") return thumbnailOf({ record, read: () => bytes, thumbnail: () => cached }, maxSide);
  try {
    return await shrink((await readImage(bytes)).pixels, maxSide, resampler);
  } catch (error) {
    if (isBadContent(error)) return null;
    throw error;
  }
}
