// A band and its code-blocks (B.5 and B.7).
import type { Area } from "./area.ts";

export interface Band {
  /** 0 to 3 for LL, HL, LH and HH: 1 for horizontal high-pass plus 2 for vertical. */
  kind: number;
  area: Area;
  /** Magnitude bits, with those of a region of interest. */
  planes: number;
  step: number;
  /** Those that packets have given data to, in no order. */
  blocks: CodeBlock[];
}

/** The bytes that one packet gives to one codeword segment of a code-block. */
export interface Chunk {
  block: CodeBlock;
  start: number;
  length: number;
  passes: number;
  /** Whether it goes on with the segment of the chunk before it. */
  continues: boolean;
}

export interface CodeBlock {
  band: Band;
  area: Area;
  /** The bit planes from its first coded one down. */
  planes: number;
  /** Lblock of B.10.7.1. */
  lengthBits: number;
  /** The passes that packet headers have announced. */
  passes: number;
  /** The passes whose bytes are all in `chunks`. */
  wholePasses: number;
  chunks: Chunk[];
}
