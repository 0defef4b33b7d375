// Asking the file system for each body's length is a third of the work of a listing, so a second thread runs ahead.
import type { BodySizes, EntryTable } from "@gridlens/stores/internal";

/** A cell holds a length plus this, so that 0 can mean that nobody has looked. */
export const LENGTH_BIAS = 2;
/** A cell that the reader has passed. */
const PASSED = 1;

export interface BodySizesTask {
  indexPath: string;
  index: Uint8Array;
  folder: string;
  cells: Uint32Array;
}

/** The lengths of the bodies for one pass over a cache. The reader never waits for the worker, or depends on it. */
export function lookAhead(table: EntryTable, folder: string): BodySizes | null {
  const cells = new Uint32Array(new SharedArrayBuffer(4 * table.rows));
  const workerData: BodySizesTask = { indexPath: table.path, index: table.bytes, folder, cells };
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const resourceLimits = { maxYoungGenerationSizeMb: 2 };
    const url = new URL("./body-sizes.worker.js", import.meta.url);
    const worker = new Worker(url, { workerData, resourceLimits, execArgv: [] }).on("error", () => {});
    worker.unref();
    return {
      sizeOf(slot) {
        const cell = Atomics.exchange(cells, slot, PASSED);
        return cell >= LENGTH_BIAS ? cell - LENGTH_BIAS : null;
      },
      stop: () => void worker.terminate(),
    };
  } catch {
    // Where threads are not allowed, the reader does all the asking.
    return null;
  }
}
