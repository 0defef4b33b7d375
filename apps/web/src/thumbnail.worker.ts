import { type EntryRecord, type Span, type Thumbnail, withSpans } from "@gridlens/cache";
import { checkLimit, GridlensError } from "@gridlens/core";
import { readImage, thumbnailOf, writeImage } from "@gridlens/imaging";
import { shrink } from "./shrink.ts";

/** An entry as plain data. */
export interface ThumbnailTask {
  record: EntryRecord;
  spans: Span[];
  /** The viewer's own thumbnail. */
  cached: Thumbnail | null;
  side: number;
}

/** The PNG of a thumbnail, or `null` where the entry gives no picture. */
export default async function render({ record, spans, cached, side }: ThumbnailTask): Promise<Uint8Array | null> {
  const read = (): Uint8Array => {
    checkLimit("fileBytes", record.bytes, "bytes");
    return withSpans(spans, (source) => source.read(0, source.size));
  };
  try {
    const pixels =
      record.type === "image"
        ? await shrink((await readImage(read())).pixels, side)
        : thumbnailOf({ record, read, thumbnail: () => cached }, side);
    return pixels && (await writeImage(pixels, "png"));
  } catch (error) {
    if (error instanceof GridlensError) return null;
    throw error;
  }
}
