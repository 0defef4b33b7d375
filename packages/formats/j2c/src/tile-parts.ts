import { GridlensError } from "@gridlens/core";
import { u8, u16, u32 } from "./big-endian.ts";
import { type Headers, walkHeader } from "./headers.ts";
import { Marker } from "./markers.ts";
import type { Window } from "./window.ts";

const SOT_LENGTH = 12;
const SCAN_STEP = 1 << 16;

/** How much of a codestream is there. */
export interface Extent {
  state: "complete" | "partial" | "damaged";
  /** The offset just past EOC, in the whole file. `null` where the bytes at hand do not tell. */
  end: number | null;
  tileParts: number;
}

/** The offset past the last byte that is not zero, looking back from `end` as far as `floor`. */
function contentEnd(window: Window, floor: number, end: number): number {
  for (let top = end, step = 1024; top > floor; top -= step, step = SCAN_STEP) {
    const from = Math.max(floor, top - step);
    const bytes = window.source.read(from, top - from);
    if (bytes.length < top - from) return top;
    const last = bytes.findLastIndex((byte) => byte !== 0);
    if (last >= 0) return from + last + 1;
  }
  return floor;
}

/** Says what follows EOC, if anything does. */
function noteTrailer(window: Window, end: number, limit: number, warnings: string[]): void {
  if (end >= limit) return;
  const extra = limit - end;
  if (window.u16(end) === Marker.SOC)
    warnings.push(`a second codestream follows at byte ${end}; only the first is read`);
  else if (contentEnd(window, end, limit) === end)
    warnings.push(`${extra} zero bytes follow the end of the codestream`);
  else warnings.push(`${extra} bytes of other data follow the end of the codestream`);
}

/** Judges a codestream whose tile-part lengths lead to `offset`, where there is neither SOT nor EOC. */
function judgeByTail(window: Window, offset: number, limit: number, warnings: string[]): Omit<Extent, "tileParts"> {
  const end = contentEnd(window, 0, limit);
  if (window.u16(end - 2) === Marker.EOC) {
    if (end < offset) {
      warnings.push(`the codestream ends at byte ${end}, before the end that its tile-part states`);
      return { state: "damaged", end: offset + 2 };
    }
    warnings.push(`the last tile-part states its end at byte ${offset}, but the data runs on to byte ${end}`);
    return { state: "complete", end };
  }
  if (end <= offset) warnings.push(`the file is zeros from byte ${end} on, in place of its tail and end marker`);
  else warnings.push(`the end marker is missing at byte ${offset}`);
  return { state: "damaged", end: end <= offset + 2 ? offset + 2 : null };
}

/** Notes a tile-part's comments and markers. Damage here costs only this tile-part, so it is a warning. */
function walkTileHeader(
  window: Window,
  offset: number,
  end: number,
  tile: number,
  headers: Headers,
  warnings: string[],
): void {
  headers.markers?.push({ name: "SOT", offset, length: SOT_LENGTH });
  try {
    const stop = walkHeader(window, offset + SOT_LENGTH, headers, tile);
    if (stop.marker === Marker.SOD)
      headers.markers?.push({ name: "SOD", offset: stop.offset, length: end - stop.offset });
  } catch (error) {
    if (!(error instanceof GridlensError) || error.code !== "malformed") throw error;
    const warning = "a tile-part header is damaged";
    if (!warnings.includes(warning)) warnings.push(warning);
  }
}

/**
 * Follows the tile-parts from the first SOT by their lengths (A.4.2), without reading their packets.
 * `limit` is where the file or the codestream's box ends.
 */
export function walkTileParts(
  window: Window,
  start: number,
  limit: number,
  headers: Headers,
  warnings: string[],
): Extent {
  const tiles = headers.size?.tiles ?? 1;
  let tileParts = 0;
  let finishedTiles = 0;
  let offset = start;

  for (
    let at = window.show(offset, SOT_LENGTH);
    at >= 0 && u16(window.bytes, at) === Marker.SOT;
    at = window.show(offset, SOT_LENGTH)
  ) {
    const tile = u16(window.bytes, at + 4);
    const length = u32(window.bytes, at + 6);
    const part = u8(window.bytes, at + 10);
    const parts = u8(window.bytes, at + 11);
    if (length !== 0 && length < SOT_LENGTH) {
      if (tileParts === 0) throw new GridlensError("malformed", "a tile-part has an impossible length", { offset });
      warnings.push(`the tile-part at byte ${offset} has an impossible length`);
      return { state: "damaged", end: null, tileParts };
    }
    tileParts++;
    // An encoder need not state how many parts a tile has. Those that do not, write one.
    if (parts === 0 ? part === 0 : part === parts - 1) finishedTiles++;

    if (length === 0) {
      // This tile-part runs to EOC, wherever that is.
      const end = contentEnd(window, offset, limit);
      const complete = window.u16(end - 2) === Marker.EOC;
      walkTileHeader(window, offset, complete ? end - 2 : limit, tile, headers, warnings);
      if (!complete) return { state: "partial", end: null, tileParts };
      offset = end - 2;
    } else {
      walkTileHeader(window, offset, Math.min(offset + length, limit), tile, headers, warnings);
      offset += length;
    }
  }

  const stated = finishedTiles >= tiles ? offset + 2 : null;
  if (offset + 2 > limit) {
    // Packet data never holds FF D9, so a file that ends in it was not cut by a download.
    if (window.u16(limit - 2) !== Marker.EOC) return { state: "partial", end: stated, tileParts };
    return { ...judgeByTail(window, offset + 1, limit, warnings), state: "damaged", end: stated, tileParts };
  }
  const marker = window.u16(offset);
  if (marker === Marker.EOC) {
    headers.markers?.push({ name: "EOC", offset, length: 2 });
    noteTrailer(window, offset + 2, limit, warnings);
    return { state: "complete", end: offset + 2, tileParts };
  }
  if (marker === Marker.SOT) return { state: "partial", end: null, tileParts };
  // Only the head can be seen, so the lengths have to decide.
  if (marker < 0) return { state: stated === null ? "partial" : "complete", end: stated, tileParts };
  return { ...judgeByTail(window, offset, limit, warnings), tileParts };
}
