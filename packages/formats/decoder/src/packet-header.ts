// What a packet says of each code-block in its precinct (B.10).

import type { Chunk, CodeBlock } from "./band.ts";
import type { HeaderBits } from "./header-bits.ts";
import { BYPASS, TERMINATE_EACH_PASS } from "./parameters.ts";
import { type BlockGrid, blockArea, makeGrids, type Precinct } from "./precinct.ts";

/** With bypass, the first ten passes are one segment. Then two raw passes and one coded pass take turns (table D.9). */
const FIRST_RAW_PASS = 10;

/** How far a block may outgrow the bit planes of its band before its header is taken for noise. */
const SPARE_PLANES = 2;

/** Table B.4. */
function readPassCount(bits: HeaderBits): number {
  if (bits.bit() === 0) return 1;
  if (bits.bit() === 0) return 2;
  const few = bits.bits(2);
  if (few < 3) return 3 + few;
  const more = bits.bits(5);
  return more < 31 ? 6 + more : 37 + bits.bits(7);
}

/** The passes from this one to the end of its codeword segment. */
function leftInSegment(pass: number, style: number): number {
  if (style & TERMINATE_EACH_PASS) return 1;
  if (!(style & BYPASS)) return 1000;
  if (pass < FIRST_RAW_PASS) return FIRST_RAW_PASS - pass;
  return (pass - FIRST_RAW_PASS) % 3 === 0 ? 2 : 1;
}

/** Reads the passes and lengths of an included block. Gives `false` where they cannot be true. */
function readChunks(bits: HeaderBits, block: CodeBlock, style: number, chunks: Chunk[]): boolean {
  const end = block.passes + readPassCount(bits);
  while (bits.bit() === 1) block.lengthBits++;
  if (block.lengthBits > 32 || end > 3 * (block.band.planes + SPARE_PLANES)) return false;
  while (block.passes < end) {
    const passes = Math.min(end - block.passes, leftInSegment(block.passes, style));
    const continues = block.passes > 0 && leftInSegment(block.passes - 1, style) > 1;
    chunks.push({ block, start: 0, length: bits.bits(block.lengthBits + 31 - Math.clz32(passes)), passes, continues });
    block.passes += passes;
  }
  return true;
}

/** Reads whether a block that has had no data has some now, and makes it if so. */
function readNewBlock(bits: HeaderBits, precinct: Precinct, grid: BlockGrid, x: number, y: number): CodeBlock | null {
  if (grid.inclusion.read(bits, x, y, precinct.nextLayer + 1) > precinct.nextLayer) return null;
  const { band } = grid;
  const area = blockArea(precinct, grid, x, y);
  const planes = band.planes - grid.zeroPlanes.read(bits, x, y, band.planes);
  return { band, area, planes, lengthBits: 3, passes: 0, wholePasses: 0, chunks: [] };
}

/** The chunks of a precinct's next packet, without their `start`. `null` where the header is damaged or cut short. */
export function readPacketHeader(bits: HeaderBits, precinct: Precinct): Chunk[] | null {
  const chunks: Chunk[] = [];
  if (bits.bit() === 1) {
    precinct.grids ??= makeGrids(precinct);
    for (const grid of precinct.grids) {
      const { cells, blocks } = grid;
      for (let y = 0, index = 0; y < cells.y1 - cells.y0; y++) {
        for (let x = 0; x < cells.x1 - cells.x0; x++, index++) {
          const known = blocks[index];
          const block = known ? bits.bit() === 1 && known : readNewBlock(bits, precinct, grid, x, y);
          if (!block) continue;
          blocks[index] = block;
          if (!readChunks(bits, block, precinct.blockStyle, chunks)) return null;
        }
      }
    }
  }
  bits.endHeader();
  return bits.at > bits.end ? null : chunks;
}
