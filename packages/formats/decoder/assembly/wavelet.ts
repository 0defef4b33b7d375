// The inverse wavelet transform (F.3), row by row. Each resolution draws rows from the one below it and from its
// own three bands, and keeps the last eight, so the work stays in the processor's cache at any size of picture.
import { Band, nextBandRow, zeroRow } from "./band";
import { synthesizeRow53, synthesizeRow97 } from "./lifting";
import { liftAbove, mirror, Ring, ringRow } from "./ring";

@unmanaged
export class Resolution extends Ring {
  /** `null` for the lowest, which is just its LL band. */
  lower: Resolution | null;
  ll: Band;
  hl: Band;
  lh: Band;
  hh: Band;
  /** 1 where the first column or row has an odd coordinate, and so is a high-pass one. */
  oddX: i32;
  oddY: i32;
  /** The next row to draw into the ring. It runs on past the height until the last rows are finished. */
  drawn: i32;
  /** The rows before this one have had every lifting step. */
  finished: i32;
  /** The next row to give. */
  y: i32;
}

/** Fills a position outside a row. `low` and `high` hold its even and odd coordinates. */
function extend(low: usize, high: usize, index: i32, width: i32, odd: i32): void {
  const half = (index + odd) & 1 ? high : low;
  store<u32>(half + ((index + odd) >> 1) * 4, load<u32>(half + ((mirror(index, width) + odd) >> 1) * 4));
}

/** A lone high-pass sample is twice the signal (F.3.6). For 9/7 the quantisation step sees to that. */
function halve(row: usize, width: i32): void {
  for (let at = row; at < row + width * 4; at += 4) store<i32>(at, load<i32>(at) / 2);
}

/** Puts row `y` in the ring, transformed horizontally. */
function drawRow(resolution: Resolution, lower: Resolution, y: i32): void {
  const isHigh = (y + resolution.oddY) & 1;
  let low = isHigh ? nextBandRow(resolution.lh) : nextRow(lower);
  const high = nextBandRow(isHigh ? resolution.hh : resolution.hl);
  const to = ringRow(resolution, y);
  const width = resolution.width;
  const odd = resolution.oddX;
  if (low === zeroRow && high === zeroRow) {
    for (let at = to; at < to + width * 4; at += 16) v128.store(at, i32x4.splat(0));
  } else if (width === 1) {
    store<u32>(to, load<u32>(odd ? high : low));
    if (odd && resolution.reversible) halve(to, 1);
  } else {
    low -= odd * 4;
    for (let distance = 1; distance <= 4; distance++) {
      extend(low, high, -distance, width, odd);
      extend(low, high, width - 1 + distance, width, odd);
    }
    const pairs = (width + odd + 1) >> 1;
    if (resolution.reversible) synthesizeRow53(low, high, to - odd * 4, pairs);
    else synthesizeRow97(low, high, to - odd * 4, pairs);
  }
}

/** The next row of a resolution, good until the next call. Only its margins may be written to. */
export function nextRow(resolution: Resolution): usize {
  const lower = resolution.lower;
  if (!lower) return nextBandRow(resolution.ll);
  const wanted = resolution.y++;
  if (resolution.height === 1) {
    drawRow(resolution, lower, 0);
    if (resolution.oddY && resolution.reversible) halve(resolution.rows, resolution.width);
    return resolution.rows;
  }
  const steps = resolution.reversible ? 2 : 4;
  while (resolution.finished <= wanted) {
    const y = resolution.drawn++;
    if (y < resolution.height) drawRow(resolution, lower, y);
    if (((y + resolution.oddY) & 1) === 0) continue;
    liftAbove(resolution, y, false);
    resolution.finished = y - steps + 2;
  }
  return ringRow(resolution, wanted);
}
