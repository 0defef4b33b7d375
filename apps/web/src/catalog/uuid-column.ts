import { NULL_UUID, parseUuid } from "@gridlens/core";
import { Column } from "./column.ts";

const WORDS = 4;
const WORD_DIGITS = 8;

function wordAt(digits: string, word: number): number {
  return Number.parseInt(digits.slice(word * WORD_DIGITS, (word + 1) * WORD_DIGITS), 16);
}

/** UUIDs in 16 bytes each. A missing one is all zeros. */
export class UuidColumn {
  readonly #words = new Column(Uint32Array);

  push(uuid: string | null): void {
    const digits = (uuid ?? NULL_UUID).replaceAll("-", "");
    for (let word = 0; word < WORDS; word++) this.#words.push(wordAt(digits, word));
  }

  at(row: number): string | null {
    const words = Array.from({ length: WORDS }, (_, word) => this.#words.at(row * WORDS + word));
    const uuid = parseUuid(words.map((word) => word.toString(16).padStart(WORD_DIGITS, "0")).join(""));
    return uuid === NULL_UUID ? null : uuid;
  }

  /** The first 13 digits, which is as many as a number holds exactly. `NaN` for a missing UUID. */
  sortValue(row: number): number {
    const value = this.#words.at(row * WORDS) * 2 ** 20 + (this.#words.at(row * WORDS + 1) >>> 12);
    return value === 0 && this.at(row) === null ? Number.NaN : value;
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
      }) && !Number.isNaN(this.sortValue(row));
  }
}
