import { GridlensError } from "@gridlens/core";
import { LINE_END, quote } from "../lines.ts";

/** Reads the lines of a wearable one by one, and words what is wrong with the current one. */
export class LineReader {
  /** The number of the line last read, from 1. */
  line = 0;
  /** The offset at which that line starts. */
  start = 0;
  /** The offset after that line and its ending. */
  end = 0;
  readonly #text: string;
  readonly #ends = new RegExp(LINE_END);
  #current = "";
  #ended = true;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether only blank lines are left. */
  get done(): boolean {
    const visible = /\S/g;
    visible.lastIndex = this.end;
    return !visible.test(this.#text);
  }

  /** The next line as it is. `what` names it, should it be missing. */
  next(what: string): string {
    if (this.end >= this.#text.length) throw this.#cutShort(what);
    const ending = this.#ends.exec(this.#text);
    this.line++;
    this.start = this.end;
    this.end = ending ? this.#ends.lastIndex : this.#text.length;
    this.#ended = ending !== null;
    this.#current = this.#text.slice(this.start, ending?.index);
    return this.#current;
  }

  /** The words of the next line that is not blank. */
  words(what: string): string[] {
    for (;;) {
      const line = this.next(what).trim();
      if (line !== "") return line.split(/\s+/);
    }
  }

  /** The error for a current line that is not `what`. */
  unexpected(what: string): GridlensError {
    if (!this.#ended) return this.#cutShort(what);
    const message = `${quote(this.#current.trim())} stands where the wearable needs ${what}`;
    return new GridlensError("malformed", message, { line: this.line });
  }

  #cutShort(what: string): GridlensError {
    return new GridlensError("truncated", `the wearable is cut short: it ends before ${what}`, { line: this.line });
  }
}
