import { decodeLatin1, decodeText, GridlensError, hasText, NULL_UUID } from "@gridlens/core";
import { parseXml, type XmlElement, type XmlReader } from "@gridlens/core/xml";
import { rootNameOf } from "@gridlens/core/xml/internal";
import { HEAD_BYTES } from "../format.ts";
import { decodeBinary, type Llsd, newMap, parseReal } from "./value.ts";

const UNPAIRED = "an LLSD map does not alternate keys and values";

function malformed(message: string, { line }: { line: number }): GridlensError {
  return new GridlensError("malformed", message, { line });
}

function readMap({ children }: XmlElement): Llsd {
  const map = newMap();
  for (let i = 0; i < children.length; i += 2) {
    const [key, value] = [children[i] as XmlElement, children[i + 1]];
    if (key.name !== "key" || !value) throw malformed(UNPAIRED, key);
    map[key.text] = readElement(value);
  }
  return map;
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

function readElement(element: XmlElement): Llsd {
  const { name, text } = element;
  switch (name) {
    case "map":
      return readMap(element);
    case "array":
      return element.children.map(readElement);
    case "undef":
      return null;
    case "boolean":
      return /^\s*(1|true)\s*$/i.test(text);
    case "integer":
    case "real":
      return parseReal(text);
    case "uuid":
      return text.trim().toLowerCase() || NULL_UUID;
    case "string":
    case "uri":
    case "date":
      return text;
    case "binary": {
      const bytes = decodeBinary(text, element.attributes.encoding === "base16" ? 16 : 64);
      if (!bytes) throw malformed("a binary LLSD value is not validly encoded", element);
      return bytes;
    }
    default:
      throw malformed(`LLSD has no element <${name}>`, element);
  }
}

/** The name of the root element, if the first bytes of an asset are XML. */
export function xmlRootOf(head: Uint8Array): string | undefined {
  const start = hasText(head, "\xef\xbb\xbf") ? 3 : 0;
  const first = head[start] ?? 0;
  return first === 0x3c || first <= 0x20 ? rootNameOf(decodeLatin1(head.subarray(start, HEAD_BYTES))) : undefined;
}

/** The root of an XML asset. OpenSimulator ends some with a NUL, and declares UTF-16 over bytes that are UTF-8. */
export function parseXmlAsset(bytes: Uint8Array): XmlElement {
  return parseXml(decodeText(bytes).text, { lenient: true });
}

export function parseXmlLlsd(bytes: Uint8Array): Llsd {
  const root = parseXmlAsset(bytes);
  if (root.name !== "llsd") throw new GridlensError("wrong-format", "this is not LLSD", { line: root.line });
  return root.children[0] ? readElement(root.children[0]) : null;
}
