import { type ByteSource, formatCount, viewOf } from "@gridlens/core";
import { type SourceFile, withFile } from "@gridlens/stores/internal";
import { CHUNK_BYTES } from "../content.ts";

type FileAt = Pick<SourceFile, "volume" | "path">;

/** Where two contents first differ, within the shorter. */
export function firstDifference(a: ByteSource, b: ByteSource): number | null {
  const shared = Math.min(a.size, b.size);
  for (let at = 0; at < shared; at += CHUNK_BYTES) {
    const length = Math.min(CHUNK_BYTES, shared - at);
    const [left, right] = [a.read(at, length), b.read(at, length)];
    const [leftWords, rightWords, lastWord] = [viewOf(left), viewOf(right), Math.min(left.length, right.length) - 4];
    let index = 0;
    while (index <= lastWord && leftWords.getInt32(index, true) === rightWords.getInt32(index, true)) index += 4;
    for (; index < length; index++) if (left[index] !== right[index]) return at + index;
  }
  return null;
}

/** How two files differ, in words. `null` where they are the same. */
export function fileDifference(before: FileAt, after: FileAt): string | null {
  return withFile(before.volume, before.path, (a) =>
    withFile(after.volume, after.path, (b) => {
      const at = firstDifference(a, b);
      const parts = [
        at !== null && `differs from byte ${formatCount(at)} on`,
        a.size !== b.size && `went from ${formatCount(a.size)} to ${formatCount(b.size)} bytes`,
      ];
      return parts.filter(Boolean).join(", and ") || null;
    }),
  );
}
