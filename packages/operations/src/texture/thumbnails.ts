import { GridlensError } from "@gridlens/core";
import { readThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import type { Pool } from "../pool/pool.ts";
import { imageUrl } from "./image-url.ts";

/**
 * A PNG with no side above `maxSide`, or `null` where the entry holds no picture or can no longer be read. It is made
 * in the pool, so that no picture, however large or damaged, holds up the caller's thread.
 */
export function renderThumbnail(
  pool: Pool,
  entry: Entry,
  maxSide: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer> | null> {
  return render(pool, entry, maxSide, signal, false);
}

/** The same picture as a `data:` URL for a report. It is a WebP, which takes a fraction of the room. */
export async function thumbnailUrl(
  pool: Pool,
  entry: Entry,
  maxSide: number,
  signal?: AbortSignal,
): Promise<string | null> {
  const bytes = await render(pool, entry, maxSide, signal, true);
  return bytes && imageUrl(bytes);
}

async function render(
  pool: Pool,
  entry: Entry,
  maxSide: number,
  signal: AbortSignal | undefined,
  lossy: boolean,
): Promise<Uint8Array<ArrayBuffer> | null> {
  let task: ThumbnailTask | null = null;
  try {
    task = readThumbnailTask(entry, maxSide);
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
  }
  return task && pool.run("thumbnail", { ...task, lossy }, { signal });
}
