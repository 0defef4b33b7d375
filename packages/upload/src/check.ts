import { averageColor, type Pixels } from "@gridlens/decoder";
import { gpuBytes } from "@gridlens/j2c";
import type { Image, ImageFormat } from "@gridlens/pixels";
import { hexColor, inColor, withoutAlpha } from "@gridlens/pixels/internal";
import { type AlphaKind, classifyAlpha } from "./alpha.ts";
import { findHalo } from "./edges.ts";
import type { UploadFile } from "./file.ts";
import { alphaFindings, fileFindings, sizeFindings, textureFindings, type UploadFinding } from "./findings.ts";
import { DEFAULT_MAX_SIZE, LOSSLESS_AREA, STANDARD_FEE_AREA } from "./rules.ts";
import { type ScaleOptions, toUploadSize } from "./scale.ts";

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

/**
 * Says what an upload will make of an image, and what to change first. Read the image with `asViewer`.
 *
 * @example
 * const image = await imageReader()(bytes, { asViewer: true });
 * const { upload, findings } = await checkImage(image, describeFile(bytes, "dress.tga"));
 */
export async function checkImage(
  image: Image,
  { name, texture }: UploadFile = {},
  options: ScaleOptions = {},
): Promise<UploadCheck> {
  const { maxSize = DEFAULT_MAX_SIZE } = options;
  const { format, traits, pixels } = image;
  const source = inColor(format === "bmp" ? withoutAlpha(pixels) : pixels);
  const scaled = await toUploadSize(source, options);
  // Scaling softens edges, which matters to a mask, and can average a few stray pixels away, which does not help.
  let alpha = classifyAlpha(source);
  const seeThrough = alpha === "mask" || alpha === "blend";
  if (seeThrough && scaled !== source) alpha = classifyAlpha(scaled) === "mask" ? "mask" : "blend";
  const halo = seeThrough ? findHalo(source) : null;
  const upload = describeUpload(image, scaled, alpha);
  const findings = [
    ...fileFindings(format, traits, name),
    ...(texture ? textureFindings(texture) : []),
    ...sizeFindings(pixels, upload, upload.aspectChange, maxSize),
    ...alphaFindings(alpha, halo, format),
  ].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const { width, height, components } = texture ?? pixels;
  return { format, width, height, components, alpha, upload, findings };
}
