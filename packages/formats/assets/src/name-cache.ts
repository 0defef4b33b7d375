import { checkLimit, hasText, parseUuid } from "@gridlens/core";
import { parseNotationLlsd } from "./llsd/notation.ts";
import { findEncoding, parseLlsd } from "./llsd/parse.ts";
import { asMap, asText, type LlsdMap, newMap } from "./llsd/value.ts";
import { keysOf, openXmlLlsd } from "./llsd/xml.ts";

type Agent = [key: string, fields: LlsdMap];

const NAME_FIELDS = new Set(["display_name", "username", "legacy_first_name", "legacy_last_name", "first", "last"]);

/** "Display Name (user.name)", as a viewer shows it. Anyone can take any display name, so it never stands alone. */
function nameOf(agent: LlsdMap): string {
  const parts = [agent.legacy_first_name ?? agent.first, agent.legacy_last_name ?? agent.last];
  const legacy = parts.map(asText).filter(Boolean).join(" ");
  const account = asText(agent.username) || legacy;
  const shown = asText(agent.display_name) || legacy;
  // Joined, a name is one flat string, where `+` would keep its four parts.
  return shown && account && shown !== account ? [shown, " (", account, ")"].join("") : account || shown;
}

/** One agent at a time: a viewer that has seen many crowds leaves a file of over 100 MB. */
function* agentsInXml(bytes: Uint8Array): Generator<Agent> {
  const reader = openXmlLlsd(bytes);
  for (const _ of reader.children()) {
    for (const section of keysOf(reader)) {
      if (section !== "agents") continue;
      for (const key of keysOf(reader)) {
        const fields = newMap();
        for (const field of keysOf(reader)) {
          if (NAME_FIELDS.has(field) && reader.name === "string") fields[field] = reader.text();
        }
        yield [key, fields];
      }
    }
  }
}

function agentsIn(bytes: Uint8Array): Iterable<Agent> {
  const { encoding, start = 0 } = findEncoding(bytes) ?? {};
  // Alchemy writes notation, without the banner that would say so.
  const isNotation = encoding === undefined && hasText(bytes, "{");
  if (!isNotation && (encoding ?? "xml") === "xml") return agentsInXml(bytes.subarray(start));
  if (isNotation) checkLimit("textBytes", bytes.length, "bytes");
  const document = isNotation ? parseNotationLlsd(bytes, 0).value : parseLlsd(bytes);
  return Object.entries(asMap(asMap(document).agents)).map(([key, agent]) => [key, asMap(agent)]);
}

/**
 * The names by agent UUID in a viewer's `avatar_name_cache.xml`, or in the older `name.cache`.
 *
 * @example
 * parseNameCache(readFileSync("avatar_name_cache.xml")).get(uploader); // "Ada (ada.resident)"
 */
export function parseNameCache(bytes: Uint8Array): Map<string, string> {
  const names = new Map<string, string>();
  for (const [key, agent] of agentsIn(bytes)) {
    const [uuid, name] = [parseUuid(key), nameOf(agent)];
    if (uuid && name) names.set(uuid, name);
    checkLimit("entries", names.size, "names");
  }
  return names;
}
