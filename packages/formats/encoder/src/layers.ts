// Rate control (J.14): each layer takes the best cuts that are left, as many as its budget has room for.
import { forEachPacket, type Precinct, type Tile } from "@gridlens/decoder/internal";
import { type Cut, withoutCut } from "./blocks.ts";
import { HeaderWriter } from "./header-writer.ts";
import type { GridWriter } from "./packet-header.ts";

/** Writes the header of a packet that brings a precinct up to the cuts before `end`. Tells whether it has a body. */
function writeHeader(out: HeaderWriter, grids: GridWriter[], layer: number, end: number): boolean {
  let adds = false;
  for (const grid of grids) adds = grid.plan(layer, end) || adds;
  if (out.bit(Number(adds))) for (const grid of grids) grid.write(out, layer);
  out.endHeader();
  return adds;
}

/**
 * The most cuts, from `least` up, whose bodies and headers fit in `room`. `bodies` has the running total of the former.
 * Headers cost time to measure and change little, so each guess supposes that they stay as at the guess before.
 */
function mostThatFit(bodies: number[], least: number, room: number, measureHeaders: (end: number) => number): number {
  let [fits, fails, headers] = [least, bodies.length, 0];
  while (fails - fits > 1) {
    let guess = fits + 1;
    if ((bodies[guess] ?? 0) > room) break;
    while (guess + 1 < fails && (bodies[guess + 1] ?? 0) + headers <= room) guess++;
    headers = measureHeaders(guess);
    if ((bodies[guess] ?? 0) + headers <= room) fits = guess;
    else fails = guess;
  }
  return fits;
}

function runningTotals(cuts: Cut[]): number[] {
  const bodies = [0];
  for (const { added } of cuts) bodies.push((bodies.at(-1) ?? 0) + added);
  return bodies;
}

/** The share of the budget that may go unused because the next cut is too large, and how many such are passed over. */
const SPARE_SHARE = 0.01;
const MOST_PASSED_OVER = 8;

/** The packets of a tile, in pieces. `rooms` has the bytes that they may take up to the end of each layer. */
export function writePackets(
  tile: Tile,
  precincts: Map<Precinct, GridWriter[]>,
  cuts: Cut[],
  rooms: number[],
  memory: Uint8Array,
): Uint8Array[] {
  let [ranking, bodies] = [cuts, runningTotals(cuts)];
  const pieces: Uint8Array[] = [];
  let [layer, end, headerBytes] = [-1, 0, 0];

  const measureHeaders = (guess: number): number => {
    const out = new HeaderWriter();
    for (const grids of precincts.values()) writeHeader(out, grids, layer, guess);
    return out.bytes.length;
  };

  const sizeLayer = (): void => {
    const room = (rooms[layer] ?? 0) - headerBytes;
    end = mostThatFit(bodies, end, room, measureHeaders);
    // A cut that misses one layer comes in the next. One that misses the last leaves its room to smaller ones.
    for (let passedOver = 0; layer === rooms.length - 1 && passedOver < MOST_PASSED_OVER; passedOver++) {
      const next = ranking[end];
      if (!next || room - (bodies[end] ?? 0) - measureHeaders(end) <= SPARE_SHARE * room) return;
      ranking = withoutCut(ranking, next);
      bodies = runningTotals(ranking);
      end = mostThatFit(bodies, end, room, measureHeaders);
    }
  };

  // The progression is by layer, so a layer is sized when its first packet is due.
  forEachPacket([...precincts.keys()], tile.volumes, tile.layers, (precinct) => {
    if (precinct.nextLayer > layer) {
      layer = precinct.nextLayer;
      sizeLayer();
    }
    const grids = precincts.get(precinct) ?? [];
    const out = new HeaderWriter();
    const hasBody = writeHeader(out, grids, layer, end);
    pieces.push(new Uint8Array(out.bytes));
    headerBytes += out.bytes.length;
    if (hasBody) for (const grid of grids) grid.keep(memory, pieces);
    return true;
  });
  return pieces;
}
