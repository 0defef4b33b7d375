// Has the kernel code the code-blocks, as far as the byte budget can use them.
import { type Band, type BlockGrid, blockArea, type Precinct } from "@gridlens/decoder/internal";
import type { Kernel } from "./kernel.ts";

/** How far into a block's code a layer goes. */
export interface Extent {
  passes: number;
  length: number;
}

/** A point at which a block's code is worth cutting. */
export interface Cut extends Extent {
  /** The bytes since the block's cut before. */
  added: number;
  /** The error that each of their bits takes away. It falls from one cut of a block to the next. */
  slope: number;
  /** Its place among the cuts of all blocks, best first. */
  rank: number;
  block: Block;
}

export interface Block {
  /** Its column and row in its grid. */
  x: number;
  y: number;
  /** The kernel's name for it. */
  address: number;
  /** The bit planes from its first coded one down. */
  planes: number;
  /** Where its bytes are in the kernel's memory. */
  code: number;
  cuts: Cut[];
}

/** The blocks of a grid, in raster order. */
export function addBlocks(kernel: Kernel, bands: Map<Band, number>, precinct: Precinct, grid: BlockGrid): Block[] {
  const { band, cells } = grid;
  const blocks: Block[] = [];
  for (let y = 0; y < cells.y1 - cells.y0; y++) {
    for (let x = 0; x < cells.x1 - cells.x0; x++) {
      const { x0, y0, x1, y1 } = blockArea(precinct, grid, x, y);
      const address = kernel.addBlock(bands.get(band) ?? 0, x0, y0, x1 - x0, y1 - y0);
      blocks.push({ x, y, address, planes: kernel.planesOf(address), code: 0, cuts: [] });
    }
  }
  return blocks;
}

/** The least and the most by which one round lowers the slope. A bit plane is a factor of 4. */
const SMALLEST_STEP = 1.05;
const LARGEST_STEP = 16;

/** Lowers the slope that a pass must promise, round by round, until the passes that kept the promise fill the budget. */
function codeBestPasses(kernel: Kernel, budget: number): void {
  let slope = budget === Infinity ? 0 : kernel.bestPromise();
  while (kernel.bestPromise() >= 0) {
    const bytes = kernel.codeBlocks(slope);
    if (bytes >= budget) return;
    // Bytes seldom grow faster than the slope falls, so this step seldom goes too far.
    slope /= Math.min(LARGEST_STEP, Math.max(SMALLEST_STEP, budget / bytes));
  }
}

/** Gives the blocks their code and cuts, and returns all the cuts by rank. */
export function codeBlocks(kernel: Kernel, blocks: Block[], budget: number): Cut[] {
  codeBestPasses(kernel, budget);
  const cuts: Cut[] = [];
  for (const block of blocks) {
    const { address } = block;
    const count = kernel.finishBlock(address);
    block.code = kernel.codeOf(address);
    for (let index = 0, before = 0; index < count; index++) {
      const [passes, length] = [kernel.cutPasses(address, index), kernel.cutLength(address, index)];
      const cut = { passes, length, added: length - before, slope: kernel.cutSlope(address, index), rank: 0, block };
      block.cuts.push(cut);
      cuts.push(cut);
      before = length;
    }
  }
  return ranked(cuts.sort((a, b) => b.slope - a.slope));
}

function ranked(cuts: Cut[]): Cut[] {
  cuts.forEach((cut, rank) => {
    cut.rank = rank;
  });
  return cuts;
}

/** Takes a cut out of the ranking, with the later ones of its block. */
export function withoutCut(cuts: Cut[], { block, rank }: Cut): Cut[] {
  block.cuts = block.cuts.filter((cut) => cut.rank < rank);
  return ranked(cuts.filter((cut) => cut.block !== block || cut.rank < rank));
}
