// Codes a code-block from its highest bit plane down (Annex D), for as long as its passes promise to be worth their
// bytes. It can then wait, and go on where it stopped, so that few passes are coded only to be left out.
import { allocate, release } from "../../decoder/assembly/arena";
import { CELL_SIZE, clearCells, stripeAt } from "../../decoder/assembly/cells";
import { resetContexts, selectBand } from "../../decoder/assembly/contexts";
import { STATES, STATES_SIZE } from "../../decoder/assembly/probabilities";
import {
  bitsNeeded,
  bitsSpent,
  encodeDecisions,
  flushCoder,
  intervalOf,
  startBytes,
  WORDS,
  writeBytes,
} from "./arithmetic-encoder";
import { addCut, Block, cutAt, passCount } from "./block";
import { loadPlane, loadSigns, repeatedShare } from "./masks";
import { cleanupPass, found, refinementPass, resetFound, significancePass } from "./passes";

const SIGNIFICANCE = 0;
const REFINEMENT = 1;
const CLEANUP = 2;

/** The decisions of one pass: at most ten for a column of four samples. */
const DECISIONS: usize = memory.data(1024 * 10 + 16, 16);

/** For each kind of pass, a slope that it seldom exceeds, in squares of its bit plane's weight for each bit. */
const HOPES: usize = memory.data<f32>([0.7, 0.35, 0.4]);

function kindOfNext(block: Block): i32 {
  return (block.passes + 2) % 3;
}

/** The bit of the magnitudes that the next pass codes. */
function bitOfNext(block: Block): i32 {
  return block.band.fraction + block.planes - 1 - (block.passes + 2) / 3;
}

/** What is left of a block's `regularity` after each pass that does not bear it out. */
const FADING: f32 = 0.9;

/** The `regularity` of a block whose samples all repeat. It is coded four bit planes further than grain is. */
const PATTERN_REGULARITY: f32 = 256;
/** Nothing is known of a block before its first pass, which costs little, so that one is coded early. */
const FIRST_PASS_REGULARITY: f32 = 16;

export function guessRegularity(block: Block): void {
  const share: f32 = block.planes > 0 ? repeatedShare(block) : 0;
  block.leastRegularity = 1 + PATTERN_REGULARITY * share * share;
  block.regularity = block.leastRegularity + FIRST_PASS_REGULARITY;
}

function usualSlopeOfNext(block: Block): f32 {
  return block.band.weight * f32(1 << (2 * bitOfNext(block))) * load<f32>(kindOfNext(block) * 4, HOPES);
}

/** The slope that the next pass may have. Negative where there is none. */
export function promiseOf(block: Block): f32 {
  return block.passes === passCount(block) ? -1 : usualSlopeOfNext(block) * block.regularity;
}

function codePass(block: Block): void {
  const kind = kindOfNext(block);
  if (kind === SIGNIFICANCE || block.passes === 0) loadPlane(block, bitOfNext(block));
  resetFound();
  let to = DECISIONS;
  for (let stripe = 0; stripe * 4 < block.height; stripe++) {
    const first = stripeAt(stripe);
    const end = first + usize((block.width + 7) >> 3) * CELL_SIZE;
    if (kind === CLEANUP) to = cleanupPass(to, first, end);
    else to = kind === REFINEMENT ? refinementPass(to, first, end) : significancePass(to, first, end);
  }
  const before = bitsSpent(block);
  encodeDecisions(block, DECISIONS, to);
  const gain = kind === REFINEMENT ? block.refinementGain : f32(found) * block.gainPerSample;
  const slope = gain / f32(bitsSpent(block) - before + 8);
  const faded = max(block.leastRegularity, block.passes > 0 ? block.regularity * FADING : 0);
  block.regularity = max(faded, slope / usualSlopeOfNext(block));
  block.gain += gain;
  block.passes++;
  // Decoders need not agree on what an integer is until its last pass, so that one is always kept.
  if (block.band.factor === 0 && block.passes === passCount(block))
    block.gain = max(block.gain, block.band.weight / 16);
  addCut(block, bitsSpent(block), intervalOf(block));
}

function cellsSize(block: Block): usize {
  return stripeAt((block.height + 3) >> 2) - stripeAt(0);
}

function resume(block: Block): void {
  selectBand(block.band.kind);
  clearCells(block.width, block.height, false);
  if (block.passes === 0) {
    resetContexts();
    loadSigns(block);
    return;
  }
  memory.copy(stripeAt(0), block.saved, cellsSize(block));
  memory.copy(STATES, block.saved + cellsSize(block), STATES_SIZE);
  memory.copy(WORDS, block.code, block.filled);
}

function suspend(block: Block): void {
  if (block.saved === 0) block.saved = allocate(cellsSize(block) + STATES_SIZE);
  memory.copy(block.saved, stripeAt(0), cellsSize(block));
  memory.copy(block.saved + cellsSize(block), STATES, STATES_SIZE);
  block.code = allocate(block.filled);
  memory.copy(block.code, WORDS, block.filled);
}

/** Turns the code in `WORDS` into the block's bytes, and gives each cut its length. */
function finish(block: Block): void {
  flushCoder(block);
  block.code = allocate(block.filled + block.filled / 8 + 16);
  startBytes(block.code);
  let end = block.code;
  for (let index = 0; index < block.cutCount; index++) {
    const cut = cutAt(block, index);
    end = writeBytes(max(1, bitsNeeded(cut.bits, cut.interval)));
    cut.length = i32(end - block.code);
  }
  release(end);
}

/** Codes the passes that promise at least this slope. */
export function codeDownTo(block: Block, slope: f32): void {
  if (promiseOf(block) < slope) return;
  resume(block);
  while (promiseOf(block) >= slope) codePass(block);
  if (block.passes === passCount(block)) finish(block);
  else suspend(block);
}

/** Finishes a block that is waiting. */
export function stopCoding(block: Block): void {
  if (block.passes === 0 || block.passes === passCount(block)) return;
  memory.copy(WORDS, block.code, block.filled);
  finish(block);
}
