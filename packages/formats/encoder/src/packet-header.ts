// What a packet says of each code-block in one band of its precinct (B.10).
import type { BlockGrid, TagBits, TagTree } from "@gridlens/decoder/internal";
import type { Block, Extent } from "./blocks.ts";
import type { HeaderWriter } from "./header-writer.ts";

const NOTHING: Extent = { passes: 0, length: 0 };
/** Higher than any layer or bit plane. */
const NEVER = 1 << 20;

/** Writes a tag tree by answering the questions that its reader asks. */
class TagWriter implements TagBits {
  readonly #tree: TagTree;
  readonly #values: number[];
  /** The nodes as the packets that were kept have left them. */
  #kept: number[];
  #out: HeaderWriter | undefined;

  constructor(tree: TagTree) {
    this.#tree = tree;
    this.#values = tree.nodes.map(() => NEVER);
    this.#kept = tree.nodes.slice();
  }

  clear(): void {
    this.#values.fill(NEVER);
  }

  set({ x, y }: Block, value: number): void {
    for (const node of this.#tree.pathTo(x, y)) this.#values[node] = Math.min(value, this.#values[node] ?? NEVER);
  }

  /** Starts on a packet, and forgets any since the last that was kept. */
  start(out: HeaderWriter): void {
    this.#out = out;
    const { nodes } = this.#tree;
    for (let node = 0; node < nodes.length; node++) nodes[node] = this.#kept[node] ?? 0;
  }

  bit(node: number, value: number): number {
    return this.#out?.bit(this.#values[node] === value ? 1 : 0) ?? 0;
  }

  write({ x, y }: Block, limit: number): void {
    this.#tree.read(this, x, y, limit);
  }

  keep(): void {
    this.#kept = this.#tree.nodes.slice();
  }
}

/** Table B.4. */
function writePassCount(out: HeaderWriter, passes: number): void {
  if (passes === 1) out.bit(0);
  else if (passes === 2) out.bits(0b10, 2);
  else if (passes < 6) out.bits(0b1100 + passes - 3, 4);
  else if (passes < 37) out.bits((0b1111 << 5) + passes - 6, 9);
  else out.bits((0b1_1111_1111 << 7) + passes - 37, 16);
}

/** What the packets so far have said of a block, and what the one in hand says. */
interface Progress {
  block: Block;
  sent: Extent;
  planned: Extent;
  /** Lblock of B.10.7.1, after each of the two. */
  sentLengthBits: number;
  plannedLengthBits: number;
}

function writeShare(out: HeaderWriter, progress: Progress): void {
  const { sent, planned } = progress;
  const passes = planned.passes - sent.passes;
  const length = planned.length - sent.length;
  const forPasses = 31 - Math.clz32(passes);
  writePassCount(out, passes);
  for (; length >> (progress.plannedLengthBits + forPasses) > 0; progress.plannedLengthBits++) out.bit(1);
  out.bit(0);
  out.bits(length, progress.plannedLengthBits + forPasses);
}

/** The blocks that a precinct has in one band. A packet may be planned and written many times before it is kept. */
export class GridWriter {
  readonly #progress: Progress[];
  readonly #inclusion: TagWriter;
  readonly #zeroPlanes: TagWriter;

  constructor({ band, inclusion, zeroPlanes }: BlockGrid, blocks: Block[]) {
    this.#progress = blocks.map((block) => ({
      block,
      sent: NOTHING,
      planned: NOTHING,
      sentLengthBits: 3,
      plannedLengthBits: 3,
    }));
    this.#inclusion = new TagWriter(inclusion);
    this.#zeroPlanes = new TagWriter(zeroPlanes);
    for (const block of blocks) this.#zeroPlanes.set(block, band.planes - block.planes);
  }

  /** Plans to send all cuts that rank before `end`, and tells whether that adds any. */
  plan(layer: number, end: number): boolean {
    let adds = false;
    this.#inclusion.clear();
    for (const progress of this.#progress) {
      const { block, sent } = progress;
      let planned = NOTHING;
      for (const cut of block.cuts) {
        if (cut.rank >= end) break;
        planned = cut;
      }
      progress.planned = planned;
      progress.plannedLengthBits = progress.sentLengthBits;
      if (planned === sent) continue;
      adds = true;
      if (sent === NOTHING) this.#inclusion.set(block, layer);
    }
    return adds;
  }

  write(out: HeaderWriter, layer: number): void {
    this.#inclusion.start(out);
    this.#zeroPlanes.start(out);
    for (const progress of this.#progress) {
      const { block, sent, planned } = progress;
      if (sent === NOTHING) this.#inclusion.write(block, layer + 1);
      else out.bit(planned === sent ? 0 : 1);
      if (planned === sent) continue;
      if (sent === NOTHING) this.#zeroPlanes.write(block, NEVER);
      writeShare(out, progress);
    }
  }

  /** Keeps the packet that was last written, and adds the bytes that it announces to `pieces`. */
  keep(memory: Uint8Array, pieces: Uint8Array[]): void {
    this.#inclusion.keep();
    this.#zeroPlanes.keep();
    for (const progress of this.#progress) {
      const { block, sent, planned } = progress;
      if (planned !== sent) pieces.push(memory.subarray(block.code + sent.length, block.code + planned.length));
      progress.sent = planned;
      progress.sentLengthBits = progress.plannedLengthBits;
    }
  }
}
