import { viewOf } from "@gridlens/core";
import type { Scratch } from "@gridlens/volumes/internal";
import { comparing, type SortValue } from "./order.ts";
import { decoder, RunReader, roomFor, writeRow } from "./runs.ts";

export interface SorterOptions {
  /** Asked once, and only when the texts outgrow `runBytes`. */
  scratch(): Scratch;
  descending?: boolean;
  /** How much is sorted in memory at a time. */
  runBytes?: number;
}

const RUN_BYTES = 4 << 20;
/** Merging holds one block of each run, which is 1/128 of all that was added. */
const BLOCK_BYTES = 32 << 10;

/**
 * An external merge sort: any number of texts in little memory. Those without a value come last, and equal ones keep
 * the order in which they were added.
 *
 * @example
 * const sorter = new Sorter({ scratch: () => cache.scratch() });
 * try {
 *   for (const event of events) sorter.add(event.time, JSON.stringify(event));
 *   for (const line of sorter.sorted()) console.log(line);
 * } finally {
 *   sorter.close();
 * }
 */
export class Sorter {
  readonly #options: SorterOptions;
  readonly #compare: (a: SortValue, b: SortValue) => number;
  /** The run that is being gathered. Its rows are bytes from the start, which the garbage collector need not copy. */
  #bytes: Uint8Array;
  #view: DataView;
  #values: SortValue[] = [];
  #edges: number[] = [0];
  /** The blocks of each run in scratch room. */
  readonly #runs: Iterator<Uint8Array>[] = [];
  #scratch: Scratch | undefined;
  #spilled = 0;

  constructor(options: SorterOptions) {
    this.#options = options;
    this.#compare = comparing(options.descending);
    this.#bytes = new Uint8Array(options.runBytes ?? RUN_BYTES);
    this.#view = viewOf(this.#bytes);
  }

  /** A text may be given as its UTF-8. */
  add(value: SortValue, text: string | Uint8Array): void {
    const room = roomFor(value, text);
    if (this.#values.length > 0 && (this.#edges.at(-1) ?? 0) + room > this.#bytes.length) this.#spill();
    if (room > this.#bytes.length) {
      this.#bytes = new Uint8Array(room);
      this.#view = viewOf(this.#bytes);
    }
    const known = Number.isNaN(value) ? null : value;
    this.#values.push(known);
    this.#edges.push(writeRow(this.#bytes, this.#view, this.#edges.at(-1) ?? 0, known, text));
  }

  /** The texts in order. Call it once, after the last `add`. */
  *sorted(): Generator<string> {
    for (const bytes of this.sortedBytes()) yield decoder.decode(bytes);
  }

  /** As `sorted`, in UTF-8. */
  *sortedBytes(): Generator<Uint8Array> {
    const before = (a: RunReader, b: RunReader): number => this.#compare(a.value, b.value) || a.number - b.number;
    const readers = [...this.#runs, this.#sortedBlocks()].map((blocks, number) => new RunReader(number, blocks));
    // A binary heap of the runs by their current rows. A sorted list is one.
    const heap = readers.filter((reader) => reader.advance()).sort(before);
    for (let top = heap[0]; top; top = heap[0]) {
      yield top.text();
      const moved = top.advance() ? top : (heap.pop() as RunReader);
      if (heap.length === 0) return;
      let place = 0;
      for (let child = 1; child < heap.length; place = child, child = 2 * child + 1) {
        if (child + 1 < heap.length && before(heap[child + 1] as RunReader, heap[child] as RunReader) < 0) child++;
        if (before(moved, heap[child] as RunReader) < 0) break;
        heap[place] = heap[child] as RunReader;
      }
      heap[place] = moved;
    }
  }

  /** Gives up the scratch room. */
  close(): void {
    this.#scratch?.close();
    this.#scratch = undefined;
  }

  *#sortedBlocks(): Generator<Uint8Array> {
    const [values, edges, compare] = [this.#values, this.#edges, this.#compare];
    const rows = values.map((_, row) => row).sort((a, b) => compare(values[a] ?? null, values[b] ?? null));
    let [block, used] = [new Uint8Array(0), 0];
    for (const row of rows) {
      const bytes = this.#bytes.subarray(edges[row], edges[row + 1]);
      if (used + bytes.length > block.length) {
        if (used > 0) yield block.subarray(0, used);
        [block, used] = [new Uint8Array(Math.max(BLOCK_BYTES, bytes.length)), 0];
      }
      block.set(bytes, used);
      used += bytes.length;
    }
    if (used > 0) yield block.subarray(0, used);
  }

  #spill(): void {
    this.#scratch ??= this.#options.scratch();
    const [start, lengths] = [this.#spilled, [] as number[]];
    for (const block of this.#sortedBlocks()) {
      this.#scratch.append(block);
      this.#spilled += block.length;
      lengths.push(block.length);
    }
    this.#runs.push(blocksAt(this.#scratch, start, lengths));
    [this.#values, this.#edges] = [[], [0]];
  }
}

function* blocksAt(scratch: Scratch, start: number, lengths: number[]): Generator<Uint8Array> {
  let offset = start;
  for (const length of lengths) {
    yield scratch.read(offset, length);
    offset += length;
  }
}
