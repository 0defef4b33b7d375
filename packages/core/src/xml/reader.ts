import { type ByteSource, sourceOf } from "../byte-source.ts";
import { GridlensError } from "../errors.ts";
import { checkLimit } from "../limits.ts";
import { attributeText, cdataText, elementText } from "./characters.ts";
import { CHUNK_BYTES, decodeInChunks } from "./decode.ts";
import { parseElement, type XmlElement, type XmlOptions } from "./parse.ts";
import { Scanner } from "./scanner.ts";

/** A slice of a string keeps the whole of it alive, so short text that callers may keep is copied out of the window. */
function detached(text: string): string {
  return text.length < CHUNK_BYTES ? ` ${text}`.slice(1) : text;
}

const runsBy = new WeakMap<ReadonlySet<string>, RegExp>();

/** Matches a run of plain elements that have none of these names: no attributes, and at most one level inside. */
function runWithout(names: ReadonlySet<string>): RegExp {
  let run = runsBy.get(names);
  if (!run) {
    const wanted = [...names].filter((name) => /^\w+$/.test(name)).join("|");
    const content = "[^<]*(?:<([A-Za-z]\\w*)>[^<]*</\\2>[^<]*){0,8}";
    run = new RegExp(`(?:\\s*<(?!(?:${wanted})[ />])([A-Za-z]\\w*)(?: ?/>|>${content}</\\1>)){1,64}`, "y");
    runsBy.set(names, run);
  }
  return run;
}

/**
 * Takes a document of any size element by element, and holds only the part that it is at. It starts at the root.
 * Each element can be entered once, by `children`, `descendants`, `text` or `element`; one that is not is passed
 * over, though still checked. A fault is thrown when it is reached, so what came before it has been delivered.
 *
 * @example
 * const reader = new XmlReader(bytes, { lenient: true });
 * for (const _ of reader.descendants("SceneObjectPart")) console.log(reader.element().children.length);
 */
export class XmlReader {
  readonly #scanner: Scanner;
  readonly #lenient: boolean;
  /** The kind of the start tag that the scanner is at, until its element is entered. */
  #waiting: "start" | "empty" | null = null;

  /** Elements may nest `maxDepth` deep, which is `LIMITS.depth` unless given. */
  constructor(input: Uint8Array | ByteSource, { lenient = false, maxDepth }: XmlOptions & { maxDepth?: number } = {}) {
    const chunks = decodeInChunks(input instanceof Uint8Array ? sourceOf(input) : input);
    this.#scanner = new Scanner(chunks, { lenient, maxDepth });
    this.#lenient = lenient;
    while (!this.#step());
  }

  /** The name of the element that the reader has come to. */
  get name(): string {
    return this.#scanner.tag.name;
  }

  /** The line that the reader has come to. */
  get line(): number {
    return this.#scanner.line;
  }

  /** An attribute of the element that the reader has come to. */
  attribute(name: string): string | undefined {
    const typed = this.#scanner.tag.attributes.findLast((each) => each.name === name);
    return typed && detached(attributeText(typed.value.slice(1, -1), this.#lenient));
  }

  /** Comes to each element directly inside this one, and gives its name. */
  *children(): Generator<string, void> {
    for (const depth = this.#enter(); this.#scanner.depth >= depth; ) {
      const isChild = this.#scanner.depth === depth;
      if (this.#step() && isChild) yield this.name;
    }
  }

  /** As `children`, for those of these names only. It is much quicker where most are not wanted. */
  *childrenAmong(names: ReadonlySet<string>): Generator<string, void> {
    const others = runWithout(names);
    for (const depth = this.#enter(); this.#scanner.depth >= depth; ) {
      const isChild = this.#scanner.depth === depth;
      if (isChild) this.#scanner.skip(others);
      if (this.#step() && isChild && names.has(this.name)) yield this.name;
    }
  }

  /** Comes to each element of these names at any depth inside this one, but to none inside such an element. */
  *descendants(...names: string[]): Generator<string, void> {
    for (const name of this.children()) {
      if (names.includes(name)) yield name;
      else if (this.#waiting === "start") yield* this.descendants(...names);
    }
  }

  /** The text and CDATA directly inside this element. */
  text(): string {
    return this.#text(false);
  }

  /** The text and CDATA at any depth inside this element, for a value that may or may not be wrapped. */
  allText(): string {
    return this.#text(true);
  }

  #text(isDeep: boolean): string {
    const scanner = this.#scanner;
    let text = "";
    let pieces = 0;
    for (const depth = this.#enter(); scanner.depth >= depth; ) {
      const kind = scanner.next();
      if ((scanner.depth !== depth && !isDeep) || (kind !== "text" && kind !== "cdata")) continue;
      const raw = scanner.text.slice(scanner.start, scanner.end);
      text += kind === "text" ? elementText(raw, this.#lenient) : cdataText(raw.slice(9, -3));
      checkLimit("textBytes", text.length, "characters in one element");
      checkLimit("xmlNodes", ++pieces, "pieces of text in one element");
    }
    return detached(text);
  }

  /** This element with all that it holds. The limits of `parseXml` apply to it, and not to the document. */
  element(): XmlElement {
    const scanner = this.#scanner;
    const origin = { line: scanner.line, start: scanner.base + scanner.start };
    scanner.hold = origin.start;
    for (const depth = this.#enter(); scanner.depth >= depth; ) scanner.next();
    scanner.hold = null;
    return parseElement(scanner.text.slice(origin.start - scanner.base, scanner.end), this.#lenient, origin);
  }

  /** Moves on by one piece, and says whether that starts an element. */
  #step(): boolean {
    const kind = this.#scanner.next();
    this.#waiting = kind === "start" || kind === "empty" ? kind : null;
    return this.#waiting !== null;
  }

  /** Gives the depth of the element's content, which the scanner is below once the element has ended. */
  #enter(): number {
    if (!this.#waiting) throw new GridlensError("invalid-argument", "this XML element has been read already");
    const depth = this.#scanner.depth + (this.#waiting === "empty" ? 1 : 0);
    this.#waiting = null;
    return depth;
  }
}
