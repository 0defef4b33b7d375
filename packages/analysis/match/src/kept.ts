// How a fingerprint is found again. A key stands for content, never for a name or a time, so it is the same
// in a folder and in a zip, and a file that changes gets another.

import { HEAD_BYTES, isHeadOnly } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import { PART_SIDE } from "./parts/plane.ts";
import { readStart } from "./sample.ts";
import { COARSE, type Signature } from "./signature.ts";

/** Fingerprints that outlast a search. */
export interface KeptFingerprints {
  /** How many earlier searches left. */
  readonly size: number;
  /** The 32-bit checksum, from 0 up, that its keys are made with. */
  checksum(bytes: Uint8Array): number;
  get(key: number): Signature | undefined;
  add(key: number, fingerprint: Signature): void;
  /** Called when a search has asked for all that it needs. */
  prune?(): void;
}

const KEYED_BYTES = 64 * 1024;
/** Of a cached texture, of which a search may have 200,000 to open. */
const KEYED_IN_CACHE = { start: 2048, end: 256 };

/** A number that stands for content: a checksum of its start, and its length. */
function contentKey(kept: KeptFingerprints, start: Uint8Array, bytes: number): number {
  // A CRC-32 alone would confuse a few pairs in 200,000 entries. Coded data is as good as random, and adds 20 bits.
  const [first = 0, second = 0, third = 0] = [start.at(-3), start.at(-4), start.at(-5)];
  return kept.checksum(start) * 2 ** 20 + ((first << 12) ^ (second << 6) ^ third) + bytes;
}

/**
 * The key of an entry of a texture cache in a quick search, which has no time to open each body. The slot tells apart
 * entries with one head. Keys in a texture cache are negative, since a thumbnail can change the fingerprint.
 */
export function slotKey(kept: KeptFingerprints, head: Uint8Array, bytes: number, slot: number): number {
  return -contentKey(kept, head.length > HEAD_BYTES ? head.subarray(0, HEAD_BYTES) : head, bytes + 7919 * slot);
}

/** From the head, and from the thumbnail or both ends of the body: whichever the fingerprint is made of. */
function cachedKey(kept: KeptFingerprints, entry: Entry): number {
  const { bytes } = entry.record;
  const { start, end } = KEYED_IN_CACHE;
  return entry.open((source) => {
    const rest = isHeadOnly(entry) ? entry.thumbnail()?.data : bytes > start && source.read(bytes - end, end);
    return -contentKey(kept, source.read(0, start), bytes + (rest ? kept.checksum(rest) : 0));
  });
}

export function keyOf(kept: KeptFingerprints, entry: Entry, parts: boolean): number {
  const { store, texture, bytes, slot } = entry.record;
  if (!texture) return contentKey(kept, entry.read(), bytes);
  if (storeTypeOf(store).hasThumbnails) {
    if (parts) return cachedKey(kept, entry);
    // A bare head has its fingerprint from the thumbnail. One made without that must not stand in for it later.
    if (!isHeadOnly(entry) || entry.thumbnail()) return slotKey(kept, entry.read(HEAD_BYTES), bytes, slot ?? 0);
  }
  return entry.open((source) => {
    // A tiled texture, for one, has a fingerprint that rests on all of it.
    const start = bytes > KEYED_BYTES ? readStart(source, texture, parts ? PART_SIDE.spots : COARSE.side) : null;
    return contentKey(kept, start && start.length > KEYED_BYTES ? start : source.read(0, KEYED_BYTES), bytes);
  });
}
