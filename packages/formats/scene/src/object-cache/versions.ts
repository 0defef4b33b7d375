import { GridlensError } from "@gridlens/core";

/** Those of the official viewer and Firestorm, of Alchemy, and of Cool VL. */
const VERSIONS = [14, 15, 16, 17, 20, 21, 10002];

export function isKnownVersion(version: number): boolean {
  return VERSIONS.includes(version);
}

export function unknownVersion(version: number): GridlensError {
  return new GridlensError(
    "unsupported",
    `this object cache is of version ${version}, and gridlens reads 14 to 17, 20, 21 and 10002`,
  );
}
