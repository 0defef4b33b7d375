import { parseUuid } from "@gridlens/core";
import { parseLlsd } from "./llsd/parse.ts";
import { asMap, asText, type LlsdMap } from "./llsd/value.ts";

/** "Display Name (user.name)", as a viewer shows it. Anyone can take any display name, so it never stands alone. */
function nameOf(agent: LlsdMap): string {
  const legacy = [agent.legacy_first_name ?? agent.first, agent.legacy_last_name ?? agent.last].map(asText);
  const account = asText(agent.username) || legacy.filter(Boolean).join(" ");
  const shown = asText(agent.display_name) || legacy.filter(Boolean).join(" ");
  return shown && account && shown !== account ? `${shown} (${account})` : account || shown;
}

/** The names by agent UUID in a viewer's `avatar_name_cache.xml`, or in the older `name.cache`. */
export function parseNameCache(bytes: Uint8Array): Map<string, string> {
  const names = new Map<string, string>();
  for (const [key, agent] of Object.entries(asMap(asMap(parseLlsd(bytes)).agents))) {
    const [uuid, name] = [parseUuid(key), nameOf(asMap(agent))];
    if (uuid && name) names.set(uuid, name);
  }
  return names;
}
