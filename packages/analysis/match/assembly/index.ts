// The inner loops of the search for parts. A plane is rows of 32-bit floats with no gap between them. The caller lays
// out the memory, and leaves room after each plane for a vector that overshoots.

export { sumBlocks } from "./blocks";
export { describe, findPeaks } from "./peaks";
export { filterColumns, subtract } from "./smooth";

/** Where the caller's memory starts. */
export function heapBase(): usize {
  return (__heap_base + 15) & ~15;
}
