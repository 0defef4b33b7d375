// Hashes a stream of entries on the worker pool, while this thread reads the next ones.
import type { EntryHashes, HashName } from "@gridlens/evidence";
import { withContent } from "@gridlens/evidence/internal";
import type { Entry } from "@gridlens/stores";
import { pMapIterable } from "p-map";
import type { Job } from "../framework/operation.ts";

const BATCH = { bytes: 2 << 20, entries: 256 };
const BATCHES_AHEAD = 6;
/** Starting a thread takes longer than hashing this much. */
const WORTH_A_THREAD = 16 << 20;

interface Batch {
  /** `index` is an entry's place among those whose content is in `bytes`. */
  entries: { entry: Entry; index: number | null }[];
  bytes: Uint8Array;
  ends: number[];
}

/** Copies an entry's content to the end of a batch. It gives `null` where the caller has to hash the entry itself. */
function addContent({ bytes, ends }: Batch, entry: Entry): number | null {
  const start = ends.at(-1) ?? 0;
  try {
    return withContent(entry, (content) => {
      if (start + content.size > bytes.length) return null;
      const read = content.read(0, content.size);
      bytes.set(read, start);
      return ends.push(start + read.length) - 1;
    });
  } catch {
    // The caller meets the failure again, and reports it in its turn.
    return null;
  }
}

/** Gives the entries in their order, each with its hashes. Those of a large or unreadable entry are left to the caller. */
export async function* withHashes(
  entries: AsyncIterable<Entry>,
  names: HashName[],
  { host, signal }: Job<never>,
): AsyncGenerator<[Entry, EntryHashes | null][]> {
  const spare: Uint8Array[] = [];
  const newBatch = (): Batch => ({ entries: [], bytes: spare.pop() ?? new Uint8Array(BATCH.bytes), ends: [] });
  async function* batches(): AsyncGenerator<Batch> {
    let [batch, total] = [newBatch(), 0];
    for await (const entry of entries) {
      const { bytes } = entry.record;
      if (batch.entries.length === BATCH.entries || (batch.ends.at(-1) ?? 0) + bytes > BATCH.bytes) {
        yield batch;
        batch = newBatch();
      }
      total += bytes;
      batch.entries.push({
        entry,
        index: total > WORTH_A_THREAD && entry.spans.length > 0 ? addContent(batch, entry) : null,
      });
    }
    yield batch;
  }
  const hash = async ({ entries: waiting, bytes, ends }: Batch): Promise<[Entry, EntryHashes | null][]> => {
    const pool = ends.length > 0 ? await host.pool() : null;
    const options = { signal, jobs: pool?.size, transfer: [bytes.buffer as ArrayBuffer] };
    const done = pool ? await pool.run("hash", { names, bytes, ends }, options) : { digests: [], bytes };
    spare.push(done.bytes);
    const hashesAt = (index: number): EntryHashes =>
      Object.fromEntries(names.map((name, at) => [name, done.digests[index * names.length + at]]));
    return waiting.map(({ entry, index }) => [entry, index === null ? null : hashesAt(index)]);
  };
  yield* pMapIterable(batches(), hash, { concurrency: BATCHES_AHEAD });
}
