import { decodeLatin1, GridlensError } from "@gridlens/core";
import { readText } from "./text.ts";
import { decodeBinary, type Llsd, limitValues, newMap, type ParsedLlsd, parseReal } from "./value.ts";

const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const BOOLEAN = /^(?:true|false|[tf01])/i;
const INTEGER = /^[-+]?\d+/;
const REAL = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan|inf(?:inity)?)/i;
const UUID = /^[0-9a-f-]{36}/i;
const COUNT = /^\(\d+\)["']/;
const BASE = /^(?:16|64)/;
const BACKSLASH = 0x5c;
/** A double that is written out in full has some 330 characters. */
const LONGEST_WORD = 1024;
/** What can follow a word: `,`, `]` and `}`. */
const WORD_ENDS = [0x2c, 0x5d, 0x7d];

/** The bytes of a quoted string. A loop, because `replace` takes tens of bytes for each escape. */
function unescaped(quoted: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(quoted.length);
  let length = 0;
  for (let at = 0; at < quoted.length; at++) {
    const byte = quoted[at] ?? 0;
    if (byte !== BACKSLASH) {
      bytes[length++] = byte;
      continue;
    }
    const next = quoted[++at] ?? 0;
    const digits = next === 0x78 ? String.fromCharCode(quoted[at + 1] ?? 0, quoted[at + 2] ?? 0) : "";
    if (/^[0-9a-f]{2}/i.test(digits)) {
      bytes[length++] = Number.parseInt(digits, 16);
      at += 2;
    } else bytes[length++] = ESCAPES[String.fromCharCode(next)] ?? next;
  }
  return bytes.subarray(0, length);
}

/** It walks bytes, since lengths in notation count them, and since a value may be one of many in a large buffer. */
class NotationParser {
  readonly #bytes: Uint8Array;
  readonly #admit = limitValues();
  /** Whether the last quoted string held a backslash. */
  #hadEscape = false;
  at: number;

  constructor(bytes: Uint8Array, start: number) {
    this.#bytes = bytes;
    this.at = start;
  }

  value(depth: number): Llsd {
    this.#admit(depth, this.at);
    const tag = this.#peek();
    if (tag === '"' || tag === "'" || tag === "s") return this.#string();
    if (tag !== "" && "tfTF01".includes(tag)) return /^[t1]/i.test(this.#match(BOOLEAN, "a boolean"));
    if (tag === "" || !"{[!iruldb".includes(tag)) throw this.#lacks("a value");
    this.at++;
    switch (tag) {
      case "{": {
        const map = newMap();
        for (; !this.#take("}"); this.#take(",")) {
          const key = this.#string();
          if (!this.#take(":")) throw this.#lacks("a colon");
          map[key] = this.value(depth + 1);
        }
        return map;
      }
      case "[": {
        const array: Llsd[] = [];
        for (; !this.#take("]"); this.#take(",")) array.push(this.value(depth + 1));
        return array;
      }
      case "i":
        return Number(this.#match(INTEGER, "a whole number"));
      case "r":
        return parseReal(this.#match(REAL, "a number"));
      case "u":
        return this.#match(UUID, "a UUID").toLowerCase();
      case "b":
        return this.#binary();
      case "!":
        return null;
      default:
        return this.#string();
    }
  }

  #string(): string {
    if (this.#take("s")) return readText(this.#counted());
    const start = this.#skipQuoted();
    if (!this.#hadEscape) return readText(this.#bytes, start, this.at - 1);
    return readText(unescaped(this.#bytes.subarray(start, this.at - 1)));
  }

  /** Moves past a quoted string, and gives the offset of its first character. */
  #skipQuoted(): number {
    const mark = this.#peek();
    if (mark !== '"' && mark !== "'") throw this.#lacks("a quoted string");
    const bytes = this.#bytes;
    const quote = mark.charCodeAt(0);
    const start = this.at + 1;
    let at = start;
    this.#hadEscape = false;
    for (; at < bytes.length && bytes[at] !== quote; at++) {
      if (bytes[at] !== BACKSLASH) continue;
      this.#hadEscape = true;
      at++;
    }
    this.at = at;
    if (at >= bytes.length) throw this.#lacks("a closing quote");
    this.at++;
    return start;
  }

  /** `(5)"hello"` */
  #counted(): Uint8Array {
    const opening = this.#match(COUNT, "a length");
    const start = this.at;
    this.at += Number.parseInt(opening.slice(1), 10);
    if (this.#bytes[this.at] !== opening.charCodeAt(opening.length - 1)) throw this.#lacks("a closing quote");
    return this.#bytes.subarray(start, this.at++);
  }

  #binary(): Uint8Array {
    if (this.#peek() === "(") return this.#counted();
    const base = this.#match(BASE, "a base") === "16" ? 16 : 64;
    const start = this.#skipQuoted();
    const bytes = decodeBinary(decodeLatin1(this.#bytes, start, this.at - 1), base);
    if (!bytes) throw this.#lacks(`valid base${base}`);
    return bytes;
  }

  /** The next character that is no space, or "" at the end. */
  #peek(): string {
    let byte = this.#bytes[this.at];
    while (byte !== undefined && (byte === 0x20 || (byte >= 9 && byte <= 13))) byte = this.#bytes[++this.at];
    return byte === undefined ? "" : String.fromCharCode(byte);
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.at++;
    return found;
  }

  #match(pattern: RegExp, what: string): string {
    const last = Math.min(this.#bytes.length, this.at + LONGEST_WORD);
    let end = this.at;
    while (end < last && (this.#bytes[end] ?? 0) > 0x20 && !WORD_ENDS.includes(this.#bytes[end] ?? 0)) end++;
    const word = pattern.exec(readText(this.#bytes, this.at, end))?.[0];
    // A word that runs into the end of the data was cut there.
    if (word === undefined && end === this.#bytes.length) this.at = end;
    if (word === undefined) throw this.#lacks(what);
    this.at += word.length;
    return word;
  }

  #lacks(what: string): GridlensError {
    const { length } = this.#bytes;
    if (this.at >= length) return new GridlensError("truncated", "the LLSD is cut short", { offset: length });
    return new GridlensError("malformed", `the LLSD lacks ${what}`, { offset: this.at });
  }
}

/** Reads one value of LLSD notation from `start`. */
export function parseNotationLlsd(bytes: Uint8Array, start: number): ParsedLlsd {
  const parser = new NotationParser(bytes, start);
  return { value: parser.value(1), end: parser.at };
}
