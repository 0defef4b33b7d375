import { describeError } from "@gridlens/core";
import type { Context } from "hono";
import { stream } from "hono/streaming";

/** The way from a job to whoever asked for it. Where a method gives a promise, the reader is behind: await it. */
export interface Channel {
  /** Aborted when nobody waits for the answer any more. */
  signal: AbortSignal;
  /** Sends a line of JSON. */
  send(event: object): void | Promise<void>;
  /** As `send`, but drops a line that comes too soon after the last. */
  sendProgress(event: object): void;
  /** Sends the next part of a file. The caller may reuse its buffer at once. */
  sendBytes(part: Uint8Array | string, file?: number): void | Promise<void>;
}

const PROGRESS_MS = 150;
/** Records and a zip's headers are small, and each message to the page has its cost, so they go in batches. */
const BATCH_BYTES = 1 << 18;
const BATCH_MS = 30;

const encoder = new TextEncoder();

/** Answers with a stream of JSON lines and file parts. `work` gives the last line, and a failure takes its place. */
export function answerWithJob(context: Context, work: (channel: Channel) => Promise<object>): Response {
  context.header("Content-Type", "application/octet-stream");
  return stream(context, async (out) => {
    const stop = new AbortController();
    out.onAbort(() => stop.abort());
    const signal = AbortSignal.any([stop.signal, context.req.raw.signal]);
    let parts: Uint8Array[] = [];
    let [size, quietUntil] = [0, 0];
    let timer: ReturnType<typeof setTimeout> | undefined;

    const flush = async (): Promise<void> => {
      const batch = new Uint8Array(size);
      let at = 0;
      for (const part of parts) {
        batch.set(part, at);
        at += part.length;
      }
      clearTimeout(timer);
      [parts, size, timer] = [[], 0, undefined];
      if (at > 0) await out.write(batch);
    };
    const add = (event: object, bytes?: Uint8Array): void | Promise<void> => {
      const line = encoder.encode(`${JSON.stringify(event)}\n`);
      parts.push(line);
      if (bytes) parts.push(bytes);
      size += line.length + (bytes?.length ?? 0);
      if (size >= BATCH_BYTES) return flush();
      timer ??= setTimeout(flush, BATCH_MS);
    };
    const channel: Channel = {
      signal,
      send: (event) => add(event),
      sendProgress(event) {
        if (performance.now() < quietUntil) return;
        quietUntil = performance.now() + PROGRESS_MS;
        void add(event);
        void flush();
      },
      sendBytes(part, file) {
        const bytes = typeof part === "string" ? encoder.encode(part) : new Uint8Array(part);
        return add({ file, bytes: bytes.length }, bytes);
      },
    };
    await add(await work(channel).catch((error) => ({ error: describeError(error) })));
    await flush();
  });
}
