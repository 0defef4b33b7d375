// ITU-T T.81, annex B. Numbers are big-endian.
import { hasText, viewOf } from "@gridlens/core";
import { exifOrientation } from "./exif.ts";
import { type FileFacts, noFacts } from "./file-facts.ts";

export const MARKER = {
  baseline: 0xc0,
  progressive: 0xc2,
  tables: 0xc4,
  firstRestart: 0xd0,
  soi: 0xd8,
  eoi: 0xd9,
  scan: 0xda,
  restartInterval: 0xdd,
  app1: 0xe1,
  app2: 0xe2,
  fill: 0xff,
} as const;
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

/** A marker with its content, and the offset after that. */
export interface Segment {
  marker: number;
  content: Uint8Array;
  end: number;
}

/** The segments of a JPEG file, up to its end marker. Like libjpeg, it passes over stray bytes between them. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  const view = viewOf(bytes);
  for (let at = 0; at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(MARKER.fill, at)) {
    const marker = view.getUint8(++at);
    if (marker === MARKER.eoi) return yield { marker, content: new Uint8Array(), end: at + 1 };
    if (hasNoSegment(marker)) continue;
    if (at + 3 > bytes.length) return;
    const start = at + 3;
    at += 1 + view.getUint16(at + 1);
    yield { marker, content: bytes.subarray(start, at), end: at };
  }
}

/** Reads the markers of a JPEG file, as far as they go. */
export function readJpegFacts(bytes: Uint8Array): FileFacts {
  const facts = noFacts();
  for (const { marker, content } of segmentsOf(bytes)) {
    if (marker === MARKER.eoi) facts.ended = true;
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker) && content.length >= FRAME.size) {
      facts.depth = viewOf(content).getUint8(0);
      facts.height = viewOf(content).getUint16(FRAME.height);
      facts.width = viewOf(content).getUint16(FRAME.width);
      facts.cmyk = content[FRAME.components] === 4;
    }
    if (marker === MARKER.app1 && hasText(content, EXIF)) {
      facts.orientation = exifOrientation(content.subarray(EXIF.length));
    }
    if (marker === MARKER.app2 && hasText(content, PROFILE)) facts.profile = content.subarray(PROFILE.length + 1);
  }
  return facts;
}
