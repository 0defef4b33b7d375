import type { HashName } from "@gridlens/evidence";
import type { Task } from "../pool/task.ts";

export interface HashBatch {
  names: HashName[];
  /** The content of several entries, one after the other, and where each ends. */
  bytes: Uint8Array;
  ends: number[];
}

/** Gives each entry's hashes in the order of their names. The buffer is handed back, to be filled again. */
export const task: Task<HashBatch, { digests: string[]; bytes: Uint8Array }> = async (
  { names, bytes, ends },
  tools,
) => {
  const hashing = await tools.hashing();
  const digests = ends.flatMap((end, index) =>
    names.map((name) => {
      const hash = hashing(name);
      hash.update(bytes.subarray(ends[index - 1] ?? 0, end));
      return hash.digest("hex");
    }),
  );
  return { digests, bytes: tools.handOver(bytes) };
};
