// ITU-T T.81, annex B. Numbers are big-endian.
import { hasText, viewOf } from "@gridlens/core";
import { exifOrientation } from "./exif.ts";
import { type FileFacts, noFacts } from "./file-facts.ts";

const MARKER = { firstRestart: 0xd0, soi: 0xd8, eoi: 0xd9, app1: 0xe1, app2: 0xe2, fill: 0xff } as const;
/** The sixteen markers from 0xc0 begin a frame, but for these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const FRAME = { height: 1, width: 3, components: 5, size: 6 } as const;
const EXIF = "Exif\0\0";
/** The first part of a profile. Only one of look-up tables has more, and that is not sRGB's. */
const PROFILE = "ICC_PROFILE\0\x01";

/** A stuffed zero, TEM, a restart, SOI or a fill byte. */
function hasNoSegment(marker: number): boolean {
  return marker <= 1 || marker === MARKER.fill || (marker >= MARKER.firstRestart && marker <= MARKER.soi);
}

/** Reads the markers of a JPEG file, as far as they go. Like libjpeg, it passes over stray bytes between them. */
export function readJpegFacts(bytes: Uint8Array): FileFacts {
  const facts = noFacts();
  const view = viewOf(bytes);
  for (let at = 0; at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(MARKER.fill, at)) {
    const marker = view.getUint8(++at);
    if (marker === MARKER.eoi) return { ...facts, ended: true };
    if (hasNoSegment(marker)) continue;
    if (at + 3 > bytes.length) break;
    const start = at + 3;
    at += 1 + view.getUint16(at + 1);
    const content = bytes.subarray(start, at);
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker) && content.length >= FRAME.size) {
      facts.depth = view.getUint8(start);
      facts.height = view.getUint16(start + FRAME.height);
      facts.width = view.getUint16(start + FRAME.width);
      facts.cmyk = content[FRAME.components] === 4;
    }
    if (marker === MARKER.app1 && hasText(content, EXIF)) {
      facts.orientation = exifOrientation(content.subarray(EXIF.length));
    }
    if (marker === MARKER.app2 && hasText(content, PROFILE)) facts.profile = content.subarray(PROFILE.length + 1);
  }
  return facts;
}
