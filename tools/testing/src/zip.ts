import { unzipSync } from "fflate";

/** The files of a zip by name, as a reader other than that of gridlens finds them. */
export function filesInZip(zip: Uint8Array): Record<string, Buffer> {
  return Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]));
}
