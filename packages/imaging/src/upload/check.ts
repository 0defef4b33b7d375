import { GridlensError } from "@gridlens/core";
import { averageColor, type Pixels } from "@gridlens/decoder";
import { gpuBytes, summarizeTexture } from "@gridlens/j2c";
import type { Image, ImageFormat } from "../formats/image.ts";
import { readImage } from "../formats/read-image.ts";
import { hexColor } from "../hex-color.ts";
import { withoutAlpha } from "../planes.ts";
import { type AlphaKind, classifyAlpha } from "./alpha.ts";
import { findHalo } from "./edges.ts";
import { alphaFindings, fileFindings, sizeFindings, textureFindings, type UploadFinding } from "./findings.ts";
import { inColor, resize } from "./resize.ts";
import { DEFAULT_MAX_SIZE, LOSSLESS_AREA, MAX_SIZES, STANDARD_FEE_AREA, uploadSide } from "./rules.ts";

export interface UploadOptions {
  /** The longest side that the grid allows: a power of two, 2048 unless given. */
  maxSize?: number;
  /** The file's name, to check its extension against its content. */
  name?: string;
}

/** The texture that an upload makes. */
export interface UploadResult {
  width: number;
  height: number;
  components: number;
  /** By what part the picture gets wider for its height: 0.25 is a quarter wider, and below 0 is narrower. */
  aspectChange: number;
  higherFee: boolean;
  /** Whether it is small enough for the viewer to offer lossless compression. */
  lossless: boolean;
  /** Without mipmaps, which add a third. */
  gpuBytes: number;
  /** The average colour that the stamp will carry, as `#rrggbbaa`. Compression can move it by a step or two. */
  color: string;
}

/** An image, and what the grid will make of it. */
export interface UploadCheck {
  format: ImageFormat;
  width: number;
  height: number;
  components: number;
  alpha: AlphaKind;
  upload: UploadResult;
  /** Errors first, then warnings, then notes. */
  findings: UploadFinding[];
}

const SEVERITIES = ["error", "warning", "note"];

/** Scales RGB or RGBA pixels to the size that an upload gives them. */
export function toUploadSize(pixels: Pixels, maxSize: number = DEFAULT_MAX_SIZE): Promise<Pixels> {
  if (!MAX_SIZES.includes(maxSize)) {
    throw new GridlensError("invalid-argument", `the largest size must be one of ${MAX_SIZES.join(", ")}`);
  }
  return resize(pixels, uploadSide(pixels.width, maxSize), uploadSide(pixels.height, maxSize));
}

function describeUpload(image: Image, scaled: Pixels, alpha: AlphaKind): UploadResult {
  const { width, height } = scaled;
  const components = image.format === "tga" && alpha === "opaque" ? 3 : scaled.components;
  const stretch = (width * image.pixels.height) / (height * image.pixels.width);
  return {
    width,
    height,
    components,
    aspectChange: Math.round(1000 * (stretch - 1)) / 1000 || 0,
    higherFee: width * height > STANDARD_FEE_AREA,
    lossless: width * height <= LOSSLESS_AREA,
    gpuBytes: gpuBytes(width, height, components),
    color: hexColor(averageColor(scaled)),
  };
}

/** Says what an upload will make of an image file, and what to change first. */
export async function checkUpload(bytes: Uint8Array, options: UploadOptions = {}): Promise<UploadCheck> {
  const { maxSize = DEFAULT_MAX_SIZE, name } = options;
  const image = await readImage(bytes, { asViewer: true });
  const { format, traits, pixels } = image;
  const source = inColor(format === "bmp" ? withoutAlpha(pixels) : pixels);
  const scaled = await toUploadSize(source, maxSize);
  // Scaling softens edges, which matters to a mask, and can average a few stray pixels away, which does not help.
  let alpha = classifyAlpha(source);
  const seeThrough = alpha === "mask" || alpha === "blend";
  if (seeThrough && scaled !== source) alpha = classifyAlpha(scaled) === "mask" ? "mask" : "blend";
  const halo = seeThrough ? findHalo(source) : null;
  const upload = describeUpload(image, scaled, alpha);
  const texture = format === "j2c" ? summarizeTexture(bytes) : null;
  const findings = [
    ...fileFindings(format, traits, name),
    ...(texture ? textureFindings(texture) : []),
    ...sizeFindings(pixels, upload, upload.aspectChange, maxSize),
    ...alphaFindings(alpha, halo, format),
  ].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const { width, height, components } = texture ?? pixels;
  return { format, width, height, components, alpha, upload, findings };
}
