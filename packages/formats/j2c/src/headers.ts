import { GridlensError } from "@gridlens/core";
import { Marker, type MarkerSegment, markerName, standsAlone } from "./markers.ts";
import { type CodingStyle, type Comment, type ImageSize, readCod, readCom, readQcd, readSiz } from "./segments.ts";
import type { Window } from "./window.ts";

/** More than the standard's 16,384 components can need. */
const MAX_SEGMENTS = 1_000_000;

/** What the headers of a codestream say. It fills as they are walked. */
export interface Headers {
  size: ImageSize | null;
  coding: CodingStyle | null;
  quantized: boolean;
  comments: Comment[];
  /** Collects every marker, where the caller wants them. */
  markers: MarkerSegment[] | null;
  segments: number;
}

/** Where the walk of one header stopped: on SOT, SOD or EOC, or with `marker` -1 on a segment that is cut. */
export interface HeaderEnd {
  marker: number;
  offset: number;
}

/** Walks the main header, or with `tile` a tile-part header, and notes what it says in `headers`. */
export function walkHeader(window: Window, start: number, headers: Headers, tile?: number): HeaderEnd {
  for (let offset = start; ; ) {
    const marker = window.u16(offset);
    if (marker < 0 || marker === Marker.SOT || marker === Marker.SOD || marker === Marker.EOC)
      return { marker, offset };
    if (marker < 0xff30) throw new GridlensError("malformed", "the header has no marker where one must be", { offset });
    if (++headers.segments > MAX_SEGMENTS) {
      throw new GridlensError("limit-exceeded", `the headers hold over ${MAX_SEGMENTS} segments`, { offset });
    }

    const length = standsAlone(marker) ? 0 : window.u16(offset + 2);
    const at = length < 0 ? -1 : window.show(offset, 2 + length);
    if (at < 0) return { marker: -1, offset };
    if (length < 2 && !standsAlone(marker)) {
      throw new GridlensError("malformed", `the ${markerName(marker)} segment has an impossible length`, { offset });
    }

    if (marker === Marker.COM) {
      const comment = readCom(window.bytes, at, length);
      headers.comments.push(tile === undefined ? comment : { ...comment, tile });
    } else if (tile === undefined) {
      if (marker === Marker.SIZ) headers.size ??= readSiz(window.bytes, at, length, offset);
      else if (marker === Marker.COD) headers.coding = readCod(window.bytes, at, length, offset);
      else if (marker === Marker.QCD) headers.quantized = readQcd(window.bytes, at);
    }
    headers.markers?.push({ name: markerName(marker), offset, length: 2 + length });
    offset += 2 + length;
  }
}
