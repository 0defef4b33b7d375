// Finds the assets that are stored more than once, under different UUIDs or names.
import type { AssetType } from "@gridlens/core";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { preambleOf, rethrow } from "@gridlens/stores/internal";
import { hashEntry } from "./content.ts";
import type { Hashing } from "./hashes.ts";

/** Assets with the same bytes, as `cache duplicates` prints them. */
export interface Duplicates {
  sha256: string;
  /** The length of one copy. */
  bytes: number;
  uuids: string[];
  /** The copies that have no UUID. */
  paths: string[];
  type: AssetType;
  /** The first name that the source gives to any of them. */
  name: string | null;
  /** What keeping only one copy would save. */
  spareBytes: number;
}

export interface DuplicateSearch {
  /** Those that would save the most come first. */
  groups: Duplicates[];
  compared: number;
  /** The entries that are partial, damaged or deleted. Equal first bytes do not make them the same asset. */
  incomplete: number;
}

const lengthOf = (entry: Entry): number => entry.record.bytes - preambleOf(entry);
const isWhole = ({ record: { state }, spans }: Entry): boolean =>
  state === "complete" || (state === "unknown" && spans.length > 0);

/** Reads the source twice: first for the lengths, and then to hash only the entries that share one. */
export async function findDuplicates(cache: Cache, hashing: Hashing, options: ReadOptions): Promise<DuplicateSearch> {
  const { filter, onProgress, onError = rethrow } = options;
  const lengths = new Map<number, number>();
  let [compared, incomplete] = [0, 0];
  for await (const entry of cache.entries(options)) {
    if (!isWhole(entry)) incomplete++;
    else lengths.set(lengthOf(entry), (lengths.get(lengthOf(entry)) ?? 0) + 1);
    compared += Number(isWhole(entry));
  }
  const groups = new Map<string, Omit<Duplicates, "uuids" | "spareBytes"> & { uuids: Set<string> }>();
  // The first reading has reported the files that cannot be read.
  for await (const entry of cache.entries({ filter, onProgress, onError() {} })) {
    const bytes = lengthOf(entry);
    // A viewer saves an empty notecard as one zero byte.
    if (!isWhole(entry) || bytes <= 1 || (lengths.get(bytes) ?? 0) < 2) continue;
    const { uuid, type, name, member } = entry.record;
    try {
      const sha256 = hashEntry(entry, ["sha256"], hashing).sha256 ?? "";
      const group = groups.get(sha256) ?? { sha256, bytes, uuids: new Set<string>(), paths: [], type, name: null };
      if (uuid) group.uuids.add(uuid);
      else group.paths.push(member ?? entry.path);
      group.name ??= name ?? null;
      groups.set(sha256, group);
    } catch (error) {
      onError(entry.path, error);
    }
  }
  const found = [...groups.values()].flatMap((group): Duplicates | [] => {
    const spare = group.uuids.size + group.paths.length - 1;
    return spare > 0 ? { ...group, uuids: [...group.uuids].sort(), spareBytes: spare * group.bytes } : [];
  });
  return { groups: found.sort((a, b) => b.spareBytes - a.spareBytes), compared, incomplete };
}
