// Decodes one code-block: its passes in order, from the highest bit plane down (Annex D).
import { advance, bitsTaken, decide, startCoder } from "./arithmetic-decoder";
import { CELL_SIZE, Cell, clearCells, coefficientAt, stripeAt } from "./cells";
import { resetContexts, UNIFORM } from "./contexts";
import { cleanupPass, refinementPass, significancePass } from "./passes";
import { stateOf } from "./probabilities";
import { rawRefinementPass, rawSignificancePass } from "./raw-passes";
import { Chunk, loadSegment, segmentBits } from "./segment";

/** A code-block that has data. Its place is within its band. */
@unmanaged
export class Block {
  next: Block | null;
  chunks: Chunk | null;
  x: i32;
  y: i32;
  width: i32;
  height: i32;
  /** The bit planes from its first coded one down. */
  planes: i32;
  /** The passes whose bytes are known to be all there. Any more were cut short. */
  wholePasses: i32;
}

// Table A.19.
const BYPASS = 1;
const RESET = 2;
const CAUSAL = 8;
const SEGMENTATION_SYMBOLS = 32;

const SIGNIFICANCE = 0;
const REFINEMENT = 1;
const CLEANUP = 2;
const FIRST_RAW_PASS = 10;

/** Stands for a count of stripes that has no end. */
const ALL = -1;

/** Whether a block has had a wrong segmentation symbol, or more passes than its bit planes allow. The caller clears it. */
export let damageSeen = false;

export function forgetDamage(): void {
  damageSeen = false;
}

/** Runs the passes, for at most `limit` stripes in all. Gives `ALL`, or how many of them could be trusted. */
function runPasses(block: Block, style: i32, limit: i32): i32 {
  clearCells(block.width, block.height, (style & CAUSAL) !== 0);
  resetContexts();
  const stripes = (block.height + 3) >> 2;
  const stripeSize = usize((block.width + 7) >> 3) * CELL_SIZE;
  let coder: u64 = 0;
  let pass = 0;
  let done = 0;
  let next = block.chunks;
  while (next) {
    const chunk: Chunk = next;
    next = chunk.next;
    for (let i = 0; i < chunk.passes; i++, pass++) {
      if (pass >= 3 * block.planes - 2) {
        damageSeen = true;
        return ALL;
      }
      const kind = (pass + 2) % 3;
      const half = u32(1) << (block.planes - 1 - (pass + 2) / 3);
      const raw = (style & BYPASS) !== 0 && pass >= FIRST_RAW_PASS && kind !== CLEANUP;
      if (i === 0 && !chunk.continues) {
        loadSegment(chunk, raw);
        coder = raw ? 0 : startCoder();
      }
      for (let stripe = 0; stripe < stripes; stripe++, done++) {
        if (done === limit) return ALL;
        const first = stripeAt(stripe);
        const end = first + stripeSize;
        if (kind === CLEANUP) coder = cleanupPass(coder, first, end, half);
        else if (raw && kind === SIGNIFICANCE) coder = rawSignificancePass(coder, first, end, half);
        else if (raw && kind === REFINEMENT) coder = rawRefinementPass(coder, first, end, half);
        else if (kind === SIGNIFICANCE) coder = significancePass(coder, first, end, half);
        else coder = refinementPass(coder, first, end, half);
        if (pass >= block.wholePasses && (raw ? i32(coder) : bitsTaken(coder)) > segmentBits) return done;
      }
      if (kind === CLEANUP && style & SEGMENTATION_SYMBOLS) {
        let symbol: u32 = 0;
        for (let bit = 0; bit < 4; bit++) {
          symbol = 2 * symbol + (decide(coder, stateOf(UNIFORM)) >>> 31);
          coder = advance(coder, UNIFORM, stateOf(UNIFORM));
        }
        // OpenJPEG can end a layer a little early, which spoils the symbol and nothing else.
        if (symbol !== 0b1010 && bitsTaken(coder) <= segmentBits) {
          damageSeen = true;
          return max(0, done - 3 * stripes);
        }
      }
      if (style & RESET) resetContexts();
    }
  }
  return ALL;
}

/**
 * Leaves the coefficients of a code-block in the cells. A packet does not say where each pass ends, so a block that
 * is cut short is decoded until it runs out of bits, and then again as far as the last stripe before that.
 */
export function decodeBlock(block: Block, style: i32): void {
  const trusted = runPasses(block, style, ALL);
  if (trusted === ALL) return;
  const first = coefficientAt(changetype<Cell>(stripeAt(0)), 0);
  memory.fill(first, 0, coefficientAt(changetype<Cell>(stripeAt((block.height + 3) >> 2)), 0) - first);
  runPasses(block, style, trusted);
}
