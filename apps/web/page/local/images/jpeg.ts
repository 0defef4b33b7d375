// A JPEG has no alpha to lose, so the browser decodes it.
import { hasText } from "@gridlens/core";
import type { Image, Trait } from "@gridlens/pixels";
import { readJpegFacts, segmentsOf, withoutAlpha } from "@gridlens/pixels/internal";
import { decodeOnCanvas } from "./canvas.ts";

/** The file without its EXIF data, since a browser always applies the rotation in that. */
function withoutExif(bytes: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let from = 0;
  for (const { content, end } of segmentsOf(bytes)) {
    if (!hasText(content, "Exif\0")) continue;
    // The marker and the length come before the content.
    parts.push(bytes.subarray(from, end - content.length - 4));
    from = end;
  }
  return [...parts, bytes.subarray(from)];
}

export async function readJpeg(bytes: Uint8Array, asViewer: boolean): Promise<Image> {
  const pixels = await decodeOnCanvas(asViewer ? withoutExif(bytes) : [bytes], asViewer ? "none" : "default");
  // A browser has no printer's profile, and takes the inks for the opposites of red, green and blue.
  const traits: Trait[] = readJpegFacts(bytes).cmyk ? ["rough-colors"] : [];
  return { format: "jpeg", pixels: withoutAlpha(pixels), traits };
}
