import { type EntryRecord, type Span, type Thumbnail, withSpans } from "@gridlens/cache";
import { checkLimit, GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { readImage, thumbnailOf, writeImage } from "@gridlens/imaging";

/** An entry as plain data. */
export interface ThumbnailTask {
  record: EntryRecord;
  spans: Span[];
  /** The viewer's own thumbnail. */
  cached: Thumbnail | null;
  side: number;
}

async function shrinkImage(bytes: Uint8Array, side: number): Promise<Pixels> {
  const { data, width, height, components } = (await readImage(bytes)).pixels;
  const { default: sharp } = await import("sharp");
  const { data: small, info } = await sharp(data, { raw: { width, height, channels: components as 1 | 2 | 3 | 4 } })
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data: small, width: info.width, height: info.height, components: info.channels };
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
        ? await shrinkImage(read(), side)
        : thumbnailOf({ record, read, thumbnail: () => cached }, side);
    return pixels && (await writeImage(pixels, "png"));
  } catch (error) {
    if (error instanceof GridlensError) return null;
    throw error;
  }
}
