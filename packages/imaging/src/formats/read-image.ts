import { checkLimit, decodeLatin1, GridlensError } from "@gridlens/core";
import { type Image, type ImageFormat, imageReader, type ReadOptions, type Trait } from "@gridlens/pixels";
import { openWithSharp, pixelsOf } from "./sharp.ts";

/** A profile names itself in ASCII or in UTF-16. */
function isSrgb(profile: Uint8Array): boolean {
  return /sRGB/i.test(decodeLatin1(profile.subarray(0, 4096)).replaceAll("\0", ""));
}

async function readWithSharp(bytes: Uint8Array, format: ImageFormat, asViewer: boolean): Promise<Image> {
  const pipeline = await openWithSharp(bytes, { autoOrient: !asViewer, ignoreIcc: asViewer, limitInputPixels: false });
  try {
    const { width, height, depth, space, icc, orientation = 1 } = await pipeline.metadata();
    checkLimit("pixels", width * height, "pixels");
    const traits: Trait[] = [];
    if (depth !== "uchar") traits.push("16-bit");
    if (space === "cmyk") traits.push("cmyk");
    else if (icc && !isSrgb(icc)) traits.push("color-profile");
    if (orientation > 1) traits.push("exif-rotation");
    return { format, pixels: await pixelsOf(pipeline.toColourspace("srgb")), traits };
  } catch (cause) {
    if (cause instanceof GridlensError) throw cause;
    const message = `the ${format.toUpperCase()} image is cut short or damaged; save it again from its source`;
    throw new GridlensError("malformed", message, { cause });
  }
}

/** Reads a PNG, JPEG, TGA, BMP, J2C, WebP, TIFF or GIF, recognised by content, to one to four 8-bit components. */
export async function readImage(bytes: Uint8Array, { asViewer = false }: ReadOptions = {}): Promise<Image> {
  return imageReader(readWithSharp)(bytes, { asViewer });
}
