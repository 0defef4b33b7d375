// The one scanner of XML. It does what fast-xml-parser cannot: it says where each piece stands and on which line a
// fault is, checks what the library takes on trust, and holds only a window of a large document.
import { type ErrorCode, GridlensError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { countLineEnds, lineCounter, quote } from "./lines.ts";

const NAME =
  "[A-Za-z_:\\u00c0-\\u167f\\u2070-\\u2fef\\u3001-\\ud7ff][\\w:.\\u00b7-\\u167f\\u2070-\\u2fef\\u3001-\\ud7ff-]*";
const SPACE = "[ \\t\\r\\n]";
const TAG_START = new RegExp(`<${NAME}`, "y");
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*("[^"]*"|'[^']*')`, "y");
const TAG_END = new RegExp(`${SPACE}*/?>`, "y");
/** Matches in one step any start tag but one with unusually many attributes. */
const WHOLE_TAG = new RegExp(`(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"]*"|'[^']*')){0,64}${TAG_END.source}`, "y");
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, "y");
const PROLOG_ITEM = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/sy;
// biome-ignore lint/suspicious/noControlCharactersInRegex: DOS editors end a file with Ctrl-Z, and caches pad with zeros
const STRAY_TEXT = /[^\s\x00\x1a]/;

/** `empty` is a tag that ends its own element. */
export type PieceKind = "start" | "empty" | "end" | "text" | "cdata" | "comment" | "instruction" | "doctype";

/** Where a sticky pattern's match at `at` ends, or -1. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** An attribute as it is typed. */
export interface TypedAttribute {
  name: string;
  /** With its quotes. */
  value: string;
  /** Of the spaces before it. */
  start: number;
  /** After its closing quote. */
  end: number;
}

export interface StartTag {
  name: string;
  attributes: TypedAttribute[];
  /** The offset after its `>`. Where it is not well-formed, the complement (`~`) of the offset of the fault. */
  end: number;
}

/** The start tag whose `<` is at `start`. With `bare`, its attributes may be left out, which is much quicker. */
export function readStartTag(text: string, start: number, bare = false): StartTag {
  const attributes: TypedAttribute[] = [];
  let at = endOf(TAG_START, text, start);
  if (at < 0) return { name: "", attributes, end: ~start };
  const name = text.slice(start + 1, at);
  if (text[at] === ">") return { name, attributes, end: at + 1 };
  if (bare && endOf(WHOLE_TAG, text, at) >= 0) return { name, attributes, end: WHOLE_TAG.lastIndex };
  ATTRIBUTE.lastIndex = at;
  for (let match = ATTRIBUTE.exec(text); match && attributes.length <= LIMITS.xmlNodes; match = ATTRIBUTE.exec(text)) {
    attributes.push({ name: match[1] ?? "", value: match[2] ?? "", start: at, end: ATTRIBUTE.lastIndex });
    at = ATTRIBUTE.lastIndex;
  }
  const end = endOf(TAG_END, text, at);
  return { name, attributes, end: end < 0 ? ~at : end };
}

/** The name of the root element, going by the first characters of a file that may be anything. */
export function rootNameOf(head: string): string | undefined {
  let end = 0;
  for (PROLOG_ITEM.lastIndex = 0; PROLOG_ITEM.test(head); ) end = PROLOG_ITEM.lastIndex;
  return /^\s*<([\w:.-]+)/.exec(head.slice(end))?.[1];
}

export function tooManyNodes(line: number): GridlensError {
  const message = `it has more elements, attributes, comments and references than the limit of ${LIMITS.xmlNodes}`;
  return new GridlensError("limit-exceeded", message, { line });
}

interface ScanOptions {
  lenient?: boolean;
  maxDepth?: number;
  /** As for `readStartTag`. */
  bare?: boolean;
}

