// Finds where the packets of a tile stop being packets. Zeros and noise decode without complaint, into blotches, so
// they have to be left out beforehand.
import { Marker } from "@gridlens/j2c";
import { u16 } from "@gridlens/j2c/syntax";
import type { Codestream, Span, TileData } from "./codestream.ts";
import type { Kernel } from "./kernel.ts";
import { type Reading, readPackets } from "./packets.ts";
import { BYPASS } from "./parameters.ts";
import { layOutTile, type Tile } from "./tile.ts";

/** The arithmetic coder does not write this many zeros in a row. */
const ZERO_RUN = 16;
/** Noise has a false marker in every 585 bytes, so it seldom begins further back than this from its first one. */
const NOISE_BEFORE_MARKER = 2048;

/** Where the zeros that end a span begin. */
function zerosFrom(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start && bytes[at - 1] === 0) at--;
  return at;
}

/** The end of what can be trusted in a tile-part. Packets hold no marker but SOP and EPH (A.1.1). */
function soundEnd(kernel: Kernel, bytes: Uint8Array, { start, end }: Span): number {
  let last = end;
  for (let at = kernel.findMarker(start, end); at < end - 1; at = kernel.findMarker(at, end)) {
    const marker = u16(bytes, at);
    if (marker === Marker.SOP || marker === Marker.EPH) {
      at += marker === Marker.SOP ? 6 : 2;
    } else {
      last = marker === Marker.EOC ? at : at - Math.min(NOISE_BEFORE_MARKER, (at - start) >> 1);
      break;
    }
  }
  const zeros = zerosFrom(bytes, start, last);
  return last - zeros >= ZERO_RUN ? zeros : last;
}

/** Whether the lengths in the packet headers lead exactly to the end of the data, and that data is not zeros. */
function addsUp(bytes: Uint8Array, parts: Span[], tile: Tile, { outcome, end, codeEnd }: Reading): boolean {
  if (outcome !== "whole" || (end < (parts.at(-1)?.end ?? 0) && u16(bytes, end) !== Marker.EOC)) return false;
  const mayBeRaw = tile.components.some(({ coding }) => coding.blockStyle & BYPASS);
  return mayBeRaw || codeEnd - zerosFrom(bytes, 0, codeEnd) < 4 * ZERO_RUN;
}

/** A tile with the data of its sound packets. */
export interface ReadTile {
  tile: Tile;
  /** The end of the last bytes that its picture needs. */
  usedEnd: number;
  /** The offset from which its data was left out, or `null`. */
  damagedFrom: number | null;
}

/** Reads a tile's packets up to any damage. `fresh` is its layout, with nothing read into it yet. */
export function readTile(
  kernel: Kernel,
  codestream: Codestream,
  data: TileData,
  fresh: Tile,
  discard: number,
): ReadTile {
  const { bytes, state } = codestream;
  let tile = fresh;
  if (state === "complete") {
    const reading = readPackets(bytes, data.parts, data.packedHeaders, tile, { discard, trusting: true });
    if (addsUp(bytes, data.parts, tile, reading)) return { tile, usedEnd: reading.usedEnd, damagedFrom: null };
    tile = layOutTile(codestream, data);
  }

  const parts: Span[] = [];
  let damagedFrom: number | null = null;
  for (const part of data.parts) {
    const end = soundEnd(kernel, bytes, part);
    parts.push({ start: part.start, end });
    if (end === part.end) continue;
    damagedFrom = end;
    break;
  }
  const { outcome, end, usedEnd } = readPackets(bytes, parts, data.packedHeaders, tile, { discard, trusting: false });
  if (outcome === "damaged" || (outcome === "cut" && state === "complete")) damagedFrom = Math.min(end, bytes.length);
  return { tile, usedEnd, damagedFrom };
}
