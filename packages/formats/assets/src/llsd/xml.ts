import { decodeLatin1, GridlensError, hasText, NULL_UUID } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { rootNameOf } from "@gridlens/core/xml/internal";
import { HEAD_BYTES } from "../format.ts";
import { type Admit, decodeBinary, type Llsd, limitValues, newMap, parseReal } from "./value.ts";

const UNPAIRED = "an LLSD map does not alternate keys and values";

function malformed(message: string, { line }: XmlReader): GridlensError {
  return new GridlensError("malformed", message, { line });
}

/** Gives each key of the map that a reader has come to, with the reader at its value. Other values have no keys. */
export function* keysOf(reader: XmlReader): Generator<string, void> {
  if (reader.name !== "map") return;
  let key: string | null = null;
  for (const name of reader.children()) {
    if ((name === "key") !== (key === null)) throw malformed(UNPAIRED, reader);
    if (key !== null) yield key;
    key = key === null ? reader.text() : null;
  }
  if (key !== null) throw malformed(UNPAIRED, reader);
}

function readValue(reader: XmlReader, admit: Admit): Llsd {
  const { name } = reader;
  // The reader limits the depth.
  admit(1);
  switch (name) {
    case "map": {
      const map = newMap();
      for (const key of keysOf(reader)) map[key] = readValue(reader, admit);
      return map;
    }
    case "array":
      return Array.from(reader.children(), () => readValue(reader, admit));
    case "undef":
      return null;
    case "boolean":
      return /^\s*(1|true)\s*$/i.test(reader.text());
    case "integer":
    case "real":
      return parseReal(reader.text());
    case "uuid":
      return reader.text().trim().toLowerCase() || NULL_UUID;
    case "string":
    case "uri":
    case "date":
      return reader.text();
    case "binary": {
      const base = reader.attribute("encoding") === "base16" ? 16 : 64;
      const bytes = decodeBinary(reader.text(), base);
      if (!bytes) throw malformed("a binary LLSD value is not validly encoded", reader);
      return bytes;
    }
    default:
      throw malformed(`LLSD has no element <${name}>`, reader);
  }
}

/** The name of the root element, if the first bytes of an asset are XML. */
export function xmlRootOf(head: Uint8Array): string | undefined {
  const start = hasText(head, "\xef\xbb\xbf") ? 3 : 0;
  const first = head[start] ?? 0;
  return first === 0x3c || first <= 0x20 ? rootNameOf(decodeLatin1(head.subarray(start, HEAD_BYTES))) : undefined;
}

/** A reader at the root of LLSD. It is lenient, since OpenSimulator ends some assets with a NUL. */
export function openXmlLlsd(bytes: Uint8Array): XmlReader {
  const reader = new XmlReader(bytes, { lenient: true });
  if (reader.name !== "llsd") throw new GridlensError("wrong-format", "this is not LLSD", { line: reader.line });
  return reader;
}

/** Value by value: a tree of the elements would take ten times the memory of the values. */
export function parseXmlLlsd(bytes: Uint8Array): Llsd {
  const reader = openXmlLlsd(bytes);
  const admit = limitValues();
  let value: Llsd | undefined;
  for (const _ of reader.children()) if (value === undefined) value = readValue(reader, admit);
  return value ?? null;
}
