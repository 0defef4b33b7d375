// Truevision TGA File Format Specification, version 2.0. Numbers are little-endian.

/** Offsets in the header. The image ID, the colour map and the pixels follow it, in that order. */
export const HEADER = {
  idLength: 0,
  hasColorMap: 1,
  imageType: 2,
  firstIndex: 3,
  colorMapLength: 5,
  colorMapDepth: 7,
  width: 12,
  height: 14,
  depth: 16,
  descriptor: 17,
  size: 18,
} as const;

/** `rle` is added to one of the others. */
export const IMAGE_TYPE = { colorMapped: 1, trueColor: 2, grey: 3, rle: 8 } as const;

/** Bits of the header's descriptor. */
export const DESCRIPTOR = { alphaBits: 0x0f, rightToLeft: 0x10, topToBottom: 0x20, interleaved: 0xc0 } as const;

/** Offsets in the extension area, which begins with its size. The time is month, day, year, hour, minute, second. */
export const EXTENSION = { author: 2, time: 367, alphaType: 494, size: 495 } as const;

/** The extension area's `alphaType` for alpha that is not premultiplied. */
export const STRAIGHT_ALPHA = 3;

/** The end of the file, which begins with the offset of the extension area. */
export const FOOTER = { signature: 8, size: 26 } as const;
export const SIGNATURE = "TRUEVISION-XFILE.";
