// Asking the file system for each body's length is a third of the work of a listing, so a second thread runs ahead.
import type { BodySizes, EntryTable } from "@gridlens/stores/internal";
import { startThread } from "./thread.ts";

/** A cell holds a length plus this, so that 0 can mean that nobody has looked. */
export const LENGTH_BIAS = 2;
/** A cell that the reader has passed. */
const PASSED = 1;

export interface BodySizesTask {
  indexPath: string;
  index: Uint8Array;
  folder: string;
  cells: Uint32Array;
  /** The last two bytes of each body whose length is in its cell. */
  tails: Uint8Array | null;
  /** The count of the bodies, their checksum, and then 1 once those two are there. */
  survey: BigInt64Array;
}

/** The lengths of the bodies for one pass over a cache. The reader never waits for the worker, or depends on it. */
export function lookAhead(table: EntryTable, folder: string, withTails: boolean): BodySizes | null {
  const cells = new Uint32Array(new SharedArrayBuffer(4 * table.rows));
  const tails = withTails ? new Uint8Array(new SharedArrayBuffer(2 * table.rows)) : null;
  const survey = new BigInt64Array(new SharedArrayBuffer(3 * 8));
  let lastKnown = -1;
  const workerData: BodySizesTask = { indexPath: table.path, index: table.bytes, folder, cells, tails, survey };
  const stop = startThread(new URL("./body-sizes.worker.js", import.meta.url), { workerData });
  if (!stop) return null;
  return {
    sizeOf(slot) {
      const cell = Atomics.exchange(cells, slot, PASSED);
      if (cell < LENGTH_BIAS) return null;
      lastKnown = slot;
      return cell - LENGTH_BIAS;
    },
    tailOf: (slot) => (tails && slot === lastKnown ? tails.slice(2 * slot, 2 * slot + 2) : null),
    survey: () => (Atomics.load(survey, 2) === 1n ? { count: Number(survey[0]), checksum: Number(survey[1]) } : null),
    stop,
  };
}
