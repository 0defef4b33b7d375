import { NULL_UUID, type PassedOver, type Volume } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import type { Finding } from "../../finding.ts";
import type { Runtime } from "../../runtime.ts";
import { areEqual, changedFile, readAgain } from "../../source-change.ts";
import type { Entry, RecoverOptions, Store, StoreReadOptions } from "../../store.ts";
import type { Bodies } from "./bodies.ts";
import { describeLayout } from "./layout.ts";
import { openIndex } from "./open-index.ts";
import { checkOwners, type Ownership, unreadBodies } from "./orphans.ts";
import type { TextureCachePaths } from "./paths.ts";
import { carveBodies, type Heads, joinBodies } from "./recovery.ts";
import { SLOTS_PER_BLOCK, SlotReader } from "./slot-reader.ts";
import type { EntryTable } from "./table.ts";

export type { TextureCachePaths };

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
  readonly #reader: SlotReader;
  readonly #bodies: Bodies;
  readonly #runtime: Runtime;
  #straysTaken = false;

  constructor(volume: Volume, paths: TextureCachePaths, runtime: Runtime) {
    const { folder, index, slots, fastCache } = paths;
    this.#runtime = runtime;
    this.ownPaths = [folder];
    this.path = folder;
    this.root = /texturecache$/i.test(volume.nameOf(folder)) ? volume.parentOf(folder) : folder;
    this.indexFiles = [index, slots, fastCache].filter((path) => path !== null);
    const { table, slotBytes, slotsBytes, hasSlots, findings } = openIndex(volume, { folder, index, slots });
    this.#table = table;
    this.findings = findings;
    this.layout = describeLayout(table?.layout ?? null, slotBytes);
    // Slots past the last row still hold their heads.
    this.count = Math.max(table?.rows ?? 0, Math.ceil(slotsBytes / slotBytes));
    this.#reader = new SlotReader(volume, { ...paths, slots: hasSlots ? slots : null }, table, slotBytes, this.count);
    this.#bodies = this.#reader.bodies;
    this.#ownership = { table, bodies: this.#bodies, wholeHeads: Math.floor(slotsBytes / slotBytes) };
  }

  *entries(options: StoreReadOptions): Generator<Entry> {
    const { thorough = false, skip } = options;
    const { volume, slotsPath } = this.#reader.files;
    const slots = slotsPath === null ? null : volume.open(slotsPath);
    const table = skip ? null : this.#table;
    const sizes = (table && this.#runtime.bodySizes?.(volume, table, this.#bodies.folder, thorough)) ?? null;
    try {
      for (let block = 0; block * SLOTS_PER_BLOCK < this.count; block++) {
        yield* this.#reader.entriesOf(block, slots, options, sizes);
      }
    } finally {
      slots?.close();
      this.#bodies.adopt(sizes?.survey() ?? null);
      sizes?.stop();
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    return Number.isInteger(slot) && slot >= 0 && slot < this.count ? this.#reader.entryAt(slot) : null;
  }

  *entryFiles(): Generator<string> {
    for (const { path } of this.#bodies.all()) yield path;
  }

  *crossCheck(): Generator<Finding> {
    yield* this.#reader.files.fastCache?.findings() ?? [];
    yield* checkOwners(this.#ownership);
    yield* this.changes();
  }

  carve(): Iterable<Entry> {
    return carveBodies(this.#ownership, this.#heads());
  }

  recover(options: RecoverOptions): AsyncIterable<Entry> {
    return joinBodies(this.#ownership, this.#heads(), options);
  }

  changeOf(entry: Entry): string | null {
    return this.#reader.changeOf(entry);
  }

  changes(): Finding[] {
    const table = this.#table;
    if (!table) return [];
    const now = readAgain(this.#reader.files.volume, table.path, 0, table.bytes.length + 1);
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

  *#unownedHeads(): Generator<{ slot: number; bytes: Uint8Array }> {
    const { slotBytes } = this.#reader.files;
    for (let first = 0; first < this.count; first += SLOTS_PER_BLOCK) {
      const block = this.#reader.readSlots(first, SLOTS_PER_BLOCK);
      for (let at = 0, slot = first; at < block.length; at += slotBytes, slot++) {
        const bytes = block.subarray(at, at + slotBytes);
        if (this.#reader.uuidOf(slot) === NULL_UUID && isTexture(bytes)) yield { slot, bytes };
      }
    }
  }

  #heads(): Heads {
    return {
      slotBytes: this.#reader.files.slotBytes,
      heads: () => this.#unownedHeads(),
      headAt: (slot) => this.#reader.readSlots(slot, 1),
      entryAt: (slot) => this.#reader.entryAt(slot),
    };
  }
}
