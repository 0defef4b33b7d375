import { viewOf } from "@gridlens/core";

const ORIENTATION = 0x112;

/** Whether EXIF data, from its TIFF header on, asks for the picture to be turned or mirrored. */
export function isTurned(exif: Uint8Array | undefined): boolean {
  if (!exif || exif.length < 8) return false;
  const [view, little] = [viewOf(exif), exif[0] === 0x49];
  const table = view.getUint32(4, little);
  const end = table + 2 > exif.length ? 0 : Math.min(exif.length, table + 2 + 12 * view.getUint16(table, little));
  for (let at = table + 2; at + 12 <= end; at += 12) {
    if (view.getUint16(at, little) === ORIENTATION) return view.getUint16(at + 8, little) > 1;
  }
  return false;
}
