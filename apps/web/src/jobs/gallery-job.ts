import type { Context } from "hono";
import { answerWithJob } from "./answer.ts";

export interface Job {
  signal: AbortSignal;
  progress(done: number, total: number | null): void;
  write(part: Uint8Array | string): Promise<void>;
}

export function answerWithGalleryJob<Result>(context: Context, work: (job: Job) => Promise<Result>): Response {
  return answerWithJob(context, async ({ signal, sendProgress, sendBytes }) => {
    const write = async (part: Uint8Array | string): Promise<void> => {
      signal.throwIfAborted();
      await sendBytes(part);
    };
    return { result: await work({ signal, progress: (done, total) => sendProgress({ done, total }), write }) };
  });
}
