// The parts of a COLLADA file that a viewer looks at, as a tree.
import { checkLimit, GridlensError, LIMITS } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { countWords, parseNumbers } from "./numbers.ts";

const ATTRIBUTES = [
  "id",
  "sid",
  "name",
  "url",
  "source",
  "semantic",
  "offset",
  "set",
  "material",
  "symbol",
  "target",
  "count",
  "stride",
  "meter",
  "xmlns",
  "version",
] as const;

const FLOAT_LISTS = new Set(["float_array", "matrix", "translate", "rotate", "scale", "bind_shape_matrix"]);
const INTEGER_LISTS = new Set(["p", "vcount", "v"]);
const WORD_LISTS = new Set(["Name_array", "IDREF_array", "up_axis", "skeleton"]);
const SKIPPED = /^(extra$|technique$|param$|library_(?!geometries|controllers|materials|nodes|visual_scenes))/;

const NO_FLOATS = new Float32Array();
const NO_INTEGERS = new Int32Array();

export interface Element extends Partial<Record<(typeof ATTRIBUTES)[number], string>> {
  tag: string;
  line: number;
  parent: Element | null;
  children: Element[];
  floats: Float32Array;
  integers: Int32Array;
  words: string[];
}

/** Before it parses a file, the viewer puts underscores for the spaces in each plain quoted text. */
function withUnderscores(value: string): string {
  return /^[\w\s.@#$-]*$/.test(value) ? value.replaceAll(" ", "_") : value;
}

export function childOf(element: Element | undefined, tag: string): Element | undefined {
  return element?.children.find((child) => child.tag === tag);
}

export function childrenOf(element: Element | undefined, tag: string): Element[] {
  return element?.children.filter((child) => child.tag === tag) ?? [];
}

export function damaged({ line }: Element, message: string): GridlensError {
  return new GridlensError("malformed", message, { line });
}

export class ColladaDocument {
  readonly root: Element;
  readonly #byId = new Map<string, Element>();
  readonly #byTag = new Map<string, Element[]>();
  #parts = 0;
  #numbers = 0;

  constructor(bytes: Uint8Array) {
    const reader = new XmlReader(bytes, { maxDepth: LIMITS.modelDepth });
    if (reader.name !== "COLLADA") throw new GridlensError("wrong-format", "this is XML, but not a COLLADA file");
    this.root = this.#read(reader, null);
  }

  /** In the order of the file. */
  all(tag: string): Element[] {
    return this.#byTag.get(tag) ?? [];
  }

  /** The element that an address such as `#cube` names. No other file is ever opened. */
  resolve(address: string | undefined, tag?: string): Element | undefined {
    if (!address?.startsWith("#")) return undefined;
    const element = this.#byId.get(address.slice(1));
    return tag === undefined || element?.tag === tag ? element : undefined;
  }

  /** The `<source>` of an element's last `<input>` with this meaning. */
  sourceOf(element: Element | undefined, semantic: string): Element | undefined {
    const input = childrenOf(element, "input").findLast((each) => each.semantic === semantic);
    return this.resolve(input?.source, "source");
  }

  #read(reader: XmlReader, parent: Element | null): Element {
    const { name: tag, line } = reader;
    const element: Element = { tag, line, parent, children: [], floats: NO_FLOATS, integers: NO_INTEGERS, words: [] };
    checkLimit("xmlNodes", ++this.#parts, "elements");
    for (const name of ATTRIBUTES) {
      const value = reader.attribute(name);
      if (value !== undefined) element[name] = withUnderscores(value);
    }
    if (element.id !== undefined && !this.#byId.has(element.id)) this.#byId.set(element.id, element);
    if (!this.#byTag.get(tag)?.push(element)) this.#byTag.set(tag, [element]);

    if (FLOAT_LISTS.has(tag) || INTEGER_LISTS.has(tag) || WORD_LISTS.has(tag)) this.#readList(element, reader.text());
    else
      for (const name of reader.children()) if (!SKIPPED.test(name)) element.children.push(this.#read(reader, element));
    return element;
  }

  #readList(element: Element, text: string): void {
    const count = countWords(text);
    this.#numbers += count;
    checkLimit("modelNumbers", this.#numbers, "numbers");
    if (FLOAT_LISTS.has(element.tag)) element.floats = parseNumbers(text, new Float32Array(count));
    else if (INTEGER_LISTS.has(element.tag)) element.integers = parseNumbers(text, new Int32Array(count));
    else {
      this.#parts += count;
      checkLimit("xmlNodes", this.#parts, "elements and names");
      element.words = text.match(/\S+/g) ?? [];
    }
  }
}

/** The matrix of an element that writes its 16 numbers row by row. */
export function matrixAt(numbers: Float32Array, start = 0): Float32Array {
  return new Float32Array(16).map((_, at) => numbers[start + (at % 4) * 4 + (at >> 2)] ?? 0);
}
