import { decodeText, GridlensError, NULL_UUID } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/shape/xml";
import { decodeBinary, type Llsd, newMap, parseReal } from "./value.ts";

function malformed(message: string, { line }: XmlElement): GridlensError {
  return new GridlensError("malformed", message, { line });
}

function readMap({ children }: XmlElement): Llsd {
  const map = newMap();
  for (let i = 0; i < children.length; i += 2) {
    const [key, value] = [children[i] as XmlElement, children[i + 1]];
    if (key.name !== "key" || !value) throw malformed("an LLSD map does not alternate keys and values", key);
    map[key.text] = readElement(value);
  }
  return map;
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

/** The root of an XML asset. OpenSimulator ends some with a NUL, and declares UTF-16 over bytes that are UTF-8. */
export function parseXmlAsset(bytes: Uint8Array): XmlElement {
  const { text } = decodeText(bytes);
  return parseXml(text.endsWith("\0") ? text.slice(0, -1) : text);
}

export function parseXmlLlsd(bytes: Uint8Array): Llsd {
  const root = parseXmlAsset(bytes);
  if (root.name !== "llsd") throw new GridlensError("wrong-format", "this is not LLSD", { line: root.line });
  return root.children[0] ? readElement(root.children[0]) : null;
}
