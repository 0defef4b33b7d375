// Turns the samples of a code-block into the bit masks of its cells, eight samples at a time.
import { CELL_SIZE, CENTER, Cell, publish, stripeAt } from "../../decoder/assembly/cells";
import { CELL_SAMPLES_SIZE } from "./band";
import { Block } from "./block";

function magnitudesAt(at: usize): v128 {
  return v128.and(v128.load(at), i16x8.splat(i16.MAX_VALUE));
}

function anyOfCell(at: usize): v128 {
  return v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48)));
}

function bitOfRow(at: usize, bit: i32, row: i32): v128 {
  return i16x8.shl(i16x8.shr_u(i16x8.shl(v128.load(at + 16 * row), 15 - bit), 15), row);
}

/** One bit of each sample of a cell, by place. Two multiplications move the columns six bits apart. */
function maskOf(at: usize, bit: i32): u64 {
  const upper = v128.or(bitOfRow(at, bit, 0), bitOfRow(at, bit, 1));
  const columns = v128.or(upper, v128.or(bitOfRow(at, bit, 2), bitOfRow(at, bit, 3)));
  const pairs = i32x4.dot_i16x8_s(columns, i32x4.splat(0x0040_0001));
  const halves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(pairs, pairs), i32x4.splat(0x1000_0001));
  return u64(i32x4.extract_lane(halves, 0)) | (u64(i32x4.extract_lane(halves, 1)) << 24);
}

function stripeSize(block: Block): usize {
  return usize((block.width + 7) >> 3) * CELL_SAMPLES_SIZE;
}

function stripeSamples(block: Block, stripe: i32): usize {
  return block.samples + usize(stripe) * block.band.pitch;
}

/** How many bits the largest magnitude has. */
export function magnitudeBits(block: Block): i32 {
  let any = i16x8.splat(0);
  for (let stripe = 0; stripe * 4 < block.height; stripe++) {
    for (let at = stripeSamples(block, stripe), end = at + stripeSize(block); at < end; at += CELL_SAMPLES_SIZE) {
      any = v128.or(any, anyOfCell(at));
    }
  }
  const four = i64x2.extract_lane(any, 0) | i64x2.extract_lane(any, 1);
  const two = i32(four | (four >> 32));
  return 32 - clz((two | (two >> 16)) & 0x7fff);
}

/** Gives the cells every sign at once. A context takes no notice of a sign until its sample is significant. */
export function loadSigns(block: Block): void {
  for (let stripe = 0; stripe * 4 < block.height; stripe++) {
    let cell = stripeAt(stripe);
    for (let at = stripeSamples(block, stripe), end = at + stripeSize(block); at < end; at += CELL_SAMPLES_SIZE) {
      publish(changetype<Cell>(cell), 0, changetype<Cell>(cell).negative | (maskOf(at, 15) << CENTER));
      cell += CELL_SIZE;
    }
  }
}

function total(lanes: v128): f32 {
  const pair = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1);
  return f32(i32(pair) + i32(pair >> 32));
}

/**
 * The share of the samples in the top three bit planes that are repeated in the cell to their right or the one below.
 * It is near 0 in a photograph, and near 1 for straight lines and tiled patterns.
 */
export function repeatedShare(block: Block): f32 {
  const least = i16x8.shl(i16x8.splat(1), block.band.fraction + max(0, block.planes - 3));
  const stripes = (block.height + 3) >> 2;
  let large = i16x8.splat(0);
  let repeated = large;
  // Every other stripe tells as much as all of them.
  for (let stripe = 0; stripe + 1 < stripes; stripe += 2) {
    const end = stripeSamples(block, stripe) + stripeSize(block) - CELL_SAMPLES_SIZE;
    for (let at = stripeSamples(block, stripe); at < end; at += 16) {
      const magnitudes = magnitudesAt(at);
      const isLarge = i16x8.ge_s(magnitudes, least);
      const across = i16x8.eq(magnitudes, magnitudesAt(at + CELL_SAMPLES_SIZE));
      const down = i16x8.eq(magnitudes, magnitudesAt(at + block.band.pitch));
      large = i16x8.sub(large, isLarge);
      repeated = i16x8.sub(repeated, v128.and(isLarge, v128.or(across, down)));
    }
  }
  return total(i32x4.extadd_pairwise_i16x8_u(repeated)) / (total(i32x4.extadd_pairwise_i16x8_u(large)) + 1);
}

/**
 * Gives the cells one bit of the magnitudes, and works out what coding it will gain. A decoder puts a sample in the
 * middle of what it may still be, so the gain is linear in the samples, and two sums give it.
 */
export function loadPlane(block: Block, bit: i32): void {
  const unit = i16x8.shl(i16x8.splat(1), bit);
  const below = v128.not(i16x8.shl(i16x8.splat(-2), bit));
  const fromHereUp = i16x8.sub(i16x8.splat(i16.MIN_VALUE), unit);
  let newSum = i32x4.splat(0);
  let oldErrors = newSum;
  let reachedCount = newSum;
  let oldCount = newSum;
  for (let stripe = 0; stripe * 4 < block.height; stripe++) {
    let cell = stripeAt(stripe);
    for (let at = stripeSamples(block, stripe), end = at + stripeSize(block); at < end; at += CELL_SAMPLES_SIZE) {
      changetype<Cell>(cell).ones = maskOf(at, bit);
      cell += CELL_SIZE;
      if (!v128.any_true(v128.and(anyOfCell(at), fromHereUp))) continue;
      for (let row = at; row < at + CELL_SAMPLES_SIZE; row += 16) {
        const magnitudes = magnitudesAt(row);
        const isOld = i16x8.gt_s(magnitudes, below);
        const hasReached = i16x8.ge_s(magnitudes, unit);
        // The masks are -1, so these sums are negative.
        newSum = i32x4.add(newSum, i32x4.dot_i16x8_s(magnitudes, v128.xor(hasReached, isOld)));
        oldErrors = i32x4.add(
          oldErrors,
          i32x4.dot_i16x8_s(i16x8.abs(i16x8.sub(v128.and(magnitudes, below), unit)), isOld),
        );
        reachedCount = i16x8.sub(reachedCount, hasReached);
        oldCount = i16x8.sub(oldCount, isOld);
      }
    }
  }
  const old = total(i32x4.extadd_pairwise_i16x8_u(oldCount));
  const fresh = max<f32>(1, total(i32x4.extadd_pairwise_i16x8_u(reachedCount)) - old);
  const size = f32(1 << bit);
  const weight = block.band.weight * size;
  // A quantised magnitude was rounded down, by a half on average. The last plane of an integer leaves no error.
  const isExact = bit === 0 && block.band.factor === 0;
  const mean = -total(newSum) / fresh + (block.band.factor === 0 ? 0 : 0.5);
  block.gainPerSample = weight * (isExact ? 1 : 3 * mean - 2.25 * size);
  block.refinementGain = weight * (-total(oldErrors) - (isExact ? 0 : 0.25 * size * old));
}
