import { describeError, NULL_UUID, type PassedOver, type Volume } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import type { Finding } from "../../finding.ts";
import { finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import type { BodySizes, Runtime } from "../../runtime.ts";
import type { Entry, SkipTest, Store, StoreReadOptions } from "../../store.ts";
import { Bodies } from "./bodies.ts";
import { type CacheFiles, textureEntry } from "./entry.ts";
import { FastCache } from "./fast-cache.ts";
import { chooseSlotBytes, describeLayout, SAMPLED_SLOT_BYTES } from "./layout.ts";
import { carveBodies, checkOwners, unreadBodies } from "./orphans.ts";
import { type EntryTable, readTable } from "./table.ts";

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
  readonly timeMeans: string = "the last download, or the last use once the cache is three quarters full";
  readonly path: string;
  readonly root: string;
  readonly layout: string;
  readonly indexFiles: string[];
  readonly ownPaths: string[];
  readonly count: number;
  readonly findings: Finding[] = [];
  readonly #table: EntryTable | null = null;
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
    const [sample, slotsBytes] = slots
      ? withFile(volume, slots, (file) => [file.read(0, SAMPLED_SLOT_BYTES), file.size] as const)
      : [NO_BYTES, 0];

    const unnamed = "the textures have no UUIDs and no bodies";
    try {
      if (index) this.#table = readTable(volume, index);
      else this.findings.push(finding("missing-file", `texture.entries is missing, so ${unnamed}`, folder));
    } catch (error) {
      const { code, message } = describeError(error);
      if (!isTexture(sample) || code === "limit-exceeded") throw error;
      this.findings.push(finding("damaged-index", `${message}, so ${unnamed}`, index ?? folder));
    }
    const table = this.#table;
    const slotBytes = chooseSlotBytes(sample, slotsBytes, table?.bytes ?? NO_BYTES, table?.layout ?? null);
    this.layout = describeLayout(table?.layout ?? null, slotBytes);
    this.count = table?.rows ?? Math.ceil(slotsBytes / slotBytes);
    this.findings.push(...(table?.findings() ?? []));
    if (!slots && this.count > 0) {
      this.findings.push(finding("missing-file", "texture.cache is missing, so no texture can be read", folder));
    }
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
    const sizes = (table && this.#runtime.bodySizes?.(volume, table, this.#bodies.folder)) ?? null;
    try {
      let block: Uint8Array = NO_BYTES;
      for (let slot = 0; slot < this.count; slot++) {
        const at = (slot % SLOTS_PER_READ) * slotBytes;
        // A fresh block each time, because entries keep their heads.
        if (at === 0 && slots) block = slots.read(slot * slotBytes, SLOTS_PER_READ * slotBytes);
        const head = block.subarray(at, at + slotBytes);
        if (skip && this.#isSkipped(slot, head, skip)) continue;
        let entry: Entry | null = null;
        try {
          entry = this.#entryOf(slot, head, thorough, sizes);
        } catch (error) {
          onError(this.#files.indexPath, error);
        }
        if (entry) yield entry;
      }
    } finally {
      slots?.close();
      sizes?.stop();
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    return Number.isInteger(slot) && slot >= 0 && slot < this.count ? this.#entryAt(slot) : null;
  }

  crossCheck(): Iterable<Finding> {
    return checkOwners(this.#table, this.#bodies);
  }

  carve(): Iterable<Entry> {
    return carveBodies(this.#owners(), this.#bodies, (slot) => this.#entryAt(slot));
  }

  *passedOver(): Generator<PassedOver> {
    yield* unreadBodies(this.#owners(), this.#bodies);
    for (const path of this.#straysTaken ? [] : this.#bodies.survey().strays) yield { path, reason: "beside-cache" };
  }

  /** Hands over whatever lies among the bodies and is none, for the caller to read. */
  takeStrays(): string[] {
    this.#straysTaken = true;
    return this.#bodies.survey().strays;
  }

  /** Without the heads, no entry can give its body. */
  #owners(): EntryTable | null {
    return this.#files.slotsPath === null ? null : this.#table;
  }

  #isSkipped(slot: number, head: Uint8Array, skip: SkipTest): boolean {
    const row = this.#table?.row(slot);
    if (!row || row.bodyBytes === null || !this.#table?.isLive(slot, row)) return false;
    const held = row.imageBytes < head.length ? head.subarray(0, row.imageBytes) : head;
    return skip(held, held.length + row.bodyBytes, slot);
  }

  #entryAt(slot: number): Entry | null {
    const { volume, slotsPath, slotBytes } = this.#files;
    const head =
      slotsPath === null ? NO_BYTES : withFile(volume, slotsPath, (file) => file.read(slot * slotBytes, slotBytes));
    return this.#entryOf(slot, head, false, null);
  }

  #entryOf(slot: number, head: Uint8Array, thorough: boolean, sizes: BodySizes | null): Entry | null {
    const table = this.#table;
    const uuid = table?.uuid(slot) ?? NULL_UUID;
    if (!table || uuid === NULL_UUID) {
      const facts = { slot, uuid: null, row: null, live: false, head, bodyPath: "", bodyFileBytes: null };
      return isTexture(head) ? textureEntry(facts, this.#files, thorough) : null;
    }
    const row = table.row(slot);
    const live = table.isLive(slot, row);
    const hasBody = live && row.bodyBytes !== 0;
    const bodyFileBytes = !hasBody ? null : (sizes?.sizeOf(slot) ?? this.#bodies.sizeOf(uuid));
    const bodyPath = this.#bodies.pathOf(uuid);
    return textureEntry({ slot, uuid, row, live, head, bodyPath, bodyFileBytes }, this.#files, thorough);
  }
}
