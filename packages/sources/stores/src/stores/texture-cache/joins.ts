// Joins heads to bodies where the index that paired them is gone. A join has to be proved, and proved for no rival.
import { decodeLatin1, isContentFault, sourceOf } from "@gridlens/core";
import { Head } from "@gridlens/decoder/seam/internal";
import { summarizeTexture } from "@gridlens/j2c";
import { Turns } from "../../turns.ts";

/** The heads and the bodies that no row pairs. Each is read when it is wanted, since there may be 200,000. */
export interface Fragments<Body extends { size: number }> {
  slotBytes: number;
  heads(): Iterable<{ slot: number; bytes: Uint8Array }>;
  headAt(slot: number): Uint8Array;
  bodies: Body[];
  /** The first `maxBytes` of a body, or `null` where it cannot be read. */
  read(body: Body, maxBytes: number): Uint8Array | null;
}

export interface Joins<Body> {
  joined: Map<Body, number>;
  /** Why each of the others was not joined, where there is more to say than that no head fits. */
  ambiguities: Map<Body, string>;
}

/** The bits of a body that must have been as a head demands, where the two also make just the length that the head states. */
const PROOF_BITS = 24;
/**
 * Any other join rests on its packets alone. A stranger's head can land on one of a body's packets by chance, and then
 * read on rightly for a while. The more heads are tried, the longer the longest such run is, so more is asked of it.
 */
const MORE_BITS = { beyondHeads: 128, perDoubling: 9 };
/** Nearly every wrong pair fails at its first header, so the rest of a body is read only for those that do not. */
const FIRST_BYTES = 8192;
const HEADS_AT_ONCE = 2000;
/** The pairs that may be tried where the length does not narrow them down: a few minutes' work. */
const MAX_PAIRS = 4_000_000;

/** Slots with the same bytes, which make the same texture whichever of them is taken. */
interface Candidate {
  head: Head;
  bytes: Uint8Array;
  /** The length of the whole texture, where the head states it. */
  stated: number | null;
  slots: number[];
}

function lengthStatedBy(head: Uint8Array): number | null {
  try {
    const { complete, expectedBytes } = summarizeTexture(sourceOf(head));
    return complete ? 0 : expectedBytes;
  } catch (error) {
    if (isContentFault(error)) return 0;
    throw error;
  }
}

/** Whether the packets, the stated length and the end marker all agree, and on enough that it cannot be chance. */
function isProved({ head, stated }: Candidate, joined: Uint8Array, headCount: number): boolean {
  const reading = head.readAcross(joined);
  if (!reading) return false;
  const { whole, checkedBits } = reading;
  const doublings = whole && stated === joined.length ? 0 : Math.max(0, Math.log2(headCount / MORE_BITS.beyondHeads));
  const needed = PROOF_BITS + MORE_BITS.perDoubling * doublings;
  if (checkedBits < needed) return false;
  // Compressed data never holds an end marker, so one that the packets do not lead to ends another texture.
  const hasEnd = joined.some((byte, at) => byte === 0xff && at >= head.length && joined[at + 1] === 0xd9);
  return hasEnd === whole && (whole || joined.length < (stated ?? Infinity)) && !summarizeTexture(joined).damaged;
}

function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

class Joiner<Body extends { size: number }> {
  readonly joins: Joins<Body> = { joined: new Map(), ambiguities: new Map() };
  readonly taken = new Set<number>();
  readonly #fragments: Fragments<Body>;
  readonly #turns = new Turns();

  constructor(fragments: Fragments<Body>) {
    this.#fragments = fragments;
  }

