import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { type Image, type Resampler, resize } from "@gridlens/pixels";
import { averageAreas, inColor, needsConversion, upright, withoutAlpha } from "@gridlens/pixels/internal";
import { type CheckOptions, modelUpload, type Upload } from "./check.ts";
import { bleedEdges, RECOVERABLE, withoutMatte } from "./edges.ts";
import { checkWhole, type UploadFile } from "./file.ts";
import { couldBeNormals } from "./maps.ts";
import { withUnitLength } from "./normals.ts";
import { type Size, uploadSize } from "./rules.ts";

export interface MendOptions {
  /** Leave alpha, and the colour under it, alone: for alpha that holds gloss, glow or gaps that are meant. */
  keepAlpha?: boolean;
  /** A faster resampler than the one in plain TypeScript, where there is one. */
  resampler?: Resampler;
  /** Reads the file again, without `asViewer`. Only an image in CMYK or with a colour profile needs that. */
  readInSrgb?(): Promise<Image>;
}

/** A picture that is ready to be saved as PNG and uploaded. */
export interface MendedImage {
  pixels: Pixels;
  /** What was done, in words. */
  changes: string[];
}

/** What reading an image and saving it as PNG does about a finding. */
const BY_SAVING: Record<string, string> = {
  "16-bit": "reduced to 8 bits",
  cmyk: "converted to sRGB",
  "color-profile": "converted to sRGB",
  "exif-rotation": "turned the right way up",
  "png-gamma": "gamma chunk dropped and the stored values kept",
  "tga-upside-down": "kept the right way up",
  "single-channel": "saved as RGB",
  "tga-undeclared-alpha": "empty alpha dropped",
  "bmp-alpha": "alpha kept",
};

/** How far the filters of `resize` reach together, in pixels of the smaller picture. */
const FILTER_REACH = 4;
/** Rounding to eight bits moves a vector's length by less than this. */
const ROUNDING = 0.01;

async function pictureOf({ image, check }: Upload, { readInSrgb }: MendOptions): Promise<Pixels> {
  const converts = check.map ? image.traits.includes("cmyk") : needsConversion(image.traits);
  if (!converts) return upright(inColor(image.pixels), image.orientation);
  if (image.traits.includes("rough-colors")) {
    throw new GridlensError(
      "unsupported",
      "a browser would get its colours wrong; convert it in an image editor, or with the gridlens command",
    );
  }
  if (!readInSrgb) throw new GridlensError("invalid-argument", "converting it to sRGB needs readInSrgb");
  return inColor((await readInSrgb()).pixels);
}

/** Fixing alpha takes several copies, so a huge picture is first averaged to twice its size, which loses nothing. */
function nearSize(pixels: Pixels, { width, height }: Size, byAlpha: boolean): Pixels {
  if (pixels.components < 4) return pixels;
  return averageAreas(pixels, Math.min(pixels.width, 2 * width), Math.min(pixels.height, 2 * height), byAlpha);
}

/** Resizes a picture whose alpha is transparency, with no hidden colour in its edges, and fixes that alpha. */
async function fixTransparent(picture: Pixels, size: Size, { check, halo }: Upload, resampler?: Resampler) {
  const changes: string[] = [];
  const matte = halo?.matte ?? null;
  // A matted colour is weighted by its alpha already.
  let pixels = nearSize(picture, size, matte === null && check.alpha !== "opaque");
  if (check.alpha === "opaque" || check.alpha === "nearly-opaque") {
    const solid = withoutAlpha(check.alpha === "opaque" ? pixels : bleedEdges(pixels));
    return { pixels: await resize(solid, size.width, size.height, resampler), changes: ["alpha dropped"] };
  }
  const below = matte === null ? undefined : RECOVERABLE;
  if (matte !== null) {
    pixels = withoutMatte(pixels, matte);
    changes.push(`${halo?.color} matte removed`);
  }
  if (pixels.width !== size.width || pixels.height !== size.height) {
    const rings = Math.ceil(FILTER_REACH * Math.max(1, pixels.width / size.width, pixels.height / size.height));
    pixels = await resize(bleedEdges(pixels, { rings, below }), size.width, size.height, resampler);
  }
  if (!halo) return { pixels, changes };
  return { pixels: bleedEdges(pixels, { below }), changes: [...changes, "edge colour bled outward"] };
}

/**
 * Makes a picture that the viewer takes as it is. It changes only what a finding names. Where it resizes, it is sharper
 * than the viewer, and lets no hidden colour into an edge.
 *
 * @example
 * const { pixels, changes } = await mendUpload(modelUpload(image, describeFile(bytes, "leaf.tga")));
 */
export async function mendUpload(upload: Upload, options: MendOptions = {}): Promise<MendedImage> {
  const { keepAlpha, resampler } = options;
  const { findings, map } = upload.check;
  checkWhole(upload.file, upload.image);
  const picture = await pictureOf(upload, options);
  const size = uploadSize(picture, upload.options.maxSize);
  const resized = picture.width !== size.width || picture.height !== size.height;
  const fixed =
    picture.components === 4 && !keepAlpha && !map
      ? await fixTransparent(picture, size, upload, resampler)
      : { pixels: await resize(nearSize(picture, size, false), size.width, size.height, resampler), changes: [] };
  let { pixels } = fixed;
  const changes = [...findings.flatMap(({ code }) => BY_SAVING[code] ?? []), ...fixed.changes];
  if (resized) changes.push(`resized to ${size.width}x${size.height}`);
  // Averaging shortens vectors. A picture that only has the name of a normal map would be ruined.
  const isOff = findings.some(({ code }) => code === "normal-length");
  if (map?.kind === "normal" && (resized || isOff) && (map.by === "choice" || couldBeNormals(pixels))) {
    pixels = withUnitLength(pixels, resized ? ROUNDING : undefined);
    if (isOff) changes.push("vectors set to unit length");
  }
  return { pixels, changes };
}

/**
 * `mendUpload`, for an image that was read without `asViewer`.
 *
 * @example
 * const { changes } = await fixImage(readTga(bytes), describeFile(bytes, "skin.tga"));
 */
export async function fixImage(
  image: Image,
  file?: UploadFile,
  options: CheckOptions & MendOptions = {},
): Promise<MendedImage> {
  return mendUpload(modelUpload(image, file, options), { ...options, readInSrgb: async () => image });
}
