// The marker segments that steer decoding (A.5 and A.6). Each reader gets the file and a segment that is all there.
import { checkLimit, GridlensError } from "@gridlens/core";
import type { MarkerSegment, Progression } from "@gridlens/j2c";
import { PROGRESSIONS, u8, u16, u32 } from "@gridlens/j2c/syntax";
import type { Area } from "./area.ts";

export function malformed({ name, offset }: MarkerSegment): GridlensError {
  return new GridlensError("malformed", `the ${name} segment holds impossible values`, { offset });
}

export function unsupported(feature: string, offset?: number): GridlensError {
  return new GridlensError("unsupported", `the texture uses ${feature}, which gridlens does not decode`, { offset });
}

const PART_2 = "extensions of JPEG 2000 Part 2";
const HTJ2K = "high-throughput coding (HTJ2K)";

/** A component, which has one sample for every `dx` by `dy` pixels. */
export interface Component {
  depth: number;
  signed: boolean;
  dx: number;
  dy: number;
}

/** SIZ (A.5.1), on the reference grid. */
export interface Image {
  area: Area;
  /** The first tile, before it is cut to the picture. */
  firstTile: Area;
  components: Component[];
}

export function readImage(bytes: Uint8Array, segment: MarkerSegment): Image {
  const at = segment.offset;
  const capabilities = u16(bytes, at + 4);
  if (capabilities >= 0x4000) throw unsupported(capabilities & 0x4000 ? HTJ2K : PART_2, at);
  const area = { x0: u32(bytes, at + 14), y0: u32(bytes, at + 18), x1: u32(bytes, at + 6), y1: u32(bytes, at + 10) };
  const [x0, y0] = [u32(bytes, at + 30), u32(bytes, at + 34)];
  const firstTile = { x0, y0, x1: x0 + u32(bytes, at + 22), y1: y0 + u32(bytes, at + 26) };
  if (x0 > area.x0 || y0 > area.y0 || firstTile.x1 <= area.x0 || firstTile.y1 <= area.y0) throw malformed(segment);

  checkLimit("components", u16(bytes, at + 38), "components");
  const components: Component[] = [];
  for (let field = at + 40; field < at + segment.length; field += 3) {
    const format = u8(bytes, field);
    const component = {
      depth: (format & 0x7f) + 1,
      signed: format > 0x7f,
      dx: u8(bytes, field + 1),
      dy: u8(bytes, field + 2),
    };
    if (component.dx === 0 || component.dy === 0) throw malformed(segment);
    if (component.depth > 16) throw unsupported(`samples of ${component.depth} bits`, at);
    components.push(component);
  }
  return { area, firstTile, components };
}

/** The code-block styles (table A.19) that decide where codeword segments end. */
export const BYPASS = 1;
export const TERMINATE_EACH_PASS = 4;

/** How a component is coded: the part that COD and COC share (table A.15). Sizes are powers of two, by exponent. */
export interface Coding {
  levels: number;
  blockWidth: number;
  blockHeight: number;
  blockStyle: number;
  reversible: boolean;
  /** For each resolution, the width in the low four bits and the height in the high. `null` for the largest size. */
  precinctSizes: Uint8Array | null;
}

/** Reads the fields from `at` on. `flags` is Scod or Scoc. */
export function readCoding(bytes: Uint8Array, segment: MarkerSegment, flags: number, at: number): Coding {
  const levels = u8(bytes, at);
  const [blockWidth, blockHeight] = [u8(bytes, at + 1) + 2, u8(bytes, at + 2) + 2];
  const blockStyle = u8(bytes, at + 3);
  if (blockStyle & 0xc0) throw unsupported(HTJ2K, segment.offset);
  if (flags > 7 || u8(bytes, at + 4) > 1) throw unsupported(PART_2, segment.offset);
  const end = at + 5 + (flags & 1 ? levels + 1 : 0);
  const precinctSizes = flags & 1 ? bytes.subarray(at + 5, end) : null;
  const unhalvable = precinctSizes?.some((size, resolution) => resolution > 0 && (size < 16 || size % 16 === 0));
  if (levels > 32 || blockWidth + blockHeight > 12 || unhalvable || end > segment.offset + segment.length) {
    throw malformed(segment);
  }
  return { levels, blockWidth, blockHeight, blockStyle, reversible: u8(bytes, at + 4) === 1, precinctSizes };
}

/** QCD or QCC (A.6.4). */
export interface Quantization {
  guardBits: number;
  /** Whether the steps of the other bands follow from that of the first. */
  derived: boolean;
  /** For each band, lowest first, five bits of exponent above eleven of mantissa. */
  steps: number[];
}

export function readQuantization(bytes: Uint8Array, segment: MarkerSegment, at: number): Quantization {
  const style = u8(bytes, at) & 0x1f;
  if (style > 2) throw unsupported(PART_2, segment.offset);
  const size = style === 0 ? 1 : 2;
  const steps: number[] = [];
  for (let field = at + 1; field + size <= segment.offset + segment.length; field += size) {
    steps.push(style === 0 ? (u8(bytes, field) >> 3) << 11 : u16(bytes, field));
  }
  if (steps.length === 0) throw malformed(segment);
  return { guardBits: u8(bytes, at) >> 5, derived: style === 1, steps };
}

/** A range of packets and their order (B.12.2). Each end is exclusive. */
export interface Volume {
  order: Progression;
  firstResolution: number;
  endResolution: number;
  firstComponent: number;
  endComponent: number;
  endLayer: number;
}

/** POC (A.6.6). `indexSize` is the bytes of a component's index. */
export function readVolumes(bytes: Uint8Array, segment: MarkerSegment, indexSize: number): Volume[] {
  const index = indexSize === 1 ? u8 : u16;
  const size = 5 + 2 * indexSize;
  const volumes: Volume[] = [];
  for (let at = segment.offset + 4; at + size <= segment.offset + segment.length; at += size) {
    const order = PROGRESSIONS[u8(bytes, at + size - 1)];
    if (order === undefined) throw malformed(segment);
    volumes.push({
      order,
      firstResolution: u8(bytes, at),
      firstComponent: index(bytes, at + 1),
      endLayer: u16(bytes, at + 1 + indexSize),
      endResolution: u8(bytes, at + 3 + indexSize),
      endComponent: index(bytes, at + 4 + indexSize) || 256,
    });
  }
  return volumes;
}
