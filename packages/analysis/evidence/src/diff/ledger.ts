// What is kept of each entry of the two copies until they can be paired: a few numbers, and no record.
import { viewOf } from "@gridlens/core";
import { Column, RECORD_NUMBERS } from "@gridlens/query/internal";
import { type Cache, ENTRY_STATES, type Entry, type Store } from "@gridlens/stores";

/** What is known of an entry without reading it again. */
export interface Row {
  /** 0 is the earlier copy, and 1 the later. */
  side: number;
  store: Store;
  slot: number;
  /** Tells apart what one store holds under one UUID: the types of a VFS, or files with different endings. */
  variant: number;
  deleted: boolean;
  time: number;
  /** Of the length, the state, the number of findings and the head. */
  digest: number;
  /** Whether the digest covers all its bytes. */
  whole: boolean;
  /** Whether its change has been given out already. */
  told: boolean;
}

/** The longest slot of a texture cache. */
const HEAD_BYTES = 4096;
const [DELETED, WHOLE, TOLD] = [1, 2, 4];
const FNV_PRIME = 0x0100_0193;

/** FNV-1a by words, with a shift that carries the high bits down. It notices accidents, and proves nothing. */
function mix(digest: number, value: number): number {
  const product = Math.imul(digest ^ value, FNV_PRIME);
  return product ^ (product >>> 15);
}

function digestOf(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let [digest, at] = [0x811c_9dc5 | 0, 0];
  for (; at + 4 <= bytes.length; at += 4) digest = mix(digest, view.getInt32(at, true));
  for (; at < bytes.length; at++) digest = mix(digest, view.getUint8(at));
  return digest;
}

function headOf({ spans }: Entry): Uint8Array | null {
  const head = spans[0]?.bytes;
  return head && head.length <= HEAD_BYTES ? head : null;
}

/** The UUID. Without one, a file goes by its place in the store, and a bare head by its content. */
function keyOf(entry: Entry): string {
  const { uuid, path, member, slot } = entry.record;
  if (uuid !== null) return uuid;
  if (member !== undefined) return `member ${member}`;
  const folder = entry.store?.path.replace(/^\.(?:[\\/]|$)/, "") ?? "";
  if (path !== undefined)
    return `file ${(path.startsWith(folder) ? path.slice(folder.length) : path).replace(/^[\\/]/, "")}`;
  const head = headOf(entry);
  return head ? `head ${digestOf(head)}` : `slot ${slot}`;
}

function variantOf({ record: { typeId, path, member } }: Entry): number {
  const name = (path ?? member)?.replace(/^.*[\\/]/s, "");
  return name === undefined ? (typeId ?? 0) >>> 0 : digestOf(new TextEncoder().encode(name.toLowerCase())) >>> 0;
}

/** The entries of two copies, grouped by what they are entries of. */
export class Ledger {
  readonly #stores: [side: number, store: Store][];
  /** The latest row of each key, from which `#earlier` leads to the rest. Rows count from 1, and 0 ends a chain. */
  readonly #latest = new Map<string, number>();
  readonly #earlier = new Column(Uint32Array);
  readonly #store = new Column(Uint32Array);
  readonly #slot = new Column(Uint32Array);
  readonly #variant = new Column(Uint32Array);
  readonly #flags = new Column(Uint32Array);
  readonly #digest = new Column(Uint32Array);
  readonly #time = new Column(Float64Array);
  #size = 0;

  constructor(caches: readonly Cache[]) {
    this.#stores = caches.flatMap((cache, side) => cache.stores.map((store): [number, Store] => [side, store]));
  }

  /** Notes an entry. Gives `true` for a live one of the later copy that nothing so far shares a key with. */
  add(side: number, entry: Entry): boolean {
    const { record, spans } = entry;
    const [key, head] = [keyOf(entry), headOf(entry)];
    const earlier = this.#latest.get(key) ?? 0;
    const deleted = record.state === "deleted";
    const isNew = side === 1 && earlier === 0 && !deleted;
    const whole = spans.length === 0 || (spans.length === 1 && head !== null);
    this.#latest.set(key, ++this.#size);
    this.#earlier.push(earlier);
    this.#store.push(this.#stores.findIndex((each) => each[0] === side && each[1] === entry.store));
    this.#slot.push(record.slot ?? 0);
    this.#variant.push(variantOf(entry));
    this.#flags.push((deleted ? DELETED : 0) | (whole ? WHOLE : 0) | (isNew ? TOLD : 0));
    this.#digest.push(
      mix(mix(head ? digestOf(head) : 0, record.bytes), ENTRY_STATES.indexOf(record.state) + 8 * entry.findings.length),
    );
    this.#time.push(RECORD_NUMBERS.time(record));
    return isNew;
  }

  /** The rows of each key, in the order in which they were read. */
  *groups(): Generator<Row[]> {
    for (const latest of this.#latest.values()) {
      const rows: Row[] = [];
      for (let number = latest; number > 0; number = this.#earlier.at(number - 1)) rows.push(this.#row(number - 1));
      yield rows.reverse();
    }
  }

  #row(index: number): Row {
    const [side, store] = this.#stores[this.#store.at(index)] as [number, Store];
    const flags = this.#flags.at(index);
    return {
      side,
      store,
      slot: this.#slot.at(index),
      variant: this.#variant.at(index),
      deleted: (flags & DELETED) !== 0,
      time: this.#time.at(index),
      digest: this.#digest.at(index),
      whole: (flags & WHOLE) !== 0,
      told: (flags & TOLD) !== 0,
    };
  }
}
