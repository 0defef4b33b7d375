import { nodeHost } from "@gridlens/host";
import { readRequest } from "@gridlens/operations/remote/read-request";
import { Tree, treeVolume } from "@gridlens/volumes/internal";
import type { Workplace } from "./services.ts";

/** Jobs on the server. The files of a download are not on the disk, so there is no place to guard from them. */
export const serverWorkplace = (keep: boolean): Workplace => ({
  host: async () => ({
    ...nodeHost,
    runtime: { ...nodeHost.runtime, guard: undefined },
    ...(!keep && { fingerprints: async () => ({ close: () => [] }) }),
  }),
  receive: ({ req }) => readRequest(req.raw.body),
  volumeOf(files, contents) {
    const tree = new Tree();
    for (const [number, { path }] of files.entries()) tree.addFile(path, number);
    const bytesOf = (number: number): Uint8Array => contents[number] as Uint8Array;
    return treeVolume(
      tree,
      {
        facts: (n) => ({ size: bytesOf(n).length, modified: Math.floor((files[n]?.lastModified ?? 0) / 1000) }),
        // Each read is a copy, as one from the disk is, since a reader may hand its buffer to another thread.
        open: (n) => ({ read: (offset, length) => bytesOf(n).slice(offset, offset + length), close() {} }),
      },
      "",
      "",
    );
  },
});
