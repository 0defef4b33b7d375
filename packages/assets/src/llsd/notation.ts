import { decodeLatin1, GridlensError } from "@gridlens/core";
import { decodeBinary, type Llsd, limitValues, newMap, type ParsedLlsd, parseReal } from "./value.ts";

const UTF8 = new TextDecoder();
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const SPACE = /\s*/y;
const BOOLEAN = /true|false|[tf01]/iy;
const INTEGER = /[-+]?\d+/y;
const REAL = /[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan|inf(?:inity)?)/iy;
const UUID = /[0-9a-f-]{36}/iy;
const COUNT = /\(\d+\)["']/y;
const BASE = /16|64/y;

/** The bytes of a quoted string. A loop, because `replace` takes tens of bytes for each escape. */
function unescaped(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== "\\") bytes[length++] = text.charCodeAt(at);
    else if (/^x[0-9a-f]{2}/i.test(text.slice(++at, at + 3))) {
      bytes[length++] = Number.parseInt(text.slice(at + 1, at + 3), 16);
      at += 2;
    } else bytes[length++] = (ESCAPES[text.charAt(at)] ?? text.charAt(at)).charCodeAt(0);
  }
  return bytes.subarray(0, length);
}

/** Lengths in notation count bytes, so the text is walked as one character for each byte. */
class NotationParser {
  readonly #bytes: Uint8Array;
  readonly #text: string;
  readonly #admit = limitValues();
  at: number;

  constructor(bytes: Uint8Array, start: number) {
    this.#bytes = bytes;
    this.#text = decodeLatin1(bytes);
    this.at = start;
  }

  value(depth: number): Llsd {
    this.#admit(depth, this.at);
    const tag = this.#peek();
    if (tag === '"' || tag === "'" || tag === "s") return this.#string();
    if (/[tf01]/i.test(tag)) return /^[t1]/i.test(this.#match(BOOLEAN, "a boolean"));
    if (!/[{[!iruldb]/.test(tag)) throw this.#lacks("a value");
    this.at++;
    switch (tag) {
      case "{": {
        const map = newMap();
        this.#list("}", () => {
          const key = this.#string();
          if (!this.#take(":")) throw this.#lacks("a colon");
          map[key] = this.value(depth + 1);
        });
        return map;
      }
      case "[": {
        const array: Llsd[] = [];
        this.#list("]", () => array.push(this.value(depth + 1)));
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

  #list(close: string, item: () => void): void {
    while (!this.#take(close)) {
      item();
      this.#take(",");
    }
  }

  #string(): string {
    if (this.#take("s")) return UTF8.decode(this.#counted());
    return UTF8.decode(unescaped(this.#quoted()));
  }

  #quoted(): string {
    const quote = this.#peek();
    if (quote !== '"' && quote !== "'") throw this.#lacks("a quoted string");
    const start = ++this.at;
    while (this.at < this.#text.length && this.#text[this.at] !== quote)
      this.at += this.#text[this.at] === "\\" ? 2 : 1;
    if (this.at >= this.#text.length) throw this.#lacks("a closing quote");
    return this.#text.slice(start, this.at++);
  }

  /** `(5)"hello"` */
  #counted(): Uint8Array {
    const opening = this.#match(COUNT, "a length");
    const start = this.at;
    this.at += Number.parseInt(opening.slice(1), 10);
    if (this.#text[this.at] !== opening.at(-1)) throw this.#lacks("a closing quote");
    return this.#bytes.subarray(start, this.at++);
  }

  #binary(): Uint8Array {
    if (this.#peek() === "(") return this.#counted();
    const base = this.#match(BASE, "a base") === "16" ? 16 : 64;
    const bytes = decodeBinary(this.#quoted(), base);
    if (!bytes) throw this.#lacks(`valid base${base}`);
    return bytes;
  }

  #peek(): string {
    this.#match(SPACE, "");
    return this.#text.charAt(this.at);
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.at++;
    return found;
  }

  #match(pattern: RegExp, what: string): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text);
    if (!match) throw this.#lacks(what);
    this.at = pattern.lastIndex;
    return match[0];
  }

  #lacks(what: string): GridlensError {
    const { length } = this.#text;
    if (this.at >= length) return new GridlensError("truncated", "the LLSD is cut short", { offset: length });
    return new GridlensError("malformed", `the LLSD lacks ${what}`, { offset: this.at });
  }
}

/** Reads one value of LLSD notation from `start`. */
export function parseNotationLlsd(bytes: Uint8Array, start: number): ParsedLlsd {
  const parser = new NotationParser(bytes, start);
  return { value: parser.value(1), end: parser.at };
}
