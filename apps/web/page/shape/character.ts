import { GridlensError } from "@gridlens/core";
import { CHARACTER_FILES, type Character, parseCharacter } from "@gridlens/shape/figure";
import { type Signal, signal } from "@preact/signals";
import { request } from "../requests.ts";
import type { PickedFile } from "../shell/picked.ts";
import { STANDALONE } from "../standalone.ts";

/** The body of the `character` folder that was dropped last. */
export const droppedBody: Signal<Character | undefined> = signal(undefined);

let installed: Character | undefined;

async function parseFiles(named: Iterable<[string, unknown]>): Promise<Character> {
  const files: Record<string, Uint8Array> = {};
  for (const [name, file] of named) if (file instanceof Blob) files[name] = new Uint8Array(await file.arrayBuffer());
  return parseCharacter(files);
}

/**
 * The system body: that of a dropped `character` folder, or else of a viewer on this computer, or `undefined` where
 * there is neither. It is fetched once.
 */
export async function fetchCharacter(signal: AbortSignal): Promise<Character | undefined> {
  const known = droppedBody.peek() ?? installed;
  if (known || STANDALONE) return known;
  const response = await request("/api/character", { signal });
  if (response.status !== 204) installed ??= await parseFiles(await response.formData());
  return installed;
}

/** Takes the body from the files whose paths start with `folder`. */
export async function takeCharacter(files: PickedFile[], folder: string): Promise<void> {
  const byPath = new Map(files.map(({ path, file }) => [path.toLowerCase(), file]));
  try {
    droppedBody.value = await parseFiles(
      CHARACTER_FILES.map((name) => [name, byPath.get((folder + name).toLowerCase())]),
    );
  } catch (cause) {
    if (!(cause instanceof GridlensError && cause.path)) throw cause;
    throw new GridlensError(cause.code, `${cause.path}: ${cause.message}`, { cause });
  }
}
