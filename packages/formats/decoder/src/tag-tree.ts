/** Answers 1 where a node has this value, and 0 where it has a higher one. A reader just gives its next bit. */
export interface TagBits {
  bit(node: number, value: number): number;
}

/** A grid of numbers that is coded from its overall minimum down to each cell, and only as far as needed (B.10.2). */
export class TagTree {
  readonly #width: number;
  readonly #height: number;
  /** The halvings that bring the grid down to one node. */
  readonly #depth: number;
  /** For each node, root first, twice the least value that it can have, plus 1 once that is known to be its value. */
  readonly nodes: number[] = [];

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
    this.#depth = 32 - Math.clz32(Math.max(width, height) - 1);
    for (let level = this.#depth; level >= 0; level--) {
      for (let count = this.#across(level) * this.#down(level); count > 0; count--) this.nodes.push(0);
    }
  }

  #across(level: number): number {
    return ((this.#width - 1) >> level) + 1;
  }

  #down(level: number): number {
    return ((this.#height - 1) >> level) + 1;
  }

  /** The nodes from the root down to a cell. */
  pathTo(x: number, y: number): number[] {
    const path: number[] = [];
    for (let level = this.#depth, first = 0; level >= 0; first += this.#across(level) * this.#down(level--)) {
      path.push(first + (y >> level) * this.#across(level) + (x >> level));
    }
    return path;
  }

  /** The value of a cell if it is below `limit`, and otherwise `limit`. */
  read(bits: TagBits, x: number, y: number, limit: number): number {
    let value = 0;
    for (let level = this.#depth, first = 0; level >= 0 && value < limit; level--) {
      const across = this.#across(level);
      const index = first + (y >> level) * across + (x >> level);
      const node = this.nodes[index] ?? 0;
      let known = node & 1;
      value = Math.max(value, node >> 1);
      while (known === 0 && value < limit) {
        known = bits.bit(index, value);
        value += 1 - known;
      }
      this.nodes[index] = 2 * value + known;
      first += across * this.#down(level);
    }
    return value;
  }
}
