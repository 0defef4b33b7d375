import { GridlensError } from "@gridlens/core";
import { type X2jOptions, XMLParser } from "fast-xml-parser";
import { lineCounter } from "../lines.ts";
import { decodeReferences } from "./references.ts";
import { findRoot } from "./well-formed.ts";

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

/** A node as fast-xml-parser gives it: its name is the key of its content. */
interface OrderedNode {
  [name: string]: unknown;
  [metadata: symbol]: { startIndex: number; endIndex: number } | undefined;
  ":@"?: Record<string, string>;
  "#text"?: string;
  "#cdata"?: OrderedNode[];
}

// Its entity handling is off: references are decoded here, where no document can define its own.
const OPTIONS: X2jOptions = {
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  cdataPropName: "#cdata",
  ignorePiTags: true,
  ignoreDeclaration: true,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  onDangerousProperty: (name) => name,
};

/** Made on first use, so that a program that meets no XML need not load the library. */
let parser: XMLParser | undefined;

function parseOrdered(text: string): OrderedNode {
  parser ??= new XMLParser(OPTIONS);
  try {
    return parser.parse(text)[0];
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.replace("[SECURITY] ", "") : String(cause);
    throw new GridlensError("unsupported", `the XML cannot be read: ${reason}`, { cause });
  }
}

/**
 * Reads an XML document and gives its root. A cut or ill-formed one is refused with its line, and so is one past
 * `LIMITS` or with entity declarations. What people's editors do is forgiven: any declaration or none, blank lines
 * before it, and a bare `&` or a `<` in an attribute.
 */
export function parseXml(text: string): XmlElement {
  const [rootStart, rootEnd] = findRoot(text);
  const lineAt = lineCounter(text);
  const metadata = XMLParser.getMetaDataSymbol() as symbol;

  function toElement(node: OrderedNode): XmlElement {
    const name = Object.keys(node)[0] ?? "";
    const start = rootStart + (node[metadata]?.startIndex ?? 0);
    const end = rootStart + (node[metadata]?.endIndex ?? 0);
    const attributes = node[":@"] ?? {};
    for (const key in attributes) {
      const value = attributes[key] ?? "";
      // XML 1.0, 3.3.3: a line break or tab that is typed into a value reads as a space.
      if (/[&\t\n]/.test(value)) attributes[key] = decodeReferences(value.replace(/[\t\n]/g, " "));
    }
    const element: XmlElement = { name, attributes, children: [], text: "", line: lineAt(start), start, end };
    for (const child of node[name] as OrderedNode[]) {
      if (child["#text"] !== undefined) element.text += decodeReferences(child["#text"]);
      else if (child["#cdata"]) element.text += child["#cdata"][0]?.["#text"] ?? "";
      else element.children.push(toElement(child));
    }
    return element;
  }

  return toElement(parseOrdered(text.slice(rootStart, rootEnd)));
}