/** Steps through the pieces of a document, and throws at the first that is not well-formed. */
export class Scanner {
  /** The document, or the window of it that holds the current piece. */
  text = "";
  /** How many characters came before the window. */
  base = 0;
  /** The current piece, in the window. */
  start = 0;
  end = 0;
  /** The last start tag. */
  tag: StartTag = { name: "", attributes: [], end: 0 };
  /** While set, the window keeps everything from this offset of the document on. */
  hold: number | null = null;
  readonly #open: string[] = [];
  readonly #bare: boolean;
  readonly #lenient: boolean;
  readonly #maxDepth: number;
  #chunks: Iterator<string, void> | null = null;
  #hasRoot = false;
  #linesBefore = 0;
  #lines: ((offset: number) => number) | null = null;

  constructor(input: string | Iterator<string, void>, options: ScanOptions = {}) {
    const { lenient = false, bare = false, maxDepth = LIMITS.depth } = options;
    if (typeof input === "string") this.text = input;
    else this.#chunks = input;
    this.#lenient = lenient;
    this.#maxDepth = maxDepth;
    this.#bare = bare;
  }

  /** How many elements are open after the current piece. */
  get depth(): number {
    return this.#open.length;
  }

  /** The line on which the current piece starts. */
  get line(): number {
    this.#lines ??= lineCounter(this.text);
    return this.#linesBefore + this.#lines(this.start);
  }

  /** Moves past what a sticky pattern matches after the current piece. It must match only whole, well-formed elements. */
  skip(pattern: RegExp): void {
    this.end = Math.max(this.end, endOf(pattern, this.text, this.end));
  }

  /** Moves to the next piece. Gives `null` at the end of a whole document. */
  next(): PieceKind | null {
    this.start = this.end;
    if (this.#lenient && this.#hasRoot && this.#open.length === 0) return null;
    for (;;) {
      const kind = this.#piece();
      if (kind !== undefined) return kind;
      this.#widen();
    }
  }

  /** `undefined` where the piece may go on past the window. */
  #piece(): PieceKind | null | undefined {
    const { text, start } = this;
    if (text[start] !== "<") return this.#characters();
    if (this.#chunks && start + "<![CDATA[".length > text.length) return undefined;
    const second = text[start + 1];
    if (second === "/") return this.#endTag();
    if (second === "?") return this.#through("?>", 2, "instruction");
    return second === "!" ? this.#declaration() : this.#startTag();
  }

  /** Drops what has been read, and at least doubles the rest, so that a long piece is scanned only a few times. */
  #widen(): void {
    const keep = this.hold === null ? this.start : this.hold - this.base;
    const parts = [this.text.slice(keep)];
    const kept = this.text.length - keep;
    if (kept > LIMITS.textBytes) {
      throw this.#error("limit-exceeded", `one part of the XML passes the limit of ${LIMITS.textBytes} characters`);
    }
    for (let added = 0; this.#chunks && added <= kept && kept + added <= LIMITS.textBytes; ) {
      const chunk = this.#chunks.next();
      if (chunk.done) this.#chunks = null;
      else {
        parts.push(chunk.value);
        added += chunk.value.length;
      }
    }
    this.#linesBefore += countLineEnds(this.text, keep);
    this.#lines = null;
    this.text = parts.join("");
    this.base += keep;
    this.start -= keep;
  }

