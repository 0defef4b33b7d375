import { sourceOf, withPath } from "@gridlens/core";
import type { Entry } from "@gridlens/stores";
import type { EntryList } from "@gridlens/stores/query";
import { hashContent, hashEntry } from "../content.ts";
import { HASH_NAMES, type Hashing, type HashName } from "../hashes.ts";
import { holdsUuid, type ListItems, parseList } from "./parse.ts";

/** A list file, ready for a filter's `inLists` or `notInLists`. A manifest keeps its name, hash and counts. */
export interface KnownList extends EntryList {
  /** Of the file. */
  readonly sha256: string;
  /** How many different values it holds. 32 digits without dashes count as an MD5, and are tried as a UUID too. */
  readonly counts: Readonly<Record<"uuid" | HashName, number>>;
  /** The numbers of the lines among the values that hold text and no value. */
  readonly unreadLines: readonly number[];
}

const KINDS: Record<number, keyof KnownList["counts"]> = { 32: "md5", 36: "uuid", 40: "sha1", 64: "sha256" };

/**
 * Reads a list of UUIDs or hashes: one to a line, in any columns of a CSV, or as `md5sum` prints them. Throws where a
 * value is mistyped, or there is none. The hash of a partial texture matches no whole file, so only its UUID finds it.
 *
 * @example
 * const known = parseKnownList("known.csv", bytes, await portableHashing());
 * const summaries = await summarizeCache(cache, { filter: { notInLists: [known] } });
 */
export function parseKnownList(name: string, bytes: Uint8Array, hashing: Hashing): KnownList {
  let items: ListItems;
  try {
    items = parseList(bytes);
  } catch (error) {
    throw withPath(error, name);
  }
  const { values, unreadLines } = items;
  const counts = { uuid: 0, md5: 0, sha1: 0, sha256: 0 };
  for (const { length } of values) counts[KINDS[length] ?? "uuid"]++;
  const names = HASH_NAMES.filter((each) => counts[each] > 0);
  const hasContent = (entry: Entry): boolean =>
    Object.values(hashEntry(entry, names, hashing)).some((hash) => values.has(hash ?? ""));
  return {
    name,
    sha256: hashContent(sourceOf(bytes), ["sha256"], hashing).join(""),
    counts,
    unreadLines,
    hasUuid: (uuid) => holdsUuid(values, uuid),
    ...(names.length > 0 && { hasContent }),
  };
}