  /** Tries each of these heads on each of these bodies, and joins the pairs that have no rival. */
  async pair(slots: number[], bodies: Body[], onBody: () => void): Promise<void> {
    const { headAt } = this.#fragments;
    const twins = [...groupBy(slots, (slot) => decodeLatin1(headAt(slot))).values()];
    if (twins.length * bodies.length > MAX_PAIRS) {
      for (const body of bodies) this.joins.ambiguities.set(body, "there are too many heads to try on it");
      return;
    }
    const proofs = new Map<Body, number[][]>();
    for (let first = 0; first < twins.length; first += HEADS_AT_ONCE) {
      const candidates = twins.slice(first, first + HEADS_AT_ONCE).flatMap((same): Candidate[] => {
        const bytes = headAt(same[0] ?? 0);
        const head = Head.of(bytes);
        return head ? [{ head, bytes, stated: lengthStatedBy(bytes), slots: same }] : [];
      });
      for (const body of bodies) {
        const proved = this.#provedFor(body, candidates, twins.length).map((candidate) => candidate.slots);
        if (proved.length > 0) proofs.set(body, [...(proofs.get(body) ?? []), ...proved]);
        if (first === 0) onBody();
        if (this.#turns.isOver()) await this.#turns.next();
      }
    }
    this.#settle(proofs);
  }

  #provedFor(body: Body, candidates: Candidate[], headCount: number): Candidate[] {
    const { slotBytes, read } = this.#fragments;
    const passing = (
      among: Candidate[],
      maxBytes: number,
      passes: (candidate: Candidate, joined: Uint8Array) => boolean,
    ): Candidate[] => {
      const bytes = among.length > 0 ? read(body, maxBytes) : null;
      if (!bytes) return [];
      const joined = new Uint8Array(slotBytes + bytes.length);
      joined.set(bytes, slotBytes);
      return among.filter((candidate) => {
        joined.set(candidate.bytes);
        return passes(candidate, joined);
      });
    };
    const started =
      body.size > FIRST_BYTES
        ? passing(candidates, FIRST_BYTES, ({ head }, joined) => head.readAcross(joined) !== null)
        : candidates;
    return passing(started, body.size, (candidate, joined) => isProved(candidate, joined, headCount));
  }

  /** One picture that was uploaded twice has two heads, which differ in their stamps and fit each other's body. */
  #settle(proofs: Map<Body, number[][]>): void {
    const claims = groupBy(
      [...proofs].flatMap(([body, heads]) => heads.map((slots) => ({ body, slots, isSole: heads.length === 1 }))),
      ({ slots }) => slots,
    );
    for (const [slots, claimants] of claims) {
      const isSure = claimants.length <= slots.length && claimants.every(({ isSole }) => isSole);
      for (const [i, { body }] of claimants.entries()) {
        const slot = isSure ? slots[i] : undefined;
        if (slot === undefined)
          this.joins.ambiguities.set(body, "the same picture is here more than once, so its head is in doubt");
        else {
          this.joins.joined.set(body, slot);
          this.joins.ambiguities.delete(body);
          this.taken.add(slot);
        }
      }
    }
  }
}

/** Whole textures come first, since their length leaves few heads to try. What remains is tried on all that remains. */
export async function joinFragments<Body extends { size: number }>(
  fragments: Fragments<Body>,
  onProgress?: (done: number, total: number) => void,
): Promise<Joins<Body>> {
  const { slotBytes, bodies } = fragments;
  const joiner = new Joiner(fragments);
  const lengths = new Map<number, number | null>();
  for (const { slot, bytes } of fragments.heads()) {
    const length = bytes.length === slotBytes ? lengthStatedBy(bytes) : 0;
    if (length !== 0) lengths.set(slot, length);
  }
  const slotsByLength = groupBy(lengths.keys(), (slot) => lengths.get(slot));
  let done = 0;
  const onBody = (): void => onProgress?.(++done, 2 * bodies.length);
  for (const [size, same] of groupBy(bodies, (body) => body.size)) {
    await joiner.pair(slotsByLength.get(slotBytes + size) ?? [], same, onBody);
  }
  done = bodies.length + joiner.joins.joined.size;
  const freeSlots = [...lengths.keys()].filter((slot) => !joiner.taken.has(slot));
  await joiner.pair(
    freeSlots,
    bodies.filter((body) => !joiner.joins.joined.has(body)),
    onBody,
  );
  return joiner.joins;
}
