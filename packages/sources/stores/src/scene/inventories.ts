// A viewer's inventory caches, streamed: one may hold 200,000 items.
import { formatTime, GridlensError, hasText, LIMITS, type VolumeFile, withPath } from "@gridlens/core";
import { type Folder, type InventoryOwner, type Item, ownerOfInventory, readInventoryCache } from "@gridlens/scene";
import { GZIP_SIGNATURE, Inflation } from "@gridlens/volumes/internal";
import type { Cache } from "../cache.ts";
import type { SceneFile } from "../side-file.ts";
import { inventoryCache } from "../stores/inventory-cache/type.ts";
import type { OnError } from "./object-caches.ts";

export interface Inventory {
  file: SceneFile;
  owner: InventoryOwner;
}

/** Where an item lies. */
export interface Filing {
  /** `null` where its folder was not saved. A path that breaks off on the way up starts with "…". */
  folder: string | null;
  inTrash: boolean;
  /** Whether it lies in the folder of what was worn at logout. */
  worn: boolean;
}

const CHUNK_BYTES = 1 << 18;
const UNFILED: Filing = { folder: null, inTrash: false, worn: false };
/** Longer than any path that people make, and short enough to keep one for each folder. */
const LONGEST_PATH = 4096;

export function inventoriesOf(cache: Cache): Inventory[] {
  return (cache.filesOf(inventoryCache) as SceneFile[]).flatMap((file) => {
    const owner = ownerOfInventory(file.volume.nameOf(file.path));
    return owner ? { file, owner } : [];
  });
}

/** The viewer writes the file at logout. */
export function logoutOf({ file: { volume, path } }: Inventory): string | null {
  const modified = volume.stat(path)?.modified ?? 0;
  return modified > 0 ? formatTime(modified) : null;
}

function* chunksOf(cache: Cache, file: VolumeFile, onDamage: (damage: GridlensError) => void): Generator<Uint8Array> {
  if (!hasText(file.read(0, 3), GZIP_SIGNATURE)) {
    for (let at = 0; at < file.size; at += CHUNK_BYTES) yield file.read(at, CHUNK_BYTES);
    return;
  }
  const inflation = new Inflation(file, "gzip", cache.unpacking);
  try {
    for (let part = inflation.next(); part; part = inflation.next()) yield part;
  } finally {
    inflation.close();
  }
  // A gzip ends with the length of its content, which is how a cut between two records shows.
  const tail = file.read(Math.max(0, file.size - 4), 4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (inflation.damage) onDamage(new GridlensError("malformed", "its gzip packing is damaged"));
  else if (tail !== inflation.size % 2 ** 32)
    onDamage(new GridlensError("truncated", "the inventory cache is cut short"));
}

/** The folders that have been read, and the path of each. */
class Folders {
  readonly byId = new Map<string, Folder>();
  readonly #filings = new Map<string, Filing>();

  filingOf(id: string | null): Filing {
    const known = id === null ? UNFILED : this.#filings.get(id);
    if (known || id === null) return known ?? UNFILED;
    const chain: Folder[] = [];
    // Folders can be made to hold each other.
    for (let at = this.byId.get(id); at && !chain.includes(at) && chain.length < LIMITS.depth; ) {
      chain.unshift(at);
      at = this.byId.get(at.parent ?? "");
    }
    if (chain.length === 0) return UNFILED;
    const names = [...(chain[0]?.parent ? ["…"] : []), ...chain.map(({ name }) => name)];
    const inTrash = chain.some(({ kind }) => kind === "trash");
    const filing = { folder: names.join("/").slice(-LONGEST_PATH), inTrash, worn: chain.at(-1)?.kind === "current" };
    this.#filings.set(id, filing);
    return filing;
  }
}

export type Filed = ({ item: Item } | { folder: Folder }) & { filing: Filing };

/** The folders and items of one inventory. A viewer writes the folders first, and they are given last. */
export function* readInventory(
  cache: Cache,
  { file: { volume, path } }: Inventory,
  onError: OnError,
): Generator<Filed> {
  const folders = new Folders();
  let fault: unknown;
  const onFault = (error: GridlensError): void => {
    fault ??= error;
  };
  let file: VolumeFile | undefined;
  let chunks: Generator<Uint8Array> | undefined;
  cache.markRead(path);
  try {
    file = volume.open(path);
    chunks = chunksOf(cache, file, onFault);
    for (const record of readInventoryCache(chunks, { onFault })) {
      if ("folder" in record) folders.byId.set(record.folder.uuid, record.folder);
      else yield { item: record.item, filing: folders.filingOf(record.item.parent) };
    }
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    if (error.code === "unsupported") fault = error;
    else onFault(error);
  } finally {
    chunks?.return(null);
    file?.close();
  }
  for (const folder of folders.byId.values()) {
    yield { folder, filing: folder.thumbnail ? folders.filingOf(folder.uuid) : UNFILED };
  }
  if (fault) onError(path, withPath(fault, path));
}
