// Hands the bytes of a tile's packets (B.9) to its code-blocks, for as long as there are any.

import { Marker } from "@gridlens/j2c";
import type { Chunk } from "./band.ts";
import { concatenate, type Span } from "./codestream.ts";
import { HeaderBits } from "./header-bits.ts";
import { readPacketHeader } from "./packet-header.ts";
import { listPrecincts, type Precinct } from "./precinct.ts";
import { forEachPacket } from "./progression.ts";
import type { Tile } from "./tile.ts";

/** How the reading of a tile's packets went. */
export interface Reading {
  /** `whole` where it stopped between two packets, `cut` where the data ended inside one. */
  outcome: "whole" | "cut" | "damaged";
  /** Where it stopped. */
  end: number;
  /** The end of the last bytes that belong to a code-block. */
  codeEnd: number;
  /** The end of the last bytes that the picture needs. */
  usedEnd: number;
}

/** Gives a block its chunk, of which only `length` bytes are there. */
function keep(chunk: Chunk, start: number, length: number): void {
  const { block } = chunk;
  if (length === chunk.length) block.wholePasses += chunk.passes;
  chunk.start = start;
  chunk.length = length;
  if (block.chunks.length === 0) block.band.blocks.push(block);
  block.chunks.push(chunk);
}

function hasTooManyPasses({ block }: Chunk): boolean {
  return block.passes > 3 * block.planes - 2;
}

/**
 * Fills the bands of `tile` with the blocks that its picture at a discard level needs. A block with too many passes is
 * a sign of damage, but encoders also write one where a coefficient outgrows the guard bits. `trusting` reads past it.
 */
export function readPackets(
  bytes: Uint8Array,
  parts: Span[],
  packedHeaders: Uint8Array[],
  tile: Tile,
  { discard, trusting }: { discard: number; trusting: boolean },
): Reading {
  const body = new HeaderBits(bytes, 0);
  const packed = packedHeaders.length > 0 ? concatenate(packedHeaders) : null;
  const header = packed ? new HeaderBits(packed, packed.length) : body;
  const reading: Reading = { outcome: "whole", end: 0, codeEnd: 0, usedEnd: 0 };
  let nextPart = 0;

  const readPacket = (precinct: Precinct): boolean => {
    for (let part = parts[nextPart]; part && body.at >= body.end; part = parts[++nextPart]) {
      body.at = part.start;
      body.end = part.end;
    }
    if (header.at >= header.end) return false;
    body.skipMarker(Marker.SOP, 6);
    const chunks = readPacketHeader(header, precinct);
    if (!chunks || (!trusting && chunks.some(hasTooManyPasses))) {
      reading.outcome = header.at > header.end ? "cut" : "damaged";
      return false;
    }
    header.skipMarker(Marker.EPH, 2);

    for (const chunk of chunks) {
      const start = body.at;
      const length = Math.max(0, Math.min(chunk.length, body.end - start));
      const cut = length < chunk.length;
      body.at += length;
      reading.codeEnd = body.at;
      if (precinct.wanted && (length > 0 || !cut)) {
        keep(chunk, start, length);
        reading.usedEnd = Math.min(body.at, body.end);
      }
      if (cut) {
        reading.outcome = "cut";
        return false;
      }
    }
    return true;
  };

  forEachPacket(listPrecincts(tile, discard), tile.volumes, tile.layers, readPacket);
  reading.end = body.at;
  return reading;
}
