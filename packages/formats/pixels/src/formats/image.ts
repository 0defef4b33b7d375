import { checkLimit, GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";

export type ImageFormat = "png" | "jpeg" | "tga" | "bmp" | "j2c" | "webp" | "tiff" | "gif";

/** A way of storing pixels that matters to the viewer's own readers. */
export type Trait =
  | "16-bit"
  | "cmyk"
  | "color-profile"
  | "exif-rotation"
  | "damaged"
  | "rough-colors"
  | "png-gamma"
  | "png-checksum"
  | "png-unfinished"
  | "single-channel"
  | "tga-right-to-left"
  | "tga-upside-down"
  | "tga-overrun"
  | "tga-wide-samples"
  | "tga-undeclared-alpha"
  | "bmp-rle"
  | "bmp-depth"
  | "bmp-header"
  | "bmp-alpha";

/** A picture, and how its file stored it. */
export interface Image {
  format: ImageFormat;
  pixels: Pixels;
  traits: Trait[];
  /** With the trait `png-gamma`, what the chunk says. It has not been applied to `pixels`. */
  gamma?: number;
  /** With `gamma` and 16 bits a channel, the lower byte of each sample of `pixels`. */
  lowBytes?: Uint8Array;
  /** The EXIF orientation, from 2 to 8, where it has not been applied to `pixels`. */
  orientation?: number;
  /** Set for a TGA whose colours come from a colour map. */
  colorMapped?: boolean;
}

/** Whether the stored samples are in some other space than sRGB. */
export function needsConversion(traits: readonly Trait[]): boolean {
  return traits.includes("cmyk") || traits.includes("color-profile");
}

/** The failure of a file that a codec cannot finish. */
export function damagedImage(format: ImageFormat, cause?: unknown): GridlensError {
  const message = `the ${format.toUpperCase()} image is cut short or damaged; save it again from its source`;
  return new GridlensError("malformed", message, { cause });
}

/** Refuses the size that a header claims, before memory is taken for it. */
export function checkSize(width: number, height: number, offset: number): void {
  if (width <= 0 || height <= 0) {
    throw new GridlensError("malformed", `its header gives a size of ${width}x${height}`, { offset });
  }
  checkLimit("pixels", width * height, "pixels");
}

/** Copies the pixels that `indices` choose from a palette. An index outside it takes the nearest entry. */
export function applyPalette(indices: Uint8Array | Uint16Array, palette: Pixels, firstIndex = 0): Uint8Array {
  const { components, width: entries, data: colors } = palette;
  const data = new Uint8Array(indices.length * components);
  for (let i = 0, to = 0; i < indices.length; i++) {
    const from = Math.max(0, Math.min(entries - 1, (indices[i] ?? 0) - firstIndex)) * components;
    for (let c = 0; c < components; c++) data[to++] = colors[from + c] ?? 0;
  }
  return data;
}
