import { hash } from "node:crypto";
import type { Entry } from "@gridlens/cache";
import { inOrder, type Pool } from "../pool.ts";
import { HEAD_BYTES } from "../thumbnail.ts";
import type { FingerprintFile } from "./fingerprint-file.ts";
import type { MatchTask } from "./match.worker.ts";
import { readSample, type Sample } from "./sample.ts";
import { COARSE, type Signature } from "./signature.ts";

export type MatchPool = Pool<MatchTask, Signature[][]>;

/** An entry with its fingerprint, which is empty where the entry holds no picture. */
export interface Fingerprinted {
  entry: Entry;
  fingerprint: Signature;
  /** Whether it was kept from an earlier search. */
  known: boolean;
}

interface Batch {
  known: Fingerprinted[];
  wanted: { entry: Entry; key: number; sample: Sample }[];
}

const BATCH = { entries: 128, bytes: 2 * 1024 * 1024 };
const BATCHES_AHEAD = 3;
const KEYED_BYTES = 64 * 1024;
const NO_PICTURE = new Uint8Array();

/** A number that stands for an entry's content: a hash of its start, and its length. */
function keyOf(entry: Entry): number {
  // A texture cache has the heads in one file, where opening each body would take most of the time.
  const inSlot = entry.record.store === "texture-cache";
  const start = entry.read(inSlot ? HEAD_BYTES : entry.record.texture ? KEYED_BYTES : undefined);
  const key = Number.parseInt(hash("sha1", start).slice(0, 13), 16) + entry.record.bytes;
  // The same bytes give another fingerprint where a thumbnail lies beside them.
  return inSlot ? -key : key;
}

/** Each entry with its fingerprint: from `kept` where that has it, else made on the pool and added to `kept`. */
export function fingerprintAll(
  entries: AsyncIterable<Entry>,
  pool: MatchPool,
  kept: FingerprintFile | null,
  onError: (entry: Entry, error: unknown) => void,
): AsyncGenerator<Fingerprinted[]> {
  async function* batches(): AsyncGenerator<Batch> {
    let batch: Batch = { known: [], wanted: [] };
    let bytes = 0;
    for await (const entry of entries) {
      try {
        const key = keyOf(entry);
        const fingerprint = kept?.get(key);
        if (fingerprint) batch.known.push({ entry, fingerprint, known: true });
        else batch.wanted.push({ entry, key, sample: readSample(entry, COARSE) });
        // An entry of an archive keeps all its bytes in memory.
        if (entry.record.store === "archive") bytes += entry.record.bytes;
        else if (!fingerprint) bytes += batch.wanted.at(-1)?.sample.bytes.length ?? 0;
      } catch (error) {
        onError(entry, error);
      }
      if (batch.known.length + batch.wanted.length < BATCH.entries && bytes < BATCH.bytes) continue;
      yield batch;
      [batch, bytes] = [{ known: [], wanted: [] }, 0];
    }
    yield batch;
  }

  return inOrder(batches(), BATCHES_AHEAD * pool.jobs, async ({ known, wanted }) => {
    if (wanted.length === 0) return known;
    const results = await pool.run({ grade: COARSE, samples: wanted.map(({ sample }) => sample) });
    const made = wanted.map(({ entry, key }, i) => {
      const fingerprint = results[i]?.[0] ?? NO_PICTURE;
      kept?.add(key, fingerprint);
      return { entry, fingerprint, known: false };
    });
    return [...known, ...made];
  });
}
