import { GridlensError } from "@gridlens/core";
import { summarizeTexture } from "@gridlens/j2c";
import type { Trait } from "../formats/image.ts";
import { writePng } from "../formats/png-writer.ts";
import { readImage } from "../formats/read-image.ts";
import { withoutAlpha } from "../planes.ts";
import { classifyAlpha } from "./alpha.ts";
import { toUploadSize } from "./check.ts";
import { bleedEdges } from "./edges.ts";
import { inColor } from "./resize.ts";

export interface FixOptions {
  /** The longest side that the grid allows: a power of two, 2048 unless given. */
  maxSize?: number;
  /** Leave alpha, and the colour under it, alone: for alpha that holds gloss, glow or gaps that are meant. */
  keepAlpha?: boolean;
}

/** An image that is ready to upload. */
export interface FixedImage {
  png: Uint8Array;
  width: number;
  height: number;
  components: number;
  /** What was done, in words. */
  changes: string[];
}

const CONVERSIONS: Partial<Record<Trait, string>> = {
  "16-bit": "reduced to 8 bits",
  cmyk: "converted to sRGB",
  "color-profile": "converted to sRGB",
  "exif-rotation": "turned the right way up",
};

/** Makes a PNG that the viewer takes as it is: of the upload size, in sRGB, without needless alpha or a halo. */
export async function fixUpload(bytes: Uint8Array, { maxSize, keepAlpha }: FixOptions = {}): Promise<FixedImage> {
  const image = await readImage(bytes);
  if (image.format === "j2c" && !summarizeTexture(bytes).complete) {
    throw new GridlensError("truncated", "part of the picture is missing, which no fix can bring back");
  }
  const changes = image.traits.flatMap((trait) => CONVERSIONS[trait] ?? []);
  let pixels = inColor(image.pixels);
  const alpha = keepAlpha ? "none" : classifyAlpha(pixels);
  if (alpha === "opaque" || alpha === "nearly-opaque") {
    pixels = withoutAlpha(alpha === "opaque" ? pixels : bleedEdges(pixels));
    changes.push("alpha dropped");
  } else if (alpha === "mask" || alpha === "blend") {
    // Before scaling, which would mix the hidden colour into the visible edge.
    const bled = bleedEdges(pixels);
    if (Buffer.compare(bled.data, pixels.data) !== 0) changes.push("edge colour bled outward");
    pixels = bled;
  }
  const scaled = await toUploadSize(pixels, maxSize);
  const { width, height, components } = scaled;
  if (scaled !== pixels) changes.push(`resized to ${width}x${height}`);
  return { png: writePng(scaled), width, height, components, changes };
}
