// The steps after an extraction, on this computer's disk and with Node's hashes.
import {
  type Discrepancy,
  type EntryHashes,
  type HashName,
  hashEntry as hashEntryWith,
  type KnownList,
  parseKnownList,
  type VerifyOptions,
  verifyExtractionOn,
} from "@gridlens/evidence";
import { disk, readInput } from "@gridlens/files";
import type { Entry } from "@gridlens/stores";
import { nodeHashing } from "./hashes.ts";
import { nodeRuntime } from "./runtime.ts";

/**
 * Checks an extraction against its manifest, and streams each file that is changed, missing or extra.
 *
 * @example
 * for await (const { status, path } of verifyExtraction("extracted", { source: "cache.zip" })) console.log(status, path);
 */
export function verifyExtraction(folder: string, options: VerifyOptions = {}): AsyncGenerator<Discrepancy> {
  return verifyExtractionOn(disk, folder, nodeRuntime, { hashing: nodeHashing, ...options });
}

/**
 * The hashes of the bytes that an entry holds. The hash of a partial texture matches no whole file.
 *
 * @example
 * for await (const entry of cache.entries()) console.log(entry.record.uuid, hashEntry(entry, ["md5"]).md5);
 */
export function hashEntry(entry: Entry, names: readonly HashName[]): EntryHashes {
  return hashEntryWith(entry, names, nodeHashing);
}

/**
 * Reads a file of UUIDs or hashes, for a filter. Throws where a value is mistyped, or there is none.
 *
 * @example
 * const summaries = await summarizeCache(cache, { filter: { notInLists: [readKnownList("known.csv")] } });
 */
export function readKnownList(path: string): KnownList {
  return parseKnownList(path, readInput(path), nodeHashing);
}
