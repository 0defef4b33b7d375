// Sorts the marker segments of a file (Annex A) into a main header and tiles.
import { checkLimit, GridlensError, sourceOf } from "@gridlens/core";
import type { Jp2Box, MarkerSegment } from "@gridlens/j2c";
import { u8, u16, u32, walkCodestream } from "@gridlens/j2c/syntax";
import { emptyHeader, type Header, noteSegment } from "./header.ts";
import { type Image, readImage } from "./parameters.ts";

/** A range of the file. */
export interface Span {
  start: number;
  end: number;
}

/** What the tile-parts of one tile hold. */
export interface TileData {
  index: number;
  header: Header;
  /** The packets of each tile-part. */
  parts: Span[];
  /** The packet headers, where PPM or PPT keeps them apart from the packets. */
  packedHeaders: Uint8Array[];
}

export interface Codestream {
  bytes: Uint8Array;
  boxes: Jp2Box[];
  image: Image;
  main: Header;
  /** Those of which the file has a part. */
  tiles: TileData[];
  state: "complete" | "partial" | "damaged";
  /** Where the last segment of a header ends. */
  headersEnd: number;
  warnings: string[];
}

export function concatenate(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Takes the PPM or PPT segments out of a header, and joins them in the order of their indices (A.7.4). */
function takePacked(bytes: Uint8Array, header: Header): Uint8Array {
  const segments = header.packed.splice(0).sort((a, b) => u8(bytes, a.offset + 4) - u8(bytes, b.offset + 4));
  return concatenate(segments.map(({ offset, length }) => bytes.subarray(offset + 5, offset + length)));
}

function emptyTile(index: number): TileData {
  return { index, header: emptyHeader(), parts: [], packedHeaders: [] };
}

export function readCodestream(bytes: Uint8Array): Codestream {
  const markers: MarkerSegment[] = [];
  const { container, size, extent, warnings } = walkCodestream(sourceOf(bytes), markers);
  checkLimit("pixels", size.width * size.height, "pixels");
  checkLimit("samples", size.width * size.height * size.components, "samples");
  checkLimit("tiles", size.tiles, "tiles");
  const siz = markers.find(({ name }) => name === "SIZ");
  const image = siz && readImage(bytes, siz);

  const main = emptyHeader();
  const tiles = new Map<number, TileData>();
  let tile: TileData | undefined;
  let lastPart: Span | undefined;
  let mainPacked: Uint8Array | undefined;
  for (const segment of markers) {
    const { name, offset, length } = segment;
    if (name === "SOT") {
      const index = u16(bytes, offset + 4);
      tile = tiles.get(index) ?? emptyTile(index);
      tiles.set(index, tile);
      if (main.packed.length > 0) mainPacked = takePacked(bytes, main);
      if (mainPacked) {
        const end = 4 + u32(mainPacked, 0);
        tile.packedHeaders.push(mainPacked.subarray(4, end));
        mainPacked = mainPacked.subarray(end);
      }
    } else if (name === "SOD" && tile) {
      lastPart = { start: offset + 2, end: offset + Math.max(2, length) };
      tile.parts.push(lastPart);
      if (tile.header.packed.length > 0) tile.packedHeaders.push(takePacked(bytes, tile.header));
    } else {
      noteSegment(bytes, segment, tile?.header ?? main, size.components);
    }
  }

  if (!image || (tiles.size === 0 && extent.state === "partial" && !(main.scheme && main.quantization))) {
    const message = `the texture is cut short inside its header, after ${bytes.length} bytes`;
    throw new GridlensError("truncated", message, { offset: bytes.length });
  }
  const sent = tiles.size;
  if (sent === 0) tiles.set(0, emptyTile(0));
  // Some encoders state too short a length for the last tile-part. Its packets then run on to EOC.
  if (lastPart && markers.at(-1)?.name === "SOD" && extent.state !== "partial") {
    lastPart.end = Math.max(lastPart.end, Math.min(bytes.length, container.end ?? bytes.length));
  }
  const known = [...tiles.values()].filter(({ index }) => index < size.tiles);
  const stray = known.length < tiles.size;
  if (stray) warnings.push("a tile-part belongs to no tile of the picture");
  const missing = extent.state === "complete" && !stray ? size.tiles - sent : 0;
  if (missing > 0) warnings.push(`the file has no data for ${missing} of its ${size.tiles} tiles`);
  const last = markers.findLast(({ name }) => name !== "SOD" && name !== "EOC");
  const headersEnd = last ? last.offset + last.length : 0;
  const state = stray || missing > 0 ? "damaged" : extent.state;
  return { bytes, boxes: container.boxes, image, main, tiles: known, state, headersEnd, warnings };
}
