import type { Entry } from "@gridlens/cache";
import { GridlensError } from "@gridlens/core";
import { readThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import { defaultJobs, Pool } from "../pool.ts";

/** A browser asks one server for six things at a time, so more threads would stand idle. */
const MOST_JOBS = 4;

/** Makes thumbnails on threads of their own, so that no picture, however large or damaged, holds up a server. */
export class Thumbnails {
  readonly #pool = new Pool<ThumbnailTask, Uint8Array<ArrayBuffer> | null>(
    new URL("./thumbnail.worker.js", import.meta.url),
    Math.min(MOST_JOBS, defaultJobs()),
    { background: true },
  );

  /** A PNG with no side above `maxSide`, or `null` where the entry holds no picture or can no longer be read. */
  async render(entry: Entry, maxSide: number): Promise<Uint8Array<ArrayBuffer> | null> {
    let task: ThumbnailTask | null = null;
    try {
      task = readThumbnailTask(entry, maxSide);
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
    }
    return task && this.#pool.run(task);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
