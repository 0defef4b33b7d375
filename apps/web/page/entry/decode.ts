import { GridlensError } from "@gridlens/core";
import type { Jobs, Order, Reply } from "./decode.worker.ts";

const idle: Worker[] = [];

/** Decodes on another thread, so that the page never stalls. Work that is no longer wanted is ended with its thread. */
export function inWorker<Job extends keyof Jobs>(order: Order<Job>, signal: AbortSignal): Promise<Jobs[Job]> {
  const worker = idle.pop() ?? new Worker(new URL("./decode.worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    const end = (): void => {
      worker.terminate();
      reject(new GridlensError("io", "the decoder did not run; load the page again"));
    };
    signal.addEventListener("abort", end);
    worker.onerror = end;
    worker.onmessage = ({ data }: MessageEvent<Reply<Job>>) => {
      signal.removeEventListener("abort", end);
      idle.push(worker);
      if ("error" in data) reject(new GridlensError(data.error.code, data.error.message));
      else resolve(data.result);
    };
    worker.postMessage(order);
  });
}
