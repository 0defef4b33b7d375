import { type ByteSource, GridlensError } from "@gridlens/core";
import { type Container, readContainer, readImageBox } from "./container.ts";
import { type Headers, walkHeader } from "./headers.ts";
import { Marker, type MarkerSegment } from "./markers.ts";
import type { ImageSize } from "./segments.ts";
import { isStamp } from "./stamp.ts";
import { type Extent, walkTileParts } from "./tile-parts.ts";
import { Window } from "./window.ts";

/** The least that a viewer downloads. A shorter file that ends inside its header is broken, not partial. */
const FIRST_PACKET = 600;

/** Everything that a walk of the markers finds. */
export interface Codestream {
  container: Container;
  size: ImageSize;
  headers: Headers;
  extent: Extent;
  warnings: string[];
}

function cutHeader(window: Window, headers: Headers, offset: number, warnings: string[]): Extent {
  const { size } = window.source;
  if (window.u16(size - 2) === Marker.EOC) {
    throw new GridlensError("malformed", "a length in the header points outside the file", { offset });
  }
  if (size < FIRST_PACKET && !headers.comments.some(({ text }) => isStamp(text))) {
    throw new GridlensError("truncated", `the texture is cut short inside its header, after ${size} bytes`, { offset });
  }
  warnings.push("the data ends inside the header, so a stamp or comment may be missing");
  return { state: "partial", end: null, tileParts: 0 };
}

function walkFrom(window: Window, container: Container, headers: Headers, warnings: string[]): Extent {
  const { start, end } = container;
  const first = start === null ? -1 : window.u16(start);
  if (start === null || first < 0) return cutHeader(window, headers, container.boxes.at(-1)?.start ?? 0, warnings);
  if (first !== Marker.SOC) throw new GridlensError("malformed", "the JP2 file holds no codestream", { offset: start });
  headers.markers?.push({ name: "SOC", offset: start, length: 2 });

  const { marker, offset } = walkHeader(window, start + 2, headers);
  if (marker < 0) return cutHeader(window, headers, offset, warnings);
  if (marker === Marker.SOD) throw new GridlensError("malformed", "packet data begins outside a tile-part", { offset });
  if (!headers.coding) warnings.push("the header has no COD segment, so the picture cannot be decoded");
  if (marker === Marker.EOC) {
    warnings.push("the codestream ends after its header, with no picture data");
    headers.markers?.push({ name: "EOC", offset, length: 2 });
    return { state: "damaged", end: null, tileParts: 0 };
  }
  const { size } = window.source;
  const extent = walkTileParts(
    window,
    offset,
    end !== null && end > offset ? Math.min(size, end) : size,
    headers,
    warnings,
  );
  // Boxes may follow the codestream, and they belong to the whole file.
  if (end !== null) extent.end = extent.state === "complete" ? size : Math.max(end, extent.end ?? 0);
  return extent;
}

/** Walks the markers of a file. Only its headers and the places that their lengths point to are read. */
export function walkCodestream(source: ByteSource, markers: MarkerSegment[] | null = null): Codestream {
  const window = new Window(source);
  const container = readContainer(window.u16(0) === Marker.SOC ? window.bytes : source);
  const headers: Headers = { size: null, coding: null, quantized: false, comments: [], markers, segments: 0 };
  const warnings: string[] = [];
  const extent = walkFrom(window, container, headers, warnings);
  if (headers.size) return { container, size: headers.size, headers, extent, warnings };

  const box = readImageBox(source, container.boxes);
  if (!box)
    throw new GridlensError("malformed", "the header does not give the picture's size", {
      offset: container.start ?? 0,
    });
  return { container, size: { ...box, x0: 0, y0: 0, tiles: 1 }, headers, extent, warnings };
}

/** The `expectedBytes` of a texture's summary, for those who need nothing else of it. */
export function statedLength(source: ByteSource): number | null {
  return walkCodestream(source).extent.end;
}
