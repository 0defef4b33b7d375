import { NULL_UUID, parseUuid } from "@gridlens/core";
import { Column } from "./column.ts";

const WORDS = 4;
const WORD_DIGITS = 8;

function wordAt(digits: string, word: number): number {
  return Number.parseInt(digits.slice(word * WORD_DIGITS, (word + 1) * WORD_DIGITS), 16);
}

/** UUIDs in 16 bytes each. */
export class UuidColumn {
  readonly #words = new Column(Uint32Array);
  /** The rows without a UUID. Their words are zeros, as are those of the null UUID, which a slot can hold. */
  readonly #missing = new Set<number>();
  #size = 0;

  push(uuid: string | null): void {
    if (uuid === null) this.#missing.add(this.#size);
    this.#size++;
    const digits = (uuid ?? NULL_UUID).replaceAll("-", "");
    for (let word = 0; word < WORDS; word++) this.#words.push(wordAt(digits, word));
  }

  at(row: number): string | null {
    if (this.#missing.has(row)) return null;
    const words = Array.from({ length: WORDS }, (_, word) => this.#words.at(row * WORDS + word));
    return parseUuid(words.map((word) => word.toString(16).padStart(WORD_DIGITS, "0")).join(""));
  }

  /** Compares two rows. Those without a UUID come last either way. */
  order(descending = false): (a: number, b: number) => number {
    const [words, missing] = [this.#words, this.#missing];
    return (a, b) => {
      const gap = missing.size > 0 ? Number(missing.has(a)) - Number(missing.has(b)) : 0;
      if (gap !== 0) return gap;
      for (let word = 0; word < WORDS; word++) {
        const difference = words.at(a * WORDS + word) - words.at(b * WORDS + word);
        if (difference !== 0) return descending ? -difference : difference;
      }
      return 0;
    };
  }

  /** A test for the UUIDs that start with up to 32 hexadecimal digits. */
  startsWith(digits: string): (row: number) => boolean {
    const bounds = Array.from({ length: Math.ceil(digits.length / WORD_DIGITS) }, (_, word) => ({
      least: wordAt(digits.padEnd(32, "0"), word),
      most: wordAt(digits.padEnd(32, "f"), word),
    }));
    return (row) =>
      bounds.every(({ least, most }, word) => {
        const value = this.#words.at(row * WORDS + word);
        return value >= least && value <= most;
      }) && !this.#missing.has(row);
  }
}
