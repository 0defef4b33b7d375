import type { Runner } from "@gridlens/pixels";
import type { Entry } from "@gridlens/stores";
import { pMapIterable } from "p-map";
import { type KeptFingerprints, keyOf } from "./kept.ts";
import { type MatchTask, type MatchTaskResult, readSample, type Sample } from "./sample.ts";
import { COARSE, type Signature } from "./signature.ts";

export type MatchRunner = Runner<MatchTask, MatchTaskResult>;

export interface FingerprintListener {
  /** The fingerprint is empty where the entry holds no picture. `known` says that an earlier search made it. */
  onFingerprint(entry: Entry, fingerprint: Signature, known: boolean): void;
  onError(entry: Entry, error: unknown): void;
}

type Batch = { entry: Entry; key: number; sample: Sample }[];

const BATCH = { entries: 128, bytes: 2 * 1024 * 1024 };
const BATCHES_AHEAD = 3;
const NO_PICTURE = new Uint8Array();

/** What an entry of an archive keeps in memory for as long as it waits. */
function heldBytes({ spans }: Entry): number {
  return spans.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0);
}

/** Gives each entry its fingerprint: from `kept` where that has it, else made by `runner` and added to `kept`. */
export async function fingerprintAll(
  entries: AsyncIterable<Entry>,
  runner: MatchRunner,
  { kept, parts }: { kept: KeptFingerprints | undefined; parts: boolean },
  { onFingerprint, onError }: FingerprintListener,
): Promise<void> {
  async function* batches(): AsyncGenerator<Batch> {
    let batch: Batch = [];
    let bytes = 0;
    for await (const entry of entries) {
      try {
        const key = kept ? keyOf(kept, entry, parts) : 0;
        const fingerprint = kept?.get(key);
        // An empty one, which files of this version may hold, can stand for a failure of the decoder.
        if (fingerprint?.length) {
          onFingerprint(entry, fingerprint, true);
          continue;
        }
        const sample = readSample(entry, COARSE, parts);
        batch.push({ entry, key, sample });
        bytes += Math.max(heldBytes(entry), sample.bytes.length);
      } catch (error) {
        onError(entry, error);
      }
      if (batch.length < BATCH.entries && bytes < BATCH.bytes) continue;
      yield batch;
      [batch, bytes] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  const decode = async (batch: Batch) => {
    return { batch, results: await runner.run({ grade: COARSE, parts, samples: batch.map(({ sample }) => sample) }) };
  };
  const done = pMapIterable(batches(), decode, { concurrency: BATCHES_AHEAD * runner.jobs });
  for await (const { batch, results } of done) {
    for (const [i, { entry, key }] of batch.entries()) {
      const fingerprint = results[i]?.signatures[0] ?? NO_PICTURE;
      // A damaged body can have the key of the sound one.
      if (fingerprint.length > 0 && !(entry.record.state === "damaged" && key < 0)) kept?.add(key, fingerprint);
      onFingerprint(entry, fingerprint, false);
    }
  }
}
