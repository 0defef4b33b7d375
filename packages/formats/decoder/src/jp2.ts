// What the boxes of a JP2 file say about the meaning of its components (I.5.3).
import type { Jp2Box } from "@gridlens/j2c";
import { u8, u16, u32 } from "@gridlens/j2c/syntax";
import { unsupported } from "./parameters.ts";
import { type Pixels, pickChannels } from "./pixels.ts";

const SYCC = 18;
/** Enumerated colour spaces that are neither RGB nor grey. All are of Part 2. */
const FOREIGN_SPACES: Record<number, string> = {
  1: "YCbCr",
  3: "YCbCr",
  4: "YCbCr",
  9: "PhotoYCC",
  11: "CMY",
  12: "CMYK",
  13: "YCCK",
  14: "CIELab",
  19: "CIEJab",
  22: "YPbPr",
  23: "YPbPr",
  24: "e-sYCC",
};

/** How decoded components become the picture. */
export interface ColorPlan {
  /** The component for each channel, where it is not that of the same number. */
  order: number[] | null;
  isYcc: boolean;
}

/** The `cdef` box (I.5.3.6): colours in their order, then opacity, then the rest. */
function readOrder(bytes: Uint8Array, { start, end }: Jp2Box, components: number): number[] {
  const ranks = new Map<number, number>();
  for (let at = start + 2; at + 6 <= Math.min(end, bytes.length); at += 6) {
    ranks.set(u16(bytes, at), u16(bytes, at + 2) * 0x10000 + u16(bytes, at + 4));
  }
  const rank = (component: number): number => ranks.get(component) ?? 2 ** 32;
  return Array.from({ length: components }, (_, component) => component).sort((a, b) => rank(a) - rank(b));
}

/** Refuses what would be drawn wrong. A raw codestream has no boxes, and its components stand as they are. */
export function planColors(bytes: Uint8Array, boxes: Jp2Box[], components: number): ColorPlan {
  const find = (wanted: string): Jp2Box | undefined => boxes.find(({ type }) => type === wanted);
  const [palette, color, definitions] = [find("pclr"), find("colr"), find("cdef")];
  if (palette) throw unsupported("a JP2 palette", palette.start);
  const space = color && u8(bytes, color.start) === 1 ? u32(bytes, color.start + 3) : -1;
  if (space in FOREIGN_SPACES) throw unsupported(`the colour space ${FOREIGN_SPACES[space]}`, color?.start);
  return {
    order: definitions ? readOrder(bytes, definitions, components) : null,
    isYcc: space === SYCC && components >= 3,
  };
}

/** The standard leaves the rounding open. This is OpenJPEG's, so that a lossless file gives one picture in both. */
function yccToRgb({ components, data }: Pixels): void {
  const clamped = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  for (let at = 0; at < data.length; at += components) {
    const y = data[at] ?? 0;
    const cb = (data[at + 1] ?? 0) - 128;
    const cr = (data[at + 2] ?? 0) - 128;
    clamped[at] = y + Math.trunc(1.402 * cr);
    clamped[at + 1] = y - Math.trunc(0.344 * cb + 0.714 * cr);
    clamped[at + 2] = y + Math.trunc(1.772 * cb);
  }
}

export function applyColors(decoded: Pixels, { order, isYcc }: ColorPlan): Pixels {
  const pixels = order ? pickChannels(decoded, order) : decoded;
  if (isYcc) yccToRgb(pixels);
  return pixels;
}
