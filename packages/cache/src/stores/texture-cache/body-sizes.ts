// Asking the file system for each body's length is a third of the work of a listing, so a second thread runs ahead.
import type { Worker } from "node:worker_threads";
import type { Bodies } from "./bodies.ts";
import type { EntryTable } from "./table.ts";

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
export class BodySizes {
  readonly #bodies: Bodies;
  readonly #cells: Uint32Array;
  readonly #worker: Worker | undefined;

  constructor(table: EntryTable, bodies: Bodies) {
    this.#bodies = bodies;
    this.#cells = new Uint32Array(new SharedArrayBuffer(4 * table.rows));
    const workerData: BodySizesTask = {
      indexPath: table.path,
      index: table.bytes,
      folder: bodies.folder,
      cells: this.#cells,
    };
    try {
      const { Worker } = process.getBuiltinModule("node:worker_threads");
      const resourceLimits = { maxYoungGenerationSizeMb: 2 };
      const url = new URL("./body-sizes.worker.js", import.meta.url);
      this.#worker = new Worker(url, { workerData, resourceLimits, execArgv: [] }).on("error", () => {});
      this.#worker.unref();
    } catch {
      // Where threads are not allowed, the reader does all the asking.
    }
  }

  sizeOf(uuid: string, slot: number): number | null {
    const cell = Atomics.exchange(this.#cells, slot, PASSED);
    return cell >= LENGTH_BIAS ? cell - LENGTH_BIAS : this.#bodies.sizeOf(uuid);
  }

  stop(): void {
    void this.#worker?.terminate();
  }
}
