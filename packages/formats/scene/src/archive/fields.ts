// How OpenSimulator spells values in XML.
import { labelOf } from "@gridlens/assets/internal";
import { GridlensError } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { idOf } from "../values.ts";

export type Fields = Record<string, string | undefined>;

/** A reader at the root of a member, which must be called `root`. */
export function openXml(bytes: Uint8Array, root: string): XmlReader {
  const reader = new XmlReader(bytes, { lenient: true });
  if (reader.name !== root) throw new GridlensError("wrong-format", `its XML is no <${root}>`);
  return reader;
}

/** The text of each child that is `wanted`. An id is bare, or wrapped in <UUID>, or in <Guid> in old files. */
export function readFields(reader: XmlReader, wanted: ReadonlySet<string>): Fields {
  const fields: Fields = {};
  for (const name of reader.childrenAmong(wanted)) fields[name] = reader.allText();
  return fields;
}

export function label(text: string | undefined): string {
  return text === undefined || text.length <= 1024 ? (text ?? "") : labelOf(text);
}

/** The bytes of a base64 field. `what` names it in the error. */
export function bytesOf(text: string, what: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch (cause) {
    throw new GridlensError("malformed", `the ${what} is not valid base64`, { cause });
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** `CreatorData` is `<home address>;<First Last>`. Without it, an id may be `ospa:n=First Last`, or hold the same data. */
export function creatorOf(
  ids: (string | undefined)[],
  data = "",
): { creator: string | null; creatorName: string | null } {
  let creator: string | null = null;
  let name = data.split(";")[1];
  for (const id of ids) {
    if (!id) continue;
    const [first, , third] = id.split(";");
    creator ??= idOf(first);
    name ||= third ?? /^\s*ospa:n=(.*)/.exec(id)?.[1];
  }
  return { creator, creatorName: label(name?.trim()) || null };
}
