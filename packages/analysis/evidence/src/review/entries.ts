// How a review applies to the entries of a cache.
import { NULL_UUID } from "@gridlens/core";
import type { Entry } from "@gridlens/stores";
import { hashContent, withContent } from "../content.ts";
import type { Hashing } from "../hashes.ts";
import type { AssetKey, Remark, Review } from "./review.ts";

/** Reads an entry to make its key. One whose length `isWanted` refuses is not read, and gets no hash. */
export function keyOfEntry(
  entry: Entry,
  hashing: Hashing,
  isWanted: (bytes: number) => boolean = () => true,
): AssetKey {
  const { uuid, bytes } = entry.record;
  const hasHash = entry.spans.length > 0 && bytes > 0 && isWanted(bytes);
  const [sha256 = null] = hasHash ? withContent(entry, (content) => hashContent(content, ["sha256"], hashing)) : [];
  return { uuid: uuid === NULL_UUID ? null : uuid, sha256, bytes: hasHash ? bytes : null };
}

export function remarkOnEntry(review: Review, entry: Entry, hashing: Hashing): Remark | null {
  return review.remarkOn(keyOfEntry(entry, hashing, (bytes) => review.hasLength(bytes)));
}
