import { countOf, type Volume, viewOf } from "@gridlens/core";
import { type Finding, finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import type { Thumbnail } from "../../store.ts";

/** A record is four s32 (width, height, components, discard level), then the pixels with the bottom row first. */
const HEADER_BYTES = 16;
/** The usual length of a record, then that of version 1.72 with and without its header counted. */
const RECORD_SIZES = [1040, 4096, 4112];

const SAMPLE_BYTES = 64 * 1024;
const RECORDS_PER_READ = 128;
const MAX_GAP = 8;
/** A viewer may be writing the file, so a block is not trusted for long. */
const BLOCK_LIFE_MS = 100;

function parseRecord(record: Uint8Array): Omit<Thumbnail, "path" | "offset"> | null {
  if (record.length < HEADER_BYTES) return null;
  const [width = 0, height = 0, components = 0, discard = 0] = [0, 4, 8, 12].map((at) =>
    viewOf(record).getInt32(at, true),
  );
  const stride = width * components;
  if (width <= 0 || height <= 0 || components <= 0 || components > 5 || discard < 0 || discard > 32) return null;
  if (HEADER_BYTES + stride * height > record.length) return null;
  const data = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    const start = HEADER_BYTES + (height - 1 - y) * stride;
    data.set(record.subarray(start, start + stride), y * stride);
  }
  return { width, height, components, data, discard };
}

/** FastCache.cache: one thumbnail for each slot. */
export class FastCache {
  readonly path: string;
  readonly #volume: Volume;
  #recordBytes: number | null = null;
  #lastSlot = -1;
  #block: { bytes: Uint8Array; offset: number; endSlot: number; until: number } = {
    bytes: new Uint8Array(),
    offset: 0,
    endSlot: 0,
    until: 0,
  };

  constructor(volume: Volume, path: string) {
    this.#volume = volume;
    this.path = path;
  }

  thumbnail(slot: number): Thumbnail | null {
    this.#recordBytes ??= chooseRecordBytes(this.#read(0, SAMPLE_BYTES));
    const recordBytes = this.#recordBytes;
    const offset = slot * recordBytes;
    // A check asks for slot after slot, and is served from a block. Any other request reads the file as it is now.
    const isNext = slot > this.#lastSlot && slot <= this.#lastSlot + MAX_GAP && Date.now() < this.#block.until;
    this.#lastSlot = slot;
    if (!isNext || slot >= this.#block.endSlot) {
      const count = isNext ? RECORDS_PER_READ : 1;
      const bytes = this.#read(offset, count * recordBytes);
      this.#block = { bytes, offset, endSlot: slot + count, until: Date.now() + BLOCK_LIFE_MS };
    }
    const at = offset - this.#block.offset;
    const pixels = parseRecord(this.#block.bytes.subarray(at, at + recordBytes));
    return pixels && { ...pixels, path: this.path, offset };
  }

  /** A viewer writes whole records, so any other length is a cut or an addition. */
  findings(): Finding[] {
    this.#recordBytes ??= chooseRecordBytes(this.#read(0, SAMPLE_BYTES));
    const rest = (this.#volume.stat(this.path)?.size ?? 0) % this.#recordBytes;
    return rest === 0
      ? []
      : [finding("partial-record", `it ends in a partial thumbnail of ${countOf(rest, "byte")}`, this.path)];
  }

  #read(offset: number, length: number): Uint8Array {
    return withFile(this.#volume, this.path, (file) => file.read(offset, length));
  }
}

/** The file has no header, so the length of a record is the one at which valid records recur. */
function chooseRecordBytes(sample: Uint8Array): number {
  const votes = RECORD_SIZES.map((size) => {
    let count = 0;
    for (let at = 0; at < sample.length; at += size) if (parseRecord(sample.subarray(at, at + size))) count++;
    return count;
  });
  return RECORD_SIZES[votes.indexOf(Math.max(...votes))] ?? 1040;
}
