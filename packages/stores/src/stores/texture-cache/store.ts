import { NULL_UUID, type PassedOver, type Volume } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import type { Finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import type { BodySizes, Runtime } from "../../runtime.ts";
import { areEqual, changedFile, noteChange, readAgain } from "../../source-change.ts";
import type { Entry, RecoverOptions, SkipTest, Store, StoreReadOptions } from "../../store.ts";
import { Bodies } from "./bodies.ts";
import { changedRows } from "./changes.ts";
import { type CacheFiles, textureEntry } from "./entry.ts";
import { FastCache } from "./fast-cache.ts";
import { describeLayout } from "./layout.ts";
import { openIndex } from "./open-index.ts";
import { checkOwners, type Ownership, unreadBodies } from "./orphans.ts";
import { carveBodies, type Heads, joinBodies } from "./recovery.ts";
import type { EntryTable } from "./table.ts";

/** The paths of a texture cache. At least one of `index` and `slots` exists. */
export interface TextureCachePaths {
  folder: string;
  /** texture.entries */
  index: string | null;
  /** texture.cache */
  slots: string | null;
  fastCache: string | null;
  /** The folder of the sixteen folders of bodies. */
  bodies: string;
}

const NO_BYTES = new Uint8Array();
const SLOTS_PER_READ = 256;

/** A viewer's texture cache, in any of its layouts. */
export class TextureCacheStore implements Store {
  readonly kind = "texture-cache" as const;
  readonly timeMeans: string =
    "the last download, or the last use once the index has three quarters of the entries that it may have";
  readonly path: string;
  readonly root: string;
  readonly layout: string;
  readonly indexFiles: string[];
  readonly ownPaths: string[];
  readonly count: number;
  readonly findings: Finding[];
  readonly #table: EntryTable | null;
  readonly #ownership: Ownership;
  readonly #files: CacheFiles;
  readonly #bodies: Bodies;
  readonly #runtime: Runtime;
  #straysTaken = false;

  constructor(volume: Volume, { folder, index, slots, fastCache, bodies }: TextureCachePaths, runtime: Runtime) {
    this.#runtime = runtime;
    this.ownPaths = [folder];
    this.path = folder;
    this.root = /texturecache$/i.test(volume.nameOf(folder)) ? volume.parentOf(folder) : folder;
    this.indexFiles = [index, slots, fastCache].filter((path) => path !== null);
    this.#bodies = new Bodies(volume, bodies);
    const { table, slotBytes, slotsBytes, findings } = openIndex(volume, { folder, index, slots });
    this.#table = table;
    this.#ownership = { table, bodies: this.#bodies, wholeHeads: Math.floor(slotsBytes / slotBytes) };
    this.findings = findings;
    this.layout = describeLayout(table?.layout ?? null, slotBytes);
    // Slots past the last row still hold their heads.
    this.count = Math.max(table?.rows ?? 0, Math.ceil(slotsBytes / slotBytes));
    const indexPath = index ?? slots ?? folder;
    this.#files = {
      volume,
      indexPath,
      slotsPath: slots,
      slotBytes,
      fastCache: fastCache ? new FastCache(volume, fastCache) : null,
    };
  }

  *entries({ thorough = false, onError, skip }: StoreReadOptions): Generator<Entry> {
    const { volume, slotsPath, slotBytes } = this.#files;
    const slots = slotsPath === null ? null : volume.open(slotsPath);
    const table = skip ? null : this.#table;
    const sizes = (table && this.#runtime.bodySizes?.(volume, table, this.#bodies.folder, thorough)) ?? null;
    try {
      let block: Uint8Array = NO_BYTES;
      let changes = new Map<number, string>();
      for (let slot = 0; slot < this.count; slot++) {
        const at = (slot % SLOTS_PER_READ) * slotBytes;
        // A fresh block each time, because entries keep their heads.
        if (at === 0 && slots) block = slots.read(slot * slotBytes, SLOTS_PER_READ * slotBytes);
        if (at === 0) changes = this.#changedRows(slot, SLOTS_PER_READ);
        const head = block.subarray(at, at + slotBytes);
        if (skip && this.#isSkipped(slot, head, skip)) continue;
        let entry: Entry | null = null;
        try {
          entry = this.#entryOf(slot, head, thorough, sizes);
        } catch (error) {
          onError(this.#files.indexPath, error);
        }
        if (!entry) continue;
        if (changes.size > 0) noteChange(entry, changes.get(slot) ?? null);
        // What looks like damage may be a write since the block was read.
        if (entry.findings.length > 0) noteChange(entry, this.changeOf(entry));
        yield entry;
      }
    } finally {
      slots?.close();
      this.#bodies.adopt(sizes?.survey() ?? null);
      sizes?.stop();
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    return Number.isInteger(slot) && slot >= 0 && slot < this.count ? this.#entryAt(slot) : null;
  }

  *crossCheck(): Generator<Finding> {
    yield* checkOwners(this.#ownership);
    yield* this.changes();
  }

  carve(): Iterable<Entry> {
    return carveBodies(this.#ownership, this.#heads());
  }

  recover(options: RecoverOptions): AsyncIterable<Entry> {
    return joinBodies(this.#ownership, this.#heads(), options);
  }

  changeOf({ record: { slot }, spans: [head] }: Entry): string | null {
    if (slot === null) return null;
    const { volume } = this.#files;
    const isSame = !head?.bytes || areEqual(head.bytes, readAgain(volume, head.path, head.offset, head.length));
    return this.#changedRows(slot, 1).get(slot) ?? (isSame ? null : "its slot was overwritten while it was being read");
  }

  changes(): Finding[] {
    const table = this.#table;
    if (!table) return [];
    const now = readAgain(this.#files.volume, table.path, 0, table.bytes.length + 1);
    return areEqual(table.bytes, now) ? [] : [changedFile(table.path)];
  }

  *passedOver(): Generator<PassedOver> {
    yield* unreadBodies(this.#ownership);
    for (const path of this.#straysTaken ? [] : this.#bodies.survey().strays) yield { path, reason: "beside-cache" };
  }

  /** Hands over whatever lies among the bodies and is none, for the caller to read. */
  takeStrays(): string[] {
    this.#straysTaken = true;
    return this.#bodies.survey().strays;
  }

  #changedRows(first: number, count: number): Map<number, string> {
    return this.#table ? changedRows(this.#files.volume, this.#table, first, count) : new Map();
  }

  #uuidOf(slot: number): string {
    return this.#table && slot < this.#table.rows ? this.#table.uuid(slot) : NULL_UUID;
  }

  #readSlots(first: number, count: number): Uint8Array {
    const { volume, slotsPath, slotBytes } = this.#files;
    if (slotsPath === null) return NO_BYTES;
    return withFile(volume, slotsPath, (file) => file.read(first * slotBytes, count * slotBytes));
  }

  *#unownedHeads(): Generator<{ slot: number; bytes: Uint8Array }> {
    const { slotBytes } = this.#files;
    for (let first = 0; first < this.count; first += SLOTS_PER_READ) {
      const block = this.#readSlots(first, SLOTS_PER_READ);
      for (let at = 0, slot = first; at < block.length; at += slotBytes, slot++) {
        const bytes = block.subarray(at, at + slotBytes);
        if (this.#uuidOf(slot) === NULL_UUID && isTexture(bytes)) yield { slot, bytes };
      }
    }
  }

  #heads(): Heads {
    return {
      slotBytes: this.#files.slotBytes,
      heads: () => this.#unownedHeads(),
      headAt: (slot) => this.#readSlots(slot, 1),
      entryAt: (slot) => this.#entryAt(slot),
    };
  }

  #isSkipped(slot: number, head: Uint8Array, skip: SkipTest): boolean {
    const row = slot < (this.#table?.rows ?? 0) && this.#table?.row(slot);
    if (!row || row.bodyBytes === null || !this.#table?.isLive(slot, row)) return false;
    const held = row.imageBytes < head.length ? head.subarray(0, row.imageBytes) : head;
    return skip(held, held.length + row.bodyBytes, slot);
  }

  #entryAt(slot: number): Entry | null {
    const entry = this.#entryOf(slot, this.#readSlots(slot, 1), false, null);
    if (entry) noteChange(entry, this.#changedRows(slot, 1).get(slot) ?? null);
    return entry;
  }

  #entryOf(slot: number, head: Uint8Array, thorough: boolean, sizes: BodySizes | null): Entry | null {
    const table = this.#table;
    const uuid = this.#uuidOf(slot);
    if (!table || uuid === NULL_UUID) {
      const facts = { slot, uuid: null, row: null, live: false, head, bodyPath: "", bodyFileBytes: null, tail: null };
      return isTexture(head) ? textureEntry(facts, this.#files, thorough) : null;
    }
    const row = table.row(slot);
    const live = table.isLive(slot, row);
    const hasBody = live && row.bodyBytes !== 0;
    const bodyFileBytes = !hasBody ? null : (sizes?.sizeOf(slot) ?? this.#bodies.sizeOf(uuid));
    const bodyPath = this.#bodies.pathOf(uuid);
    const tail = thorough && hasBody ? (sizes?.tailOf(slot) ?? null) : null;
    return textureEntry({ slot, uuid, row, live, head, bodyPath, bodyFileBytes, tail }, this.#files, thorough);
  }
}
