import { GridlensError } from "@gridlens/core";

const UTF8 = new TextDecoder();
const LINE_FEED = 10;

/** A cursor over the lines of a text asset, which keeps count of bytes because the formats do. */
export class ByteLines {
  offset = 0;
  readonly #bytes: Uint8Array;
  readonly #what: string;
  #line = 0;

  /** `what` names the data in messages: "gesture". */
  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#what = what;
  }

  /** The next line, without its ending. A NUL ends the text, as it does for the viewer. */
  next(): string {
    const start = this.offset;
    let end = start;
    while (this.#bytes[end] && this.#bytes[end] !== LINE_FEED) end++;
    const terminated = this.#bytes[end] === LINE_FEED;
    this.#line++;
    if (end === start && !terminated) {
      throw new GridlensError("truncated", `the ${this.#what} is cut short`, { line: this.#line });
    }
    this.offset = terminated ? end + 1 : end;
    return UTF8.decode(this.#bytes.subarray(start, end)).replace(/\r$/, "");
  }

  /** The groups of the next line, which must match. `expected` says what it should hold. */
  match(pattern: RegExp, expected: string): string[] {
    const match = pattern.exec(this.next().trim());
    if (!match) throw this.fault(`lacks ${expected}`);
    return match.slice(1);
  }

  integer(expected: string): number {
    return Number(this.match(/^(-?\d{1,10})$/, expected)[0]);
  }

  /** An error about the line that was read last. */
  fault(clause: string): GridlensError {
    return new GridlensError("malformed", `the ${this.#what} ${clause}`, { line: this.#line });
  }
}
