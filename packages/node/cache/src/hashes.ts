import { createHash } from "node:crypto";
import type { FileHash, Hashing } from "@gridlens/evidence";
import { hashAndClose, hashIndexFiles as hashIndexFilesWith } from "@gridlens/evidence/internal";
import { disk } from "@gridlens/files";
import type { Cache } from "@gridlens/stores";

export type { FileHash };

/** The call is wrapped so that Node's crypto loads only when something is hashed. */
export const nodeHashing: Hashing = (name) => createHash(name);

export async function hashFile(path: string): Promise<FileHash> {
  return hashAndClose(path, disk.open(path), nodeHashing);
}

export function hashIndexFiles(cache: Cache, onError: (path: string, error: unknown) => void): Promise<FileHash[]> {
  return hashIndexFilesWith(cache, nodeHashing, onError);
}
