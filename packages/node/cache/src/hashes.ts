import { createHash } from "node:crypto";
import type { FileHash, Hashing } from "@gridlens/evidence";

export type { FileHash };

/** The call is wrapped so that Node's crypto loads only when something is hashed. */
export const nodeHashing: Hashing = (name) => createHash(name);
