import { type X2jOptions, XMLParser } from "fast-xml-parser";
import { GridlensError } from "../errors.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { attributeText, cdataText, elementText } from "./characters.ts";
import { lineCounter } from "./lines.ts";
import { Scanner, type TypedAttribute, tooManyNodes } from "./scanner.ts";

/** An element of a document, and where it stands in the text. */
export interface XmlElement {
  name: string;
  /** In the document's order, with references decoded and spaces kept. */
  attributes: Record<string, string>;
  children: XmlElement[];
  /** The text and CDATA directly inside it, with references decoded and spaces kept. */
  text: string;
  /** The line of its `<`, from 1. */
  line: number;
  /** The offset of its `<`. */
  start: number;
  /** The offset after its last `>`. */
  end: number;
}

export interface XmlOptions {
  /**
   * For what OpenSimulator writes. A reference to a character that XML forbids is decoded, or dropped if it is
   * `&#x0;`; of a repeated attribute the last counts; and whatever follows the root element is not looked at.
   */
  lenient?: boolean;
}

/** A node as fast-xml-parser gives it: its name is the key of its content. */
interface OrderedNode {
  [name: string]: unknown;
  ":@"?: Record<string, string>;
  "#text"?: string;
}

// Its entity handling is off: references are decoded here, where no document can define its own.
const OPTIONS: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  cdataPropName: "#cdata",
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  onDangerousProperty: (name) => name,
};

/** The library takes some 35 bytes for each character of a text, so it is shown no piece longer than this. */
const LONGEST_PIECE = 1024;
const PLACEHOLDER = "<![CDATA[]]>";

/** A checked document, made fit for the library. */
interface Outline {
  /** The root element, with `PLACEHOLDER` for long text, CDATA, comments and instructions. */
  markup: string;
  /** What each placeholder stands for. */
  lifted: string[];
  /** The attributes that were taken out of long tags, by the offset of the tag. */
  longTags: Map<number, TypedAttribute[]>;
  /** The offsets of the elements, in the document's order. */
  starts: number[];
  ends: number[];
}

function outlineOf(text: string, lenient: boolean): Outline {
  const outline: Outline = { markup: "", lifted: [], longTags: new Map(), starts: [], ends: [] };
  const { lifted, longTags, starts, ends } = outline;
  const scanner = new Scanner(text, { lenient });
  const open: number[] = [];
  const parts: string[] = [];
  let copied = 0;
  const replace = (replacement: string): void => {
    parts.push(text.slice(copied, scanner.start), replacement);
    copied = scanner.end;
  };
  const lift = (content: string): void => {
    lifted.push(content);
    replace(PLACEHOLDER);
  };

  let nodes = 0;
  for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) nodes++;
  for (let kind = scanner.next(); kind; kind = scanner.next()) {
    const { start, end, tag } = scanner;
    const isLong = end - start > LONGEST_PIECE;
    if (kind === "text") {
      if (open.length === 0) replace("");
      else if (isLong) lift(elementText(text.slice(start, end), lenient));
    } else if (kind === "end") {
      ends[open.pop() ?? 0] = end;
      if (isLong) replace(`${text.slice(start, end - 1).trimEnd()}>`);
    } else {
      const isTag = kind === "start" || kind === "empty";
      nodes += 1 + (isTag ? tag.attributes.length : 0);
      if (nodes > LIMITS.xmlNodes) throw tooManyNodes(scanner.line);
      if (kind === "cdata") lift(cdataText(text.slice(start + 9, end - 3)));
      else if (!isTag && open.length === 0) replace("");
      else if (!isTag) lift("");
      else {
        if (kind === "start") open.push(starts.length);
        starts.push(start);
        ends.push(end);
        if (!isLong) continue;
        longTags.set(start, tag.attributes);
        replace(`<${tag.name}${kind === "empty" ? "/" : ""}>`);
      }
    }
  }
  parts.push(text.slice(copied, ends[0]));
  // The library would change the line endings in one go, at tens of bytes for each.
  outline.markup = cdataText(parts.join(""));
  return outline;
}

/** Made on first use, so that a program that meets no XML need not load the library. */
let parser: XMLParser | undefined;

function parseOrdered(markup: string): OrderedNode {
  parser ??= new XMLParser(OPTIONS);
  try {
    return parser.parse(markup)[0];
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.replace("[SECURITY] ", "") : String(cause);
    throw new GridlensError("unsupported", `the XML cannot be read: ${reason}`, { cause });
  }
}

/** As `parseXml`, for an element that was cut from a document at `origin`. */
export function parseElement(text: string, lenient: boolean, origin: Pick<XmlElement, "line" | "start">): XmlElement {
  checkLimit("textBytes", text.length, "characters");
  const { markup, lifted, longTags, starts, ends } = outlineOf(text, lenient);
  const lineAt = lineCounter(text);
  let elements = 0;
  let placeholders = 0;

  function toElement(node: OrderedNode): XmlElement {
    const name = Object.keys(node)[0] ?? "";
    const start = starts[elements] ?? 0;
    const end = ends[elements++] ?? 0;
    const attributes = node[":@"] ?? {};
    for (const typed of longTags.get(start) ?? []) attributes[typed.name] = typed.value.slice(1, -1);
    for (const key in attributes) {
      const typed = attributes[key] ?? "";
      const value = attributeText(typed, lenient);
      if (value !== typed) attributes[key] = value;
    }
    const element: XmlElement = {
      name,
      attributes,
      children: [],
      text: "",
      line: origin.line - 1 + lineAt(start),
      start: origin.start + start,
      end: origin.start + end,
    };
    for (const child of node[name] as OrderedNode[]) {
      if (child["#text"] !== undefined) element.text += elementText(child["#text"], lenient);
      else if (child["#cdata"]) element.text += lifted[placeholders++];
      else element.children.push(toElement(child));
    }
    return element;
  }

  return toElement(parseOrdered(markup));
}

/**
 * Reads an XML document and gives its root. A cut or ill-formed one is refused with its line, and so is one past
 * `LIMITS` or with entity declarations. What people's editors do is forgiven: any declaration or none, blank lines
 * before it, and a bare `&` or a `<` in an attribute. `XmlReader` takes a document of any size.
 *
 * @example
 * parseXml('<archetype name="Dancer"><param id="33"/></archetype>').children[0].attributes.id; // "33"
 */
export function parseXml(text: string, { lenient = false }: XmlOptions = {}): XmlElement {
  return parseElement(text, lenient, { line: 1, start: 0 });
}
