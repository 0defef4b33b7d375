import { crc32 } from "node:zlib";
import type { Entry } from "@gridlens/cache";
import { inOrder, type Pool } from "../pool.ts";
import { HEAD_BYTES } from "../thumbnail.ts";
import type { FingerprintFile } from "./fingerprint-file.ts";
import type { MatchTask } from "./match.worker.ts";
import { readSample, type Sample } from "./sample.ts";
import { COARSE, type Signature } from "./signature.ts";

export type MatchPool = Pool<MatchTask, Signature[][]>;

export interface FingerprintListener {
  /** The fingerprint is empty where the entry holds no picture. `known` says that an earlier search made it. */
  onFingerprint(entry: Entry, fingerprint: Signature, known: boolean): void;
  onError(entry: Entry, error: unknown): void;
}

type Batch = { entry: Entry; key: number; sample: Sample }[];

const BATCH = { entries: 128, bytes: 2 * 1024 * 1024 };
const BATCHES_AHEAD = 3;
const KEYED_BYTES = 64 * 1024;
const NO_PICTURE = new Uint8Array();

/** A number that stands for content: a checksum of its start, and its length. */
function contentKey(start: Uint8Array, bytes: number): number {
  // A CRC-32 alone would confuse a few pairs in 200,000 entries. Coded data is as good as random, and adds 20 bits.
  const [first = 0, second = 0, third = 0] = [start.at(-3), start.at(-4), start.at(-5)];
  return crc32(start) * 2 ** 20 + ((first << 12) ^ (second << 6) ^ third) + bytes;
}

/**
 * The key of an entry of a texture cache, from its head alone, since opening each body would take most of the time.
 * It is negative because the same bytes give another fingerprint where a thumbnail lies beside them.
 */
export function slotKey(head: Uint8Array, bytes: number): number {
  return -contentKey(head.length > HEAD_BYTES ? head.subarray(0, HEAD_BYTES) : head, bytes);
}

function keyOf(entry: Entry): number {
  const { store, texture, bytes } = entry.record;
  if (store === "texture-cache") return slotKey(entry.read(HEAD_BYTES), bytes);
  return contentKey(entry.read(texture ? KEYED_BYTES : undefined), bytes);
}

/** Gives each entry its fingerprint: from `kept` where that has it, else made on the pool and added to `kept`. */
export async function fingerprintAll(
  entries: AsyncIterable<Entry>,
  pool: MatchPool,
  kept: FingerprintFile | null,
  { onFingerprint, onError }: FingerprintListener,
): Promise<void> {
  async function* batches(): AsyncGenerator<Batch> {
    let batch: Batch = [];
    let bytes = 0;
    for await (const entry of entries) {
      try {
        const key = keyOf(entry);
        const fingerprint = kept?.get(key);
        if (fingerprint) {
          onFingerprint(entry, fingerprint, true);
          continue;
        }
        const sample = readSample(entry, COARSE);
        batch.push({ entry, key, sample });
        // An entry of an archive keeps all its bytes in memory.
        bytes += entry.record.store === "archive" ? entry.record.bytes : sample.bytes.length;
      } catch (error) {
        onError(entry, error);
      }
      if (batch.length < BATCH.entries && bytes < BATCH.bytes) continue;
      yield batch;
      [batch, bytes] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  const done = inOrder(batches(), BATCHES_AHEAD * pool.jobs, async (batch) => {
    return { batch, results: await pool.run({ grade: COARSE, samples: batch.map(({ sample }) => sample) }) };
  });
  for await (const { batch, results } of done) {
    for (const [i, { entry, key }] of batch.entries()) {
      const fingerprint = results[i]?.[0] ?? NO_PICTURE;
      kept?.add(key, fingerprint);
      onFingerprint(entry, fingerprint, false);
    }
  }
}
