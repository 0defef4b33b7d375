import type { WorkerOptions } from "node:worker_threads";

/**
 * Starts a small thread whose work nobody depends on, and gives the function that stops it. Where threads are not
 * allowed, it gives `null`.
 */
export function startThread(file: URL, options: WorkerOptions): (() => void) | null {
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const resourceLimits = { maxYoungGenerationSizeMb: 2, maxOldGenerationSizeMb: 40 };
    const worker = new Worker(file, { ...options, resourceLimits, execArgv: [] }).on("error", () => {});
    worker.unref();
    return () => void worker.terminate();
  } catch {
    return null;
  }
}
