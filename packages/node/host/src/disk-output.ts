import { checkWritable, disk, OutputFile, prepareFolder, replaceFile, UniqueNames } from "@gridlens/files";
import type { Destination } from "@gridlens/operations";

/** Writes to this computer's disk, and never inside a viewer's cache or a store that is being read. */
export const diskOutput: Destination = {
  existing: disk,
  check: checkWritable,
  prepare: prepareFolder,
  uniqueNames: () => new UniqueNames(),
  create: (path, options) => new OutputFile(path, options),
  replace: replaceFile,
  extract: async (cache, options) => (await import("@gridlens/cache")).extractCache(cache, options),
};
