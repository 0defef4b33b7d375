import { GridlensError } from "@gridlens/core";
import { readThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import type { Pool } from "../pool/pool.ts";

/**
 * A PNG with no side above `maxSide`, or `null` where the entry holds no picture or can no longer be read. It is made
 * in the pool, so that no picture, however large or damaged, holds up the caller's thread.
 */
export async function renderThumbnail(
  pool: Pool,
  entry: Entry,
  maxSide: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer> | null> {
  let task: ThumbnailTask | null = null;
  try {
    task = readThumbnailTask(entry, maxSide);
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
  }
  return task && pool.run("thumbnail", task, { signal });
}
