import { Sorter } from "@gridlens/query/internal";
import { type Cache, type ReadOptions, rethrow } from "./cache.ts";
import { type LineOptions, type Lines, LineWriter } from "./lines.ts";
import type { SortOptions } from "./query/sort.ts";

type ListingOptions = LineOptions &
  Pick<ReadOptions, "onError" | "onProgress"> &
  Pick<SortOptions, "descending" | "onEntry">;

const WRITE_BYTES = 1 << 17;

async function readLines(cache: Cache, options: ListingOptions, use: (lines: Lines) => void): Promise<void> {
  const { filter, by, onEntry, onProgress, onError = rethrow } = options;
  const writer = new LineWriter(options);
  const flush = (): void => {
    if (writer.size > 0) use(writer.take());
  };
  const onLines = (lines: Lines): void => {
    flush();
    use(lines);
  };
  const inTurn = (path: string, error: unknown): void => {
    flush();
    onError(path, error);
  };
  // Functions cannot go to another thread.
  const isPlainData = !(onEntry || filter?.inLists || filter?.notInLists);
  const hooks = isPlainData ? { listing: { options: { filter, by }, onLines } } : {};
  try {
    for await (const entry of cache.entriesWith(hooks, { filter, onProgress, onError: inTurn })) {
      if (onEntry) {
        // It may print, as when it fails on the entry.
        flush();
        onEntry(entry);
      }
      writer.add(entry.record);
      if (writer.size >= WRITE_BYTES) flush();
    }
  } finally {
    flush();
  }
}

/**
 * Gives `write` the records as JSON lines, in order if `by` is given. The bytes are valid only during the call. Where
 * the runtime has threads, a second one makes a share of the lines of a large texture cache.
 */
export async function writeJsonLines(
  cache: Cache,
  options: ListingOptions,
  write: (bytes: Uint8Array) => void,
): Promise<void> {
  if (options.by === undefined) return readLines(cache, options, ({ bytes }) => write(bytes));
  const sorter = new Sorter({ scratch: () => cache.scratch(), descending: options.descending });
  try {
    await readLines(cache, options, ({ bytes, ends, values }) => {
      for (let line = 0; line < ends.length; line++)
        sorter.add(values[line] ?? null, bytes.subarray(line === 0 ? 0 : ends[line - 1], ends[line]));
    });
    const block = new Uint8Array(WRITE_BYTES);
    let used = 0;
    for (const line of sorter.sortedBytes()) {
      if (used + line.length > block.length) {
        write(block.subarray(0, used));
        used = 0;
      }
      if (line.length > block.length) write(line);
      else {
        block.set(line, used);
        used += line.length;
      }
    }
    write(block.subarray(0, used));
  } finally {
    sorter.close();
  }
}
