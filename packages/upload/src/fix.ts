import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import type { Image, Trait } from "@gridlens/pixels";
import { inColor, withoutAlpha } from "@gridlens/pixels/internal";
import { classifyAlpha } from "./alpha.ts";
import { bleedEdges } from "./edges.ts";
import type { UploadFile } from "./file.ts";
import { type ScaleOptions, toUploadSize } from "./scale.ts";

export interface MendOptions extends ScaleOptions {
  /** Leave alpha, and the colour under it, alone: for alpha that holds gloss, glow or gaps that are meant. */
  keepAlpha?: boolean;
}

/** A picture that is ready to be saved as PNG and uploaded. */
export interface MendedImage {
  pixels: Pixels;
  /** What was done, in words. */
  changes: string[];
}

const CONVERSIONS: Partial<Record<Trait, string>> = {
  "16-bit": "reduced to 8 bits",
  cmyk: "converted to sRGB",
  "color-profile": "converted to sRGB",
  "exif-rotation": "turned the right way up",
};

function differ(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return true;
  return false;
}

/**
 * Makes a picture that the viewer takes as it is: of the upload size, without needless alpha or a halo. Read the image
 * without `asViewer`, so that it is in sRGB and the right way up.
 *
 * @example
 * const { pixels, changes } = await fixImage(await imageReader()(bytes), describeFile(bytes));
 */
export async function fixImage(
  image: Image,
  { texture }: UploadFile = {},
  options: MendOptions = {},
): Promise<MendedImage> {
  if (texture?.complete === false) {
    throw new GridlensError("truncated", "part of the picture is missing, which no fix can bring back");
  }
  const changes = image.traits.flatMap((trait) => CONVERSIONS[trait] ?? []);
  let pixels = inColor(image.pixels);
  const alpha = options.keepAlpha ? "none" : classifyAlpha(pixels);
  if (alpha === "opaque" || alpha === "nearly-opaque") {
    pixels = withoutAlpha(alpha === "opaque" ? pixels : bleedEdges(pixels));
    changes.push("alpha dropped");
  } else if (alpha === "mask" || alpha === "blend") {
    // Before scaling, which would mix the hidden colour into the visible edge.
    const bled = bleedEdges(pixels);
    if (differ(bled.data, pixels.data)) changes.push("edge colour bled outward");
    pixels = bled;
  }
  const scaled = await toUploadSize(pixels, options);
  if (scaled !== pixels) changes.push(`resized to ${scaled.width}x${scaled.height}`);
  return { pixels: scaled, changes };
}
