import { type Character, parseCharacter } from "@gridlens/shape/figure";
import { request } from "../requests.ts";

let loaded: Character | undefined;

/** The system body of a viewer on this computer, or `undefined` where there is no viewer. It is fetched once. */
export async function fetchCharacter(signal: AbortSignal): Promise<Character | undefined> {
  if (loaded) return loaded;
  const response = await request("/api/character", { signal });
  if (response.status === 204) return undefined;
  const files: Record<string, Uint8Array> = {};
  for (const [name, file] of await response.formData())
    files[name] = new Uint8Array(await (file as File).arrayBuffer());
  loaded = parseCharacter(files);
  return loaded;
}
