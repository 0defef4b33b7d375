import { describeError } from "@gridlens/core";
import type { Context } from "hono";
import { stream } from "hono/streaming";
import type { JobEvent } from "../job-api.ts";

/** What long work is given. */
export interface Job {
  /** Aborted when the page no longer waits. */
  signal: AbortSignal;
  progress(done: number, total: number | null): void;
  /** Sends the next part of the file, and waits while the page is behind. */
  write(part: Uint8Array | string): Promise<void>;
}

const PROGRESS_MS = 150;
/** A zip's headers and a list's rows are small, and each message to the page has its cost. */
const BATCH_BYTES = 1 << 18;

const encoder = new TextEncoder();

/** Answers with the progress of some work, the file that it makes, and its result, as `JobEvent`s in one stream. */
export function answerWithJob<Result>(context: Context, work: (job: Job) => Promise<Result>): Response {
  context.header("Content-Type", "application/octet-stream");
  return stream(context, async (out) => {
    const stop = new AbortController();
    out.onAbort(() => stop.abort());
    const lineOf = (event: JobEvent<Result>): Uint8Array => encoder.encode(`${JSON.stringify(event)}\n`);
    let [parts, bytes, quietUntil] = [[] as Uint8Array[], 0, 0];

    const flush = async (): Promise<void> => {
      const line = lineOf({ bytes });
      const batch = new Uint8Array(line.length + bytes);
      let at = 0;
      for (const part of [line, ...parts]) {
        batch.set(part, at);
        at += part.length;
      }
      [parts, bytes] = [[], 0];
      await out.write(batch);
    };
    const job: Job = {
      signal: stop.signal,
      progress(done, total) {
        if (performance.now() < quietUntil) return;
        quietUntil = performance.now() + PROGRESS_MS;
        void out.write(lineOf({ done, total }));
      },
      async write(part) {
        stop.signal.throwIfAborted();
        const encoded = typeof part === "string" ? encoder.encode(part) : part;
        parts.push(encoded);
        bytes += encoded.length;
        if (bytes >= BATCH_BYTES) await flush();
      },
    };
    try {
      const result = await work(job);
      if (bytes > 0) await flush();
      await out.write(lineOf({ result }));
    } catch (error) {
      await out.write(lineOf({ error: describeError(error) }));
    }
  });
}
