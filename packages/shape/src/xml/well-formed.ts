import { checkLimit, type ErrorCode, GridlensError, LIMITS } from "@gridlens/core";
import { lineCounter, quote } from "../lines.ts";

const NAME =
  "[A-Za-z_:\\u00c0-\\u167f\\u2070-\\u2fef\\u3001-\\ud7ff][\\w:.\\u00b7-\\u167f\\u2070-\\u2fef\\u3001-\\ud7ff-]*";
const SPACE = "[ \\t\\r\\n]";
const TAG_START = new RegExp(`<(${NAME})`, "y");
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"[^"]*"|'[^']*')`, "y");
const TAG_END = new RegExp(`${SPACE}*/?>`, "y");
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, "y");
// biome-ignore lint/suspicious/noControlCharactersInRegex: DOS editors end a file with Ctrl-Z, and caches pad with zeros
const STRAY_TEXT = /[^\s\x00\x1a]/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

class Scan {
  readonly #text: string;
  readonly #open: string[] = [];
  readonly #attributes = new Set<string>();
  #at = 0;
  #nodes = 0;
  #rootStart = -1;
  #rootEnd = -1;

  constructor(text: string) {
    this.#text = text;
  }

  run(): [start: number, end: number] {
    const text = this.#text;
    for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) this.#count();
    for (;;) {
      const next = text.indexOf("<", this.#at);
      if (this.#open.length === 0) this.#refuseText(next < 0 ? text.length : next);
      if (next < 0) break;
      this.#at = next;
      const kind = text[next + 1];
      if (kind === "?" || kind === "!") this.#count();
      if (kind === "/") this.#endTag();
      else if (kind === "?") this.#instruction();
      else if (kind === "!") this.#declaration();
      else this.#startTag();
    }
    if (this.#rootEnd < 0) throw this.#cutShort();
    return [this.#rootStart, this.#rootEnd];
  }

  #error(code: ErrorCode, message: string, at = this.#at): GridlensError {
    return new GridlensError(code, message, { line: lineCounter(this.#text)(at) });
  }

  #cutShort(): GridlensError {
    const inside = this.#open.at(-1);
    const where = inside ? `inside <${inside}>` : "before it is whole";
    const message = `the XML is cut short: it ends ${where}; save or copy the file again`;
    return this.#error("truncated", message, this.#text.trimEnd().length);
  }

  /** A tag that cannot be read was cut off if nothing after it could close it. */
  #badTag(from: number): GridlensError {
    if (!this.#text.includes(">", from)) return this.#cutShort();
    const found = quote(
      this.#text
        .slice(from, from + 41)
        .trim()
        .split(/[\r\n]/)[0] ?? "",
    );
    return this.#error("malformed", `a tag is not well-formed at ${found}; check its quotes and brackets`, from);
  }

  #refuseText(end: number): void {
    const stray = this.#text.slice(this.#at, end).search(STRAY_TEXT);
    if (stray < 0) return;
    if (this.#at === 0) throw this.#error("wrong-format", "this is not XML: it begins with other text", stray);
    throw this.#error("malformed", "there is text outside the root element", this.#at + stray);
  }

  /** Moves past the next `close`, and gives what stood before it. */
  #skipTo(close: string, from: number): string {
    const end = this.#text.indexOf(close, from);
    if (end < 0) throw this.#cutShort();
    this.#at = end + close.length;
    return this.#text.slice(from, end);
  }

  #instruction(): void {
    const unquoted = this.#skipTo("?>", this.#at + 2).replace(/"[^"]*"|'[^']*'/g, "");
    // fast-xml-parser would read on to the next quote, past any elements between.
    if (this.#open.length > 0 && /["']/.test(unquoted)) {
      throw this.#error("unsupported", "a processing instruction has an unpaired quote; remove it");
    }
  }

  #declaration(): void {
    const start = this.#at;
    const begins = (mark: string): boolean => this.#text.startsWith(mark, start);
    if (begins("<!--")) this.#skipTo("-->", start + 4);
    else if (begins("<![CDATA[") && this.#open.length > 0) this.#skipTo("]]>", start);
    else if (!begins("<!DOCTYPE") || this.#rootStart >= 0) throw this.#badTag(start);
    else if (this.#skipTo(">", start).includes("[")) {
      const message = "its DOCTYPE declares entities or other markup, and the limit is none; remove the DOCTYPE";
      throw this.#error("limit-exceeded", message, start);
    }
  }

  #startTag(): void {
    const text = this.#text;
    const name = matchAt(TAG_START, text, this.#at)?.[1];
    if (name === undefined) throw this.#badTag(this.#at);
    if (this.#rootEnd >= 0) throw this.#error("malformed", `there is a second root element, <${name}>`);
    if (this.#open.length >= LIMITS.depth) {
      throw this.#error("limit-exceeded", `its elements nest deeper than the limit of ${LIMITS.depth}`);
    }
    if (this.#rootStart < 0) this.#rootStart = this.#at;

    let at = TAG_START.lastIndex;
    this.#attributes.clear();
    for (let match = matchAt(ATTRIBUTE, text, at); match; match = ATTRIBUTE.exec(text)) {
      const attribute = match[1] ?? "";
      if (this.#attributes.has(attribute)) throw this.#error("malformed", `<${name}> has "${attribute}" twice`);
      this.#attributes.add(attribute);
      this.#count();
      at = ATTRIBUTE.lastIndex;
    }
    this.#count();
    if (!matchAt(TAG_END, text, at)) throw this.#badTag(at);
    this.#at = TAG_END.lastIndex;
    if (text[this.#at - 2] !== "/") this.#open.push(name);
    else if (this.#open.length === 0) this.#rootEnd = this.#at;
  }

  #count(): void {
    if (++this.#nodes <= LIMITS.xmlNodes) return;
    throw this.#error(
      "limit-exceeded",
      `it has more elements, attributes, comments and references than the limit of ${LIMITS.xmlNodes}`,
    );
  }

  #endTag(): void {
    const name = matchAt(END_TAG, this.#text, this.#at)?.[1];
    if (name === undefined) throw this.#badTag(this.#at);
    const open = this.#open.pop();
    if (name !== open) {
      throw this.#error("malformed", open ? `</${name}> stands where <${open}> should end` : `</${name}> ends nothing`);
    }
    this.#at = END_TAG.lastIndex;
    if (this.#open.length === 0) this.#rootEnd = this.#at;
  }
}

/**
 * Checks what fast-xml-parser takes on trust: that every tag is whole and closed, that there is one root, and that the
 * document is within the limits. Gives the offsets of the root element.
 */
export function findRoot(text: string): [start: number, end: number] {
  checkLimit("textBytes", text.length, "characters");
  if (text.trim() === "") throw new GridlensError("empty", "the file is empty");
  return new Scan(text).run();
}
