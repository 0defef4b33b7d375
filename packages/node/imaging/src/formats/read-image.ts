import { checkLimit, GridlensError } from "@gridlens/core";
import { type Image, type ImageFormat, imageReader, type ReadOptions, type Trait } from "@gridlens/pixels";
import { damagedImage, isSrgb, needsConversion } from "@gridlens/pixels/internal";
import type { SharpOptions } from "sharp";
import { openWithSharp, pixelsOf } from "./sharp.ts";

/** The warnings of libjpeg that mean lost pixels. Its others are of stray bytes and odd parameters. */
const LOST_PIXELS = /premature end|bad (?:huffman|arithmetic) code|instead of RST/i;

async function decode(bytes: Uint8Array, format: ImageFormat, asViewer: boolean, failOn: SharpOptions["failOn"]) {
  const options = { failOn, autoOrient: !asViewer, limitInputPixels: false };
  const { width, height, depth, space, icc, orientation = 1 } = await (await openWithSharp(bytes, options)).metadata();
  checkLimit("pixels", width * height, "pixels");
  const traits: Trait[] = [];
  if (depth !== "uchar") traits.push("16-bit");
  if (space === "cmyk") traits.push("cmyk");
  else if (icc && !isSrgb(icc)) traits.push("color-profile");
  if (orientation > 1) traits.push("exif-rotation");
  const converts = !asViewer && needsConversion(traits);
  const pipeline = await openWithSharp(bytes, { ...options, ignoreIcc: !converts });
  // Unless sRGB is asked for, sharp leaves a picture of 16 bits in Display P3.
  if (converts && space === "rgb16") pipeline.withIccProfile("srgb");
  const image: Image = { format, pixels: await pixelsOf(pipeline.toColourspace("srgb")), traits };
  return asViewer && orientation > 1 ? { ...image, orientation } : image;
}

async function readLowBytes(bytes: Uint8Array): Promise<Image> {
  const pipeline = await openWithSharp(bytes, { failOn: "error", ignoreIcc: true, limitInputPixels: false });
  const { data, info } = await pipeline
    .toColourspace("rgb16")
    .raw({ depth: "ushort" })
    .toBuffer({ resolveWithObject: true });
  // Copying to bytes keeps the lower half of each sample.
  const low = new Uint8Array(new Uint16Array(data.buffer, data.byteOffset, data.length / 2));
  return {
    format: "png",
    pixels: { width: info.width, height: info.height, components: info.channels, data: low },
    traits: [],
  };
}

/** A warning of libjpeg or libpng does not stop the viewer. sharp names one only by failing, so it is asked twice. */
async function readWithSharp(
  bytes: Uint8Array,
  format: ImageFormat,
  asViewer: boolean,
  lowBytes = false,
): Promise<Image> {
  try {
    if (lowBytes) return await readLowBytes(bytes);
    return await decode(bytes, format, asViewer, "warning").catch(async (warning: Error) => {
      if (warning instanceof GridlensError || (format !== "jpeg" && format !== "png")) throw warning;
      const image = await decode(bytes, format, asViewer, "error");
      if (LOST_PIXELS.test(warning.message)) image.traits.push("damaged");
      return image;
    });
  } catch (cause) {
    throw cause instanceof GridlensError ? cause : damagedImage(format, cause);
  }
}

/**
 * Reads a PNG, JPEG, TGA, BMP, J2C, WebP, TIFF or GIF, recognised by content, to one to four 8-bit components.
 *
 * @example
 * const { pixels } = await readImage(readFileSync("wall.tga"));
 */
export async function readImage(bytes: Uint8Array, { asViewer = false }: ReadOptions = {}): Promise<Image> {
  return imageReader(readWithSharp)(bytes, { asViewer });
}