  #error(code: ErrorCode, message: string, at = this.start): GridlensError {
    return new GridlensError(code, message, { line: this.#linesBefore + lineCounter(this.text)(at) });
  }

  #cutShort(): undefined {
    if (this.#chunks) return undefined;
    if (this.base === 0 && this.text.trim() === "") throw new GridlensError("empty", "the file is empty");
    const inside = this.#open.at(-1);
    const where = inside ? `inside <${inside}>` : "before it is whole";
    const message = `the XML is cut short: it ends ${where}; save or copy the file again`;
    throw this.#error("truncated", message, this.text.trimEnd().length);
  }

  /** A tag that cannot be read was cut off if nothing after it could close it. */
  #badTag(from: number): undefined {
    if (!this.text.includes(">", from)) return this.#cutShort();
    // That bracket may stand in a value whose closing quote is past the window.
    if (this.#chunks && this.text.length - from < LIMITS.textBytes / 4) return undefined;
    const [found = ""] = this.text
      .slice(from, from + 41)
      .trim()
      .split(/[\r\n]/);
    throw this.#error("malformed", `a tag is not well-formed at ${quote(found)}; check its quotes and brackets`, from);
  }

  #characters(): "text" | null | undefined {
    const { text, start } = this;
    const next = text.indexOf("<", start);
    const end = next < 0 ? text.length : next;
    const stray = this.#open.length > 0 ? -1 : text.slice(start, end).search(STRAY_TEXT);
    if (stray >= 0) {
      if (this.base + start === 0)
        throw this.#error("wrong-format", "this is not XML: it begins with other text", stray);
      throw this.#error("malformed", "there is text outside the root element", start + stray);
    }
    if (next < 0 && (this.#chunks || this.#open.length > 0 || !this.#hasRoot)) return this.#cutShort();
    this.end = end;
    return end > start ? "text" : null;
  }

  #through(close: string, skipped: number, kind: PieceKind): PieceKind | undefined {
    const at = this.text.indexOf(close, this.start + skipped);
    if (at < 0) return this.#cutShort();
    this.end = at + close.length;
    return kind;
  }

  #declaration(): PieceKind | undefined {
    const { text, start } = this;
    if (text.startsWith("<!--", start)) return this.#through("-->", 4, "comment");
    if (text.startsWith("<![CDATA[", start) && this.#open.length > 0) return this.#through("]]>", 9, "cdata");
    if (!text.startsWith("<!DOCTYPE", start) || this.#hasRoot) return this.#badTag(start);
    const kind = this.#through(">", 9, "doctype");
    if (!kind || !text.slice(start, this.end).includes("[")) return kind;
    const message = "its DOCTYPE declares entities or other markup, and the limit is none; remove the DOCTYPE";
    throw this.#error("limit-exceeded", message);
  }

  #startTag(): PieceKind | undefined {
    const tag = readStartTag(this.text, this.start, this.#bare);
    const { name, attributes, end } = tag;
    if (attributes.length > LIMITS.xmlNodes) throw tooManyNodes(this.line);
    if (end < 0) return this.#badTag(~end);
    if (this.#hasRoot && this.#open.length === 0) {
      throw this.#error("malformed", `there is a second root element, <${name}>`);
    }
    if (this.#open.length >= this.#maxDepth) {
      throw this.#error("limit-exceeded", `its elements nest deeper than the limit of ${this.#maxDepth}`);
    }
    if (attributes.length > 1 && !this.#lenient) this.#refuseRepeats(tag);
    this.#hasRoot = true;
    this.tag = tag;
    this.end = end;
    if (this.text[end - 2] === "/") return "empty";
    this.#open.push(name);
    return "start";
  }

  #refuseRepeats({ name, attributes }: StartTag): void {
    const names = attributes.map((each) => each.name);
    // For the few attributes of a real tag, comparing is quicker than hashing.
    if (names.length > 16) names.sort();
    const twice = names.find((each, at) => (names.length > 16 ? names[at + 1] === each : names.includes(each, at + 1)));
    if (twice) throw this.#error("malformed", `<${name}> has "${twice}" twice`);
  }

  #endTag(): "end" | undefined {
    const { text, start } = this;
    const open = this.#open.at(-1);
    if (open && text[start + 2 + open.length] === ">" && text.startsWith(open, start + 2)) {
      this.end = start + open.length + 3;
    } else {
      END_TAG.lastIndex = start;
      const name = END_TAG.exec(text)?.[1];
      if (name === undefined) return this.#badTag(start);
      if (name !== open) {
        const message = open ? `</${name}> stands where <${open}> should end` : `</${name}> ends nothing`;
        throw this.#error("malformed", message);
      }
      this.end = END_TAG.lastIndex;
    }
    this.#open.pop();
    return "end";
  }
}

/** A piece of a document, as it is typed. */
export interface Markup {
  kind: PieceKind;
  piece: string;
  start: number;
  /** Whether it is text before or after the root element. */
  isOutside: boolean;
}

/** Each piece of a document. Together they are its text. */
export function* markupOf(text: string): Generator<Markup> {
  const scanner = new Scanner(text, { bare: true });
  for (let kind = scanner.next(); kind; kind = scanner.next()) {
    const { start, end, depth } = scanner;
    yield { kind, piece: text.slice(start, end), start, isOutside: kind === "text" && depth === 0 };
  }
}
