import { nodeHashing, nodeRuntime } from "@gridlens/cache/internal";
import { disk } from "@gridlens/files";
import type { Host } from "@gridlens/operations";
import { diskOutput } from "./disk-output.ts";

/** The host of the command and the library. The server builds its own on this one. */
export const nodeHost: Host = {
  volume: disk,
  runtime: nodeRuntime,
  output: diskOutput,
  hashing: nodeHashing,
  pool: async () => (await import("@gridlens/imaging/pool/internal")).nodePool,
  imaging: async () => (await import("@gridlens/imaging/internal")).nodeImaging,
  async fingerprints(quick, searched) {
    const { fingerprintFolder, openFingerprints } = await import("@gridlens/imaging/internal");
    return openFingerprints(fingerprintFolder(), quick, searched);
  },
  findCaches: async (options) => (await import("@gridlens/cache")).findCaches(options),
  async findCharacter() {
    const path = (await import("@gridlens/character")).findCharacterFolder();
    return path === null ? null : { volume: disk, path };
  },
};
