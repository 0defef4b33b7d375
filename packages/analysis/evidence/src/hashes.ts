import type { Cache } from "@gridlens/stores";
import { type FileHash, hashSourceFiles } from "@gridlens/stores/internal";

export const HASH_NAMES = ["md5", "sha1", "sha256"] as const;

export type HashName = (typeof HASH_NAMES)[number];

/** A hash that is being worked out. */
export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(encoding: "hex"): string;
}

/** Starts a hash. `createHash` of Node is one; a browser's own hashes cannot take a file in parts. */
export type Hashing = (name: HashName) => Hasher;

export type { FileHash };

/**
 * Hashes that run anywhere.
 *
 * @example
 * const { sha256 } = hashEntry(entry, ["sha256"], await portableHashing());
 */
export async function portableHashing(): Promise<Hashing> {
  const [{ md5, sha1 }, { sha256 }, { bytesToHex }] = await Promise.all([
    import("@noble/hashes/legacy.js"),
    import("@noble/hashes/sha2.js"),
    import("@noble/hashes/utils.js"),
  ]);
  return (name) => {
    const hash = { md5, sha1, sha256 }[name].create();
    return { update: (bytes) => hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
  };
}

/** Starts a SHA-256 in the form that the stores take. */
export function sha256Of(hashing: Hashing): { update(bytes: Uint8Array): unknown; digest(): string } {
  const hash = hashing("sha256");
  return { update: (bytes) => hash.update(bytes), digest: () => hash.digest("hex") };
}

/** The hashes of the files that a source rests on, for a report. Its check or search has reported any that cannot be read. */
export function hashesForReport(cache: Cache, hashing: Hashing): Promise<FileHash[]> {
  return hashSourceFiles(
    cache,
    () => sha256Of(hashing),
    () => {},
  );
}
