// The state of a code-block while it is coded. A cell is eight columns of one stripe, and each of its flags is one
// 64-bit mask: six bits for each of ten columns, which is the cell with a border of the samples around it.
//
//    0 |  6 12 .. 48 | 54
//   ---+-------------+---      Counting the bits upwards is the scan order of D.1, so a pass goes from one
//    1 |  7 13 .. 49 | 55      sample that it must code straight to the next.
//    : |  :  :     : |  :
//    4 | 10 16 .. 52 | 58      The "place" of a sample is the bit of its upper left neighbour. A mask shifted
//   ---+-------------+---      down by the place has the sample at bit 7 and its neighbours around that.
//    5 | 11 17 .. 53 | 59

@unmanaged
export class Cell {
  /** With the border. */
  significant: u64;
  /** With the border. */
  negative: u64;
  /** By place: the samples that this bit plane's significance pass has coded. */
  visited: u64;
  /** By place: the samples that have been refined before. */
  refined: u64;
  /** By place: the samples that lie in the code-block and are not significant yet. */
  open: u64;
  /** By place, and for the encoder alone: the samples that have a 1 in this bit plane. */
  ones: u64;
}

export const CELL_SIZE: usize = 48;
/** From a sample's place to its own bit. */
export const CENTER: u64 = 7;
/** The places of the top row. */
export const COLUMN_TOPS: u64 = 0x041041041041;
/** The places of all 32 samples. */
export const PLACES: u64 = COLUMN_TOPS * 15;

/** A block of 4 by 1,024 samples has the most, counting the spare cells around it that take the border's updates. */
const MAX_CELLS: i32 = 2 * 258 + 2;
const CELLS: usize = memory.data(MAX_CELLS * i32(CELL_SIZE), 64);
/** A sign bit and a magnitude with one fractional bit, for each place of each cell. Zero between code-blocks. */
const COEFFICIENTS: usize = memory.data(MAX_CELLS * i32(CELL_SIZE) * 4, 64);

/** The bytes from a cell to the one below it. */
let pitch: usize = 0;
/** The rows that the stripe above may see: none with vertically causal contexts (D.7). */
let seenFromAbove: u64 = 0;

/** The address of the first cell of a stripe. */
export function stripeAt(stripe: i32): usize {
  return CELLS + usize(stripe + 1) * pitch + CELL_SIZE;
}

export function coefficientAt(cell: Cell, place: u64): usize {
  return (changetype<usize>(cell) + usize(place)) * 4 + (COEFFICIENTS - CELLS * 4);
}

/** Sets up the cells for a code-block in which nothing is significant. */
export function clearCells(width: i32, height: i32, causal: bool): void {
  pitch = usize(((width + 7) >> 3) + 1) * CELL_SIZE;
  seenFromAbove = causal ? 0 : COLUMN_TOPS << CENTER;
  for (let y = 0; y < height; y += 4) {
    const rows = COLUMN_TOPS * ((1 << u64(min(height - y, 4))) - 1);
    for (let x = 0, at = stripeAt(y >> 2); x < width; x += 8, at += CELL_SIZE) {
      v128.store(at, i64x2.splat(0));
      v128.store(at, i64x2.splat(0), 16);
      changetype<Cell>(at).open = rows & ((1 << u64(6 * min(width - x, 8))) - 1);
    }
  }
}

/** The places of the samples that have a neighbour in `mask`. Places outside the cell are left to the caller. */
export function nextTo(mask: u64): u64 {
  const aboveOrBelow = mask | (mask >> 2);
  const column = aboveOrBelow | (mask >> 1);
  return column | (aboveOrBelow >> 6) | (column >> 12);
}

/** The top places of the columns in which, and around which, `mask` has nothing. */
export function columnsClearOf(mask: u64): u64 {
  const across = mask | (mask >> 6) | (mask >> 12);
  const three = across | (across >> 1) | (across >> 2);
  return ~(three | (three >> 3)) & COLUMN_TOPS;
}

/** From a place, those of the neighbours that the scan has yet to reach. */
export const LATER_NEIGHBORS: u64 = 0b1110_0010;

/** The places that the refinement pass codes: those that were significant before this bit plane. */
export function refinable(cell: Cell): u64 {
  return (cell.significant >> CENTER) & PLACES & ~cell.visited;
}

function merge(at: usize, masks: v128): void {
  v128.store(at, v128.or(v128.load(at), masks));
}

/** Gives the first and last column of two masks to the cells on either side. */
function mergeBeside(at: usize, masks: v128): void {
  merge(at - CELL_SIZE, i64x2.shl(masks, 48));
  merge(at + CELL_SIZE, i64x2.shr_u(masks, 48));
}

/** Stores a cell's significance and signs, and copies its edges into the borders of the eight cells around it. */
export function publish(cell: Cell, significant: u64, negative: u64): void {
  const at = changetype<usize>(cell);
  const masks = i64x2(significant, negative);
  v128.store(at, masks);
  // The shift to the left leaves a part of the second column in bits 60 to 63, where no place looks.
  mergeBeside(at, v128.and(masks, i64x2.splat(PLACES << CENTER)));
  const top = i64x2.shl(v128.and(masks, i64x2.splat(seenFromAbove)), 4);
  merge(at - pitch, top);
  mergeBeside(at - pitch, top);
  const bottom = i64x2.shr_u(v128.and(masks, i64x2.splat(COLUMN_TOPS << (CENTER + 3))), 4);
  merge(at + pitch, bottom);
  mergeBeside(at + pitch, bottom);
}
