import { hasText, sliceOf, viewOf } from "@gridlens/core";
import { Inflation, type Unpacking } from "@gridlens/volumes/internal";
import type { Entry } from "../store.ts";

/** Enough of a packed block to give its first bytes. */
const START_BYTES = 1024;
const ZLIB_HEADER_BYTES = 2;

/** How many faces a mesh has. Each level of detail is a packed LLSD array of its faces, which starts with their count. */
export function meshFaces(entry: Entry, unpacking: Unpacking): number | null {
  const { asset } = entry.record;
  const block = asset?.kind === "mesh" && asset.blocks.find(({ name, present }) => present && name === "high_lod");
  if (!block) return null;
  return entry.open((source) => {
    const packed = sliceOf(
      source,
      block.offset + ZLIB_HEADER_BYTES,
      Math.min(START_BYTES, block.bytes - ZLIB_HEADER_BYTES),
    );
    const inflation = new Inflation(packed, "deflate-raw", unpacking);
    try {
      const start = inflation.next();
      return start && start.length >= 5 && hasText(start, "[") ? viewOf(start).getUint32(1) || null : null;
    } finally {
      inflation.close();
    }
  });
}
