import { checkLimit } from "@gridlens/core";

/** `flagged` is of interest, `known` is accounted for, and `seen` was looked at. Where two meet, the earlier one here wins. */
export const MARKS = ["flagged", "known", "seen"] as const;

export type Mark = (typeof MARKS)[number];

/** How a review finds an asset again, in any copy of any cache. */
export interface AssetKey {
  uuid: string | null;
  /** The hash of the bytes held. It is `null` where there are none, since empty entries are not copies of each other. */
  sha256: string | null;
  /** How many bytes were hashed. Only entries of this length have to be read to find the copies. */
  bytes: number | null;
}

/** What a person said of an asset. */
export interface Remark {
  mark: Mark | null;
  note: string;
}

export interface ReviewItem extends AssetKey, Remark {}

function stronger(a: Mark | null, b: Mark | null): Mark | null {
  return MARKS.find((mark) => mark === a || mark === b) ?? null;
}

/** Keeps all that two remarks say. */
function joined(a: Remark | undefined, b: Remark): Remark {
  if (!a) return { mark: b.mark, note: b.note };
  const note = a.note.includes(b.note) ? a.note : b.note.includes(a.note) ? b.note : `${a.note}\n${b.note}`;
  return { mark: stronger(a.mark, b.mark), note };
}

const idOf = ({ uuid, sha256 }: AssetKey): string => `${uuid} ${sha256}`;

/**
 * The marks and notes of a review. It never changes: each edit gives a new review, so the old one can serve to undo it.
 * A remark covers every entry with the same bytes, and the same UUID too, because a partial download may grow.
 */
export class Review {
  readonly items: readonly ReviewItem[];
  readonly #byHash = new Map<string | null, Remark>();
  readonly #byUuid = new Map<string | null, Remark>();
  readonly #lengths = new Set<number | null>();

  /** Items with the same key are joined, and those that say nothing are dropped. */
  constructor(items: Iterable<ReviewItem> = []) {
    const kept = new Map<string, ReviewItem>();
    for (const item of items) {
      const { uuid, sha256, bytes } = item;
      if ((item.mark === null && item.note === "") || (uuid === null && sha256 === null)) continue;
      kept.set(idOf(item), { uuid, sha256, bytes, ...joined(kept.get(idOf(item)), item) });
      if (uuid !== null) this.#byUuid.set(uuid, joined(this.#byUuid.get(uuid), item));
      if (sha256 === null) continue;
      this.#byHash.set(sha256, joined(this.#byHash.get(sha256), item));
      this.#lengths.add(bytes);
    }
    checkLimit("reviewItems", kept.size, "marks and notes");
    this.items = [...kept.values()];
  }

  /** Whether an entry of this length could be a copy of a marked one, and so has to be hashed. */
  hasLength(bytes: number): boolean {
    return this.#lengths.has(bytes) || this.#lengths.has(null);
  }

  remarkOn({ uuid, sha256 }: Pick<AssetKey, "uuid" | "sha256">): Remark | null {
    const [byHash, byUuid] = [this.#byHash.get(sha256), this.#byUuid.get(uuid)];
    return byUuid ? joined(byHash, byUuid) : (byHash ?? null);
  }

  /** Sets the mark or the note of some assets, and so of all their copies. */
  with(keys: readonly AssetKey[], change: Partial<Remark>): Review {
    const [uuids, hashes] = [new Set(keys.map(({ uuid }) => uuid)), new Set(keys.map(({ sha256 }) => sha256))];
    const isCovered = ({ uuid, sha256 }: AssetKey): boolean =>
      (uuid !== null && uuids.has(uuid)) || (sha256 !== null && hashes.has(sha256));
    return new Review([
      ...this.items.map((item) => (isCovered(item) ? { ...item, ...change } : item)),
      ...keys.map((key) => ({ ...key, mark: null, note: "", ...change })),
    ]);
  }

  /** Adds the remarks of another review. No note is lost, and the stronger mark is kept. */
  joinedWith(other: Review): Review {
    return new Review([...this.items, ...other.items]);
  }
}
