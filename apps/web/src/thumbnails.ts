import { availableParallelism } from "node:os";
import type { Entry } from "@gridlens/cache";
import { Tinypool } from "tinypool";
import type { ThumbnailTask } from "./thumbnail.worker.ts";

/** A browser asks one server for six things at a time, so more threads would stand idle. */
const MOST_THREADS = 4;

/** Makes thumbnails on threads of their own, so that no picture, however large or damaged, holds up the server. */
export class Thumbnails {
  readonly #pool = new Tinypool({
    filename: new URL("./thumbnail.worker.js", import.meta.url).href,
    minThreads: 1,
    maxThreads: Math.min(MOST_THREADS, availableParallelism()),
    idleTimeout: 60_000,
  });

  constructor() {
    // A thread that dies between tasks is replaced, and nothing is lost.
    this.#pool.on("error", () => {});
  }

  /** A PNG with no side above `side`, or `null` where the entry holds no picture. */
  render(entry: Entry, side: number): Promise<Uint8Array<ArrayBuffer> | null> {
    // A view would take the whole of its buffer along.
    const spans = entry.spans.map((span) => (span.bytes ? { ...span, bytes: new Uint8Array(span.bytes) } : span));
    const cached = entry.thumbnail();
    const task: ThumbnailTask = { record: entry.record, spans, cached, side };
    return this.#pool.run(task);
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
