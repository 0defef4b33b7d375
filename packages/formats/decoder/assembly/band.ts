// A sub-band as a source of rows. One row of code-blocks is decoded and dequantised (Annex E) when its turn comes,
// so only that much of the band is ever in memory.
import { allocateRows, pitchOf } from "./arena";
import { Block, decodeBlock } from "./bit-planes";
import { CELL_SIZE, CENTER, Cell, coefficientAt, PLACES, stripeAt } from "./cells";
import { selectBand } from "./contexts";

@unmanaged
export class Band {
  width: i32;
  /** 0 to 3 for LL, HL, LH and HH. */
  kind: i32;
  style: i32;
  /** The quantisation step. 0 for the reversible wavelet, whose samples are integers and not floats. */
  step: f32;
  roiShift: i32;
  /** The blocks that are yet to be decoded, in raster order. */
  blocks: Block | null;
  /** The next row to give. */
  y: i32;
  /** The rows of the blocks in hand, from `stripTop` to before `stripEnd`. */
  strip: usize;
  stripTop: i32;
  stripEnd: i32;
  /** How many rows `strip` has room for. */
  stripRoom: i32;
}

/** Stands for every row that has no data. */
export let zeroRow: usize = 0;

export function allocateZeroRow(width: i32): void {
  zeroRow = allocateRows(width, 1);
  memory.fill(zeroRow, 0, pitchOf(width));
}

/** Takes four coefficients out of the cells, leaving zeros, and gives their values. */
function takeColumn(at: usize, step: f32, roiShift: i32): v128 {
  const coded = v128.load(at);
  v128.store(at, i32x4.splat(0));
  let doubled = i32x4.shr_u(i32x4.shl(coded, 1), 1);
  const sign = v128.xor(coded, doubled);
  if (roiShift) {
    // What has bits above the shift lies in the region of interest, and was scaled up (H.1).
    const scaled = i32x4.shr_u(doubled, roiShift);
    doubled = v128.bitselect(scaled, doubled, i32x4.gt_s(scaled, i32x4.splat(1)));
  }
  if (step !== 0) return v128.or(f32x4.mul(f32x4.convert_i32x4_s(doubled), f32x4.splat(step * 0.5)), sign);
  const minus = i32x4.shr_s(sign, 31);
  return i32x4.sub(v128.xor(i32x4.shr_u(doubled, 1), minus), minus);
}

/** Moves four columns of a cell into four rows. */
function moveSquare(from: usize, to: usize, pitch: usize, step: f32, roiShift: i32): void {
  const a = takeColumn(from, step, roiShift);
  const b = takeColumn(from + 24, step, roiShift);
  const c = takeColumn(from + 48, step, roiShift);
  const d = takeColumn(from + 72, step, roiShift);
  const upperLeft = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
  const upperRight = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
  const lowerLeft = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
  const lowerRight = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<u64>(upperLeft, upperRight, 0, 2));
  v128.store(to + pitch, v128.shuffle<u64>(upperLeft, upperRight, 1, 3));
  v128.store(to + 2 * pitch, v128.shuffle<u64>(lowerLeft, lowerRight, 0, 2));
  v128.store(to + 3 * pitch, v128.shuffle<u64>(lowerLeft, lowerRight, 1, 3));
}

/** Moves a decoded block into the strip. Whole cells are written, so zeros may spill to its right and below it. */
function moveBlock(band: Band, block: Block): void {
  const pitch = pitchOf(band.width);
  const step = band.step;
  const roiShift = band.roiShift;
  for (let y = 0; y < block.height; y += 4) {
    let to = band.strip + usize(y) * pitch + usize(block.x) * 4;
    for (let x = 0, at = stripeAt(y >> 2); x < block.width; x += 8, at += CELL_SIZE, to += 32) {
      const cell = changetype<Cell>(at);
      if (((cell.significant >> CENTER) & PLACES) === 0) continue;
      moveSquare(coefficientAt(cell, 0), to, pitch, step, roiShift);
      moveSquare(coefficientAt(cell, 24), to + 16, pitch, step, roiShift);
    }
  }
}

function decodeStrip(band: Band, first: Block): void {
  const rows = (first.height + 3) & ~3;
  if (rows > band.stripRoom) {
    band.strip = allocateRows(band.width, rows);
    band.stripRoom = rows;
  }
  band.stripTop = first.y;
  band.stripEnd = first.y + first.height;
  memory.fill(band.strip, 0, pitchOf(band.width) * usize(first.height));
  selectBand(band.kind);
  for (let block: Block | null = first; block && block.y === first.y; block = block.next) {
    decodeBlock(block, band.style);
    moveBlock(band, block);
    band.blocks = block.next;
  }
}

/** The next row of a band, good until the next call. Only its margins may be written to. */
export function nextBandRow(band: Band): usize {
  const y = band.y++;
  const block = band.blocks;
  if (block && block.y === y) decodeStrip(band, block);
  return y < band.stripEnd ? band.strip + usize(y - band.stripTop) * pitchOf(band.width) : zeroRow;
}
