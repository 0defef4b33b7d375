import { NULL_UUID, type Volume, type VolumeFile } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import { withFile } from "../../read-file.ts";
import type { BodySizes } from "../../runtime.ts";
import { areEqual, noteChange, readAgain } from "../../source-change.ts";
import type { Entry, SkipTest, StoreReadOptions } from "../../store.ts";
import { Bodies } from "./bodies.ts";
import { changedRows } from "./changes.ts";
import { type CacheFiles, textureEntry } from "./entry.ts";
import { FastCache } from "./fast-cache.ts";
import type { TextureCachePaths } from "./paths.ts";
import type { EntryTable } from "./table.ts";

const NO_BYTES = new Uint8Array();
/** The slots that are read at once. */
export const SLOTS_PER_BLOCK = 256;

/** Makes the entries of a texture cache whose index has been read. */
export class SlotReader {
  readonly files: CacheFiles;
  readonly bodies: Bodies;
  readonly #table: EntryTable | null;
  readonly #count: number;
  /** Whether this pass has reported that texture.cache cannot be read. */
  #hasFailed = false;

  constructor(volume: Volume, paths: TextureCachePaths, table: EntryTable | null, slotBytes: number, count: number) {
    this.#table = table;
    this.#count = count;
    this.bodies = new Bodies(volume, paths.bodies);
    this.files = {
      volume,
      indexPath: paths.index ?? paths.slots ?? paths.folder,
      slotsPath: paths.slots,
      slotBytes,
      fastCache: paths.fastCache ? new FastCache(volume, paths.fastCache) : null,
    };
  }

  /** The entries of one block. `slots` is texture.cache, unless it is missing. */
  *entriesOf(
    block: number,
    slots: Pick<VolumeFile, "read"> | null,
    { thorough = false, onError, skip }: StoreReadOptions,
    sizes: BodySizes | null,
  ): Generator<Entry> {
    const { slotBytes, indexPath } = this.files;
    if (block === 0) this.#hasFailed = false;
    const first = block * SLOTS_PER_BLOCK;
    const end = Math.min(this.#count, first + SLOTS_PER_BLOCK);
    const heads = this.#headsFrom(first, slots, onError);
    const changes = this.#changedRows(first, SLOTS_PER_BLOCK);
    for (let slot = first, at = 0; slot < end; slot++, at += slotBytes) {
      const head = heads.subarray(at, at + slotBytes);
      if (skip && this.#isSkipped(slot, head, skip)) continue;
      let entry: Entry | null = null;
      try {
        entry = this.#entryOf(slot, head, thorough, sizes);
      } catch (error) {
        onError(indexPath, error);
      }
      if (!entry) continue;
      if (changes.size > 0) noteChange(entry, changes.get(slot) ?? null);
      // What looks like damage may be a write since the block was read.
      if (entry.findings.length > 0) noteChange(entry, this.changeOf(entry));
      yield entry;
    }
  }

  /** Where the heads cannot be read, the entries are still given, from their rows. */
  #headsFrom(first: number, slots: Pick<VolumeFile, "read"> | null, onError: StoreReadOptions["onError"]): Uint8Array {
    const { slotBytes, slotsPath } = this.files;
    try {
      // Fresh bytes each time, because entries keep their heads. Parts of a Buffer are slower to cut than plain ones.
      const { buffer, byteOffset, length } = slots?.read(first * slotBytes, SLOTS_PER_BLOCK * slotBytes) ?? NO_BYTES;
      return new Uint8Array(buffer, byteOffset, length);
    } catch (error) {
      if (!this.#hasFailed) onError(slotsPath ?? "", error);
      this.#hasFailed = true;
      return NO_BYTES;
    }
  }

  changeOf({ record: { slot }, spans: [head] }: Entry): string | null {
    if (slot === null) return null;
    const { volume } = this.files;
    const isSame = !head?.bytes || areEqual(head.bytes, readAgain(volume, head.path, head.offset, head.length));
    return this.#changedRows(slot, 1).get(slot) ?? (isSame ? null : "its slot was overwritten while it was being read");
  }

  #changedRows(first: number, count: number): Map<number, string> {
    return this.#table ? changedRows(this.files.volume, this.#table, first, count) : new Map();
  }

  uuidOf(slot: number): string {
    return this.#table && slot < this.#table.rows ? this.#table.uuid(slot) : NULL_UUID;
  }

  readSlots(first: number, count: number): Uint8Array {
    const { volume, slotsPath, slotBytes } = this.files;
    if (slotsPath === null) return NO_BYTES;
    return withFile(volume, slotsPath, (file) => file.read(first * slotBytes, count * slotBytes));
  }

  #isSkipped(slot: number, head: Uint8Array, skip: SkipTest): boolean {
    const row = slot < (this.#table?.rows ?? 0) && this.#table?.row(slot);
    if (!row || row.bodyBytes === null || !this.#table?.isLive(slot, row)) return false;
    const held = row.imageBytes < head.length ? head.subarray(0, row.imageBytes) : head;
    return skip(held, held.length + row.bodyBytes, slot);
  }

  entryAt(slot: number): Entry | null {
    const entry = this.#entryOf(slot, this.readSlots(slot, 1), false, null);
    if (entry) noteChange(entry, this.#changedRows(slot, 1).get(slot) ?? null);
    return entry;
  }

  #entryOf(slot: number, head: Uint8Array, thorough: boolean, sizes: BodySizes | null): Entry | null {
    const table = this.#table;
    const uuid = this.uuidOf(slot);
    if (!table || uuid === NULL_UUID) {
      const facts = { slot, uuid: null, row: null, live: false, head, bodyPath: "", bodyFileBytes: null, tail: null };
      return isTexture(head) ? textureEntry(facts, this.files, thorough) : null;
    }
    const row = table.row(slot);
    const live = table.isLive(slot, row);
    const hasBody = live && row.bodyBytes !== 0;
    const bodyFileBytes = !hasBody ? null : (sizes?.sizeOf(slot) ?? this.bodies.sizeOf(uuid));
    const bodyPath = this.bodies.pathOf(uuid);
    const tail = thorough && hasBody ? (sizes?.tailOf(slot) ?? null) : null;
    return textureEntry({ slot, uuid, row, live, head, bodyPath, bodyFileBytes, tail }, this.files, thorough);
  }
}
