// Tells whether a head and a body are one codestream, by reading its packet headers (B.10) across the seam. Each header
// says where the next one is, so behind a foreign head they are sought in code-block data, and soon make no sense.
import { isContentFault } from "@gridlens/core";
import { Marker } from "@gridlens/j2c";
import { u16, u32 } from "@gridlens/j2c/syntax";
import { readCodestream } from "./codestream.ts";
import { HeaderBits } from "./header-bits.ts";
import { readPacketHeader } from "./packet-header.ts";
import { listPrecincts, type Precinct } from "./precinct.ts";
import { forEachPacket } from "./progression.ts";
import { surveyTiles } from "./survey.ts";
import type { Tile } from "./tile.ts";

/** How the packets of a head went on in a body. */
export interface SeamReading {
  /** The packet headers that were read whole, and that end past the seam. */
  headers: number;
  /**
   * About how many bits of those had to be as they are: their padding, and the markers that their lengths led to. A
   * run of empty packets counts as one, since every texture with a flat area has such runs.
   */
  checkedBits: number;
  /** The last packet ended at the end marker. */
  whole: boolean;
}

const SOT_BYTES = 12;
const MARKER_BITS = 16;

/** Counts the zeros that pad each header to a byte, which decoding has no need to look at. */
class PaddedBits extends HeaderBits {
  /** Those of the last header. -1 where they were not zeros. */
  padding = 0;
  #taken = 0;

  override bit(): number {
    const { at } = this;
    const value = super.bit();
    this.#taken = this.at === at ? this.#taken + 1 : this.bytes[at - 1] === 0xff && this.#taken > 0 ? 2 : 1;
    return value;
  }

  override endHeader(): void {
    const spare = 8 - this.#taken;
    this.padding = ((this.bytes[this.at - 1] ?? 0) & ((1 << spare) - 1)) === 0 ? spare : -1;
    this.#taken = 0;
    super.endHeader();
  }
}

/** The start of a codestream, ready to be tried on many bodies. */
export class Head {
  readonly length: number;
  readonly #tile: Tile;
  readonly #start: number;
  readonly #partEnd: number;

  private constructor(length: number, tile: Tile, start: number, partEnd: number) {
    this.length = length;
    this.#tile = tile;
    this.#start = start;
    this.#partEnd = partEnd;
  }

  /** `null` where the head ends before its first packet, or keeps its packet headers apart. */
  static of(bytes: Uint8Array): Head | null {
    try {
      const codestream = readCodestream(bytes);
      const [data, ...others] = codestream.tiles;
      const [part] = data?.parts ?? [];
      const { first } = surveyTiles(codestream);
      if (!part || !first || others.length > 0 || data?.packedHeaders.length !== 0) return null;
      const sot = bytes.findLastIndex((_, at) => at < part.start && u32(bytes, at) === ((Marker.SOT << 16) | 10) >>> 0);
      const partBytes = u32(bytes, sot + 6);
      return new Head(bytes.length, first, part.start, partBytes === 0 ? Number.POSITIVE_INFINITY : sot + partBytes);
    } catch (error) {
      if (isContentFault(error)) return null;
      throw error;
    }
  }

  /** Reads `joined`, which starts with this head. `null` where its packets contradict each other. */
  readAcross(joined: Uint8Array): SeamReading | null {
    const bits = new PaddedBits(joined, joined.length);
    const reading: SeamReading = { headers: 0, checkedBits: 0, whole: false };
    let partEnd = this.#partEnd;
    let verdict: "going" | "ended" | "wrong" = "going";
    let wasEmpty = false;
    bits.at = this.#start;

    const enterPart = (): typeof verdict => {
      const { at } = bits;
      if (at + SOT_BYTES + 2 > joined.length) return "ended";
      if (u16(joined, at) !== Marker.SOT) return "wrong";
      // A part of another tile, or one with a header of its own, is not followed.
      if (u16(joined, at + 4) !== 0 || u16(joined, at + SOT_BYTES) !== Marker.SOD) return "ended";
      partEnd = u32(joined, at + 6) === 0 ? Number.POSITIVE_INFINITY : at + u32(joined, at + 6);
      bits.at += SOT_BYTES + 2;
      return "going";
    };

    const readPacket = (precinct: Precinct): typeof verdict => {
      const entered = bits.at === partEnd ? enterPart() : "going";
      if (entered !== "going") return entered;
      if (bits.at >= joined.length) return "ended";
      bits.skipMarker(Marker.SOP, 6);
      const chunks = readPacketHeader(bits, precinct);
      if (bits.at > joined.length) return "ended";
      if (!chunks || bits.padding < 0) return "wrong";
      if (bits.at > this.length) {
        reading.headers++;
        if (chunks.length > 0 || !wasEmpty) reading.checkedBits += bits.padding;
      }
      wasEmpty = chunks.length === 0;
      bits.skipMarker(Marker.EPH, 2);
      for (const { length } of chunks) bits.at += length;
      return bits.at > partEnd ? "wrong" : "going";
    };

    const { volumes, layers } = this.#tile;
    forEachPacket(listPrecincts(this.#tile, 0), volumes, layers, (precinct) => {
      verdict = readPacket(precinct);
      return verdict === "going";
    });
    if (verdict !== "going") return verdict === "ended" ? reading : null;
    if (bits.at !== partEnd && Number.isFinite(partEnd)) return null;
    if (bits.at + 2 > joined.length) return reading;
    const marker = u16(joined, bits.at);
    if (marker !== Marker.EOC && marker !== Marker.SOT) return null;
    return { ...reading, checkedBits: reading.checkedBits + MARKER_BITS, whole: marker === Marker.EOC };
  }
}
