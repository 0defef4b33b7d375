// A code-block, and the points at which its code is worth cutting (J.14).
import { Coder } from "./arithmetic-encoder";
import { Band } from "./band";

/** The end of a coding pass that lies on the convex hull of rate and distortion. */
@unmanaged
export class Cut {
  passes: i32;
  /** As `bitsSpent` and `intervalOf` gave them. */
  bits: i32;
  interval: u32;
  /** The weighted squared error that each bit since the cut before takes away. */
  slope: f32;
  /** The bytes up to here, once the block is finished. */
  length: i32;
}

@unmanaged
export class Block extends Coder {
  next: Block;
  band: Band;
  samples: usize;
  width: i32;
  height: i32;
  /** The bit planes from its highest 1 down. */
  planes: i32;
  /** The passes that have been coded. */
  passes: i32;
  /** What the bit plane in hand takes from the error: by each sample that becomes significant, and by refinement. */
  gainPerSample: f32;
  refinementGain: f32;
  /** What the passes since the last cut have taken from the error. */
  gain: f32;
  /** How many times the usual slope its passes may have. Lettering and patterns cost far fewer bits than grain does. */
  regularity: f32;
  /** What its samples suggest, whatever its passes so far have shown. */
  leastRegularity: f32;
  cuts: usize;
  cutCount: i32;
  /** The contexts and cells, while the block waits for more passes. */
  saved: usize;
  /** Its code: words while it waits, and bytes once it is finished. */
  code: usize;
}

/** About what a packet header spends on a block's first passes. */
const HEADER_BITS = 16;

export function passCount(block: Block): i32 {
  return max(0, 3 * block.planes - 2);
}

export function cutAt(block: Block, index: i32): Cut {
  return changetype<Cut>(block.cuts + index * offsetof<Cut>());
}

function bitsBefore(block: Block, index: i32): i32 {
  return index > 0 ? cutAt(block, index - 1).bits : -HEADER_BITS;
}

/** Makes the end of the latest pass a cut if it has gained anything, and drops the cuts that it is better than. */
export function addCut(block: Block, bits: i32, interval: u32): void {
  let gain = block.gain;
  if (gain <= 0) return;
  let index = block.cutCount;
  for (; index > 0; index--) {
    const last = cutAt(block, index - 1);
    if (gain < last.slope * f32(bits - last.bits)) break;
    gain += last.slope * f32(last.bits - bitsBefore(block, index - 1));
  }
  const cut = cutAt(block, index);
  cut.passes = block.passes;
  cut.bits = bits;
  cut.interval = interval;
  cut.slope = gain / f32(bits - bitsBefore(block, index));
  block.cutCount = index + 1;
  block.gain = 0;
}

/** The bits up to the last cut that has at least this slope. */
export function bitsDownTo(block: Block, slope: f32): i32 {
  let index = block.cutCount;
  while (index > 0 && cutAt(block, index - 1).slope < slope) index--;
  return index > 0 ? bitsBefore(block, index) : 0;
}
