import { hasText, viewOf } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";

const ORIENTATION_TAG = 0x0112;
const ENTRY = { value: 8, size: 12 } as const;

/** The orientation in an EXIF block, which is laid out as a TIFF file. 1 is upright, and stands for none too. */
export function exifOrientation(tiff: Uint8Array): number {
  if (tiff.length < 8) return 1;
  const [view, little] = [viewOf(tiff), hasText(tiff, "II")];
  const first = view.getUint32(4, little) + 2;
  if (first > tiff.length) return 1;
  const end = Math.min(tiff.length, first + ENTRY.size * view.getUint16(first - 2, little));
  for (let at = first; at + ENTRY.size <= end; at += ENTRY.size) {
    if (view.getUint16(at, little) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(at + ENTRY.value, little);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

/** The picture as its EXIF orientation says to show it. */
export function upright(pixels: Pixels, orientation = 1): Pixels {
  if (orientation === 1) return pixels;
  const { components, data } = pixels;
  const [lastColumn, lastRow, stride] = [pixels.width - 1, pixels.height - 1, pixels.width * components];
  const [fromRight, fromBottom] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const first = (fromRight ? lastColumn * components : 0) + (fromBottom ? lastRow * stride : 0);
  const [column, row] = [fromRight ? -components : components, fromBottom ? -stride : stride];
  const [width, height, across, down] =
    orientation > 4 ? [pixels.height, pixels.width, row, column] : [pixels.width, pixels.height, column, row];
  const turned = new Uint8Array(data.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = first + y * down; x < width; x++, from += across) {
      for (let c = 0; c < components; c++) turned[to++] = data[from + c] ?? 0;
    }
  }
  return { width, height, components, data: turned };
}
