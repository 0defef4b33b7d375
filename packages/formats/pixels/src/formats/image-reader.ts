import { checkLimit, GridlensError } from "@gridlens/core";
import { decodeTexture, displayPixels, type Pixels, toRgba } from "@gridlens/decoder";
import { inColor, withoutAlpha } from "../planes.ts";
import { readBmp } from "./bmp-reader.ts";
import { upright } from "./exif.ts";
import type { FileFacts } from "./file-facts.ts";
import { isSrgb } from "./icc-profile.ts";
import { damagedImage, type Image, type ImageFormat, needsConversion, type Trait } from "./image.ts";
import { readJpegFacts } from "./jpeg-markers.ts";
import { hasDamagedScan } from "./jpeg-scans.ts";
import { readPngFacts } from "./png-chunks.ts";
import { formatOfContent } from "./sniff.ts";
import { readTga } from "./tga-reader.ts";

export interface ReadOptions {
  /** Leave out the colour profile and the EXIF rotation, as the viewer's readers do. */
  asViewer?: boolean;
}

/** Reads an image file, recognised by content, to one to four 8-bit components. */
export type ImageReader = (bytes: Uint8Array, options?: ReadOptions) => Promise<Image>;

/**
 * Reads the formats that need a library: PNG, JPEG, WebP, TIFF and GIF. With `asViewer` it gives the samples as they
 * are stored, and without it in sRGB and the right way up. It need not find the traits of a PNG or a JPEG.
 * With `lowBytes` it gives the lower byte of each sample of a 16-bit PNG, in place of the upper one.
 */
export type ImageCodec = (
  bytes: Uint8Array,
  format: ImageFormat,
  asViewer: boolean,
  lowBytes?: boolean,
) => Promise<Image>;

/** The gamma of the screen that the viewer names to libpng, which leaves alone a file within 5% of it. */
export const SCREEN_GAMMA = 2.2;
const GAMMA_THRESHOLD = 0.05;

function traitsOf({ depth, cmyk, profile, orientation, gamma, ended, badChecksum }: FileFacts): Trait[] {
  const traits: Trait[] = [];
  if (depth > 8) traits.push("16-bit");
  if (cmyk) traits.push("cmyk");
  else if (profile && !isSrgb(profile)) traits.push("color-profile");
  if (orientation > 1) traits.push("exif-rotation");
  if (gamma !== null && Math.abs(gamma * SCREEN_GAMMA - 1) > GAMMA_THRESHOLD) traits.push("png-gamma");
  if (!ended) traits.push("png-unfinished");
  if (badChecksum) traits.push("png-checksum");
  return traits;
}

/** Takes only the samples from the codec, so that a file is described alike in Node and in a browser. */
async function readCoded(bytes: Uint8Array, format: "png" | "jpeg", asViewer: boolean, codec: ImageCodec) {
  const facts = format === "png" ? await readPngFacts(bytes) : readJpegFacts(bytes);
  if (format === "jpeg" && !facts.ended) throw damagedImage(format);
  checkLimit("pixels", facts.width * facts.height, "pixels");
  const traits = traitsOf(facts);
  const converted = !asViewer && needsConversion(traits);
  const decoded = await codec(bytes, format, !converted);
  traits.push(...decoded.traits.filter((trait) => trait === "damaged" || trait === "rough-colors"));
  // A browser never reports damage, and sharp misses what turns up only in the last rows.
  if (format === "jpeg" && asViewer && !traits.includes("damaged") && hasDamagedScan(bytes)) traits.push("damaged");
  const inLayout = ({ pixels }: Image): Pixels => (facts.alpha ? toRgba(pixels) : inColor(withoutAlpha(pixels)));
  const pixels = inLayout(decoded);
  const image: Image = { format, pixels: asViewer || converted ? pixels : upright(pixels, facts.orientation), traits };
  if (asViewer && facts.orientation > 1) image.orientation = facts.orientation;
  if (facts.gamma !== null && traits.includes("png-gamma")) image.gamma = facts.gamma;
  if (asViewer && image.gamma && facts.depth > 8)
    image.lowBytes = inLayout(await codec(bytes, format, true, true)).data;
  return image;
}

/**
 * A reader of TGA, BMP and J2C, which hands the other formats to `codec`. Without one, those are `unsupported`.
 *
 * @example
 * const { pixels } = await imageReader()(tgaBytes);
 */
export function imageReader(codec?: ImageCodec): ImageReader {
  return async (bytes, { asViewer = false } = {}) => {
    const format = formatOfContent(bytes);
    if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
    if (format === null) {
      throw new GridlensError("wrong-format", "this is not a PNG, JPEG, TGA, BMP or J2C image; save it as PNG");
    }
    if (format === "tga") return readTga(bytes);
    if (format === "bmp") return readBmp(bytes);
    if (format === "j2c") return { format, pixels: displayPixels(decodeTexture(bytes)), traits: [] };
    if (!codec) throw new GridlensError("unsupported", `${format.toUpperCase()} images cannot be read here`);
    if (format === "png" || format === "jpeg") return readCoded(bytes, format, asViewer, codec);
    return codec(bytes, format, asViewer);
  };
}
