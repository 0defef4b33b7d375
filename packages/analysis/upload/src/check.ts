import { averageColor, type Pixels } from "@gridlens/decoder";
import { gpuBytes } from "@gridlens/j2c";
import type { Image, ImageFormat } from "@gridlens/pixels";
import { hexColor, inColor } from "@gridlens/pixels/internal";
import { type AlphaKind, classifyAlpha } from "./alpha.ts";
import type { UploadFile } from "./file.ts";
import {
  alphaFindings,
  fileFindings,
  mapFindings,
  sizeFindings,
  textureFindings,
  type UploadFinding,
} from "./findings.ts";
import { findHalo, type Halo } from "./halo.ts";
import { loadAsViewer } from "./load.ts";
import type { UploadLoss } from "./loss.ts";
import { type ImageUse, type MaterialMap, recogniseMap } from "./maps.ts";
import { shareNotUnit } from "./normals.ts";
import { LOSSLESS_AREA, STANDARD_FEE_AREA } from "./rules.ts";
import { scaleAsViewer } from "./scale.ts";

export interface CheckOptions {
  /** The viewer's limit on a side: a power of two, 2048 unless given. */
  maxSize?: number;
  /** What the image is for. Unless this is given, its name or its content decides. */
  as?: ImageUse;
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
  /** What compression will cost, where that was asked for. */
  loss?: UploadLoss;
}

/** An image, and what the grid will make of it. */
export interface UploadCheck {
  format: ImageFormat;
  width: number;
  height: number;
  components: number;
  alpha: AlphaKind;
  /** `null` for a picture. */
  map?: MaterialMap | null;
  upload: UploadResult;
  /** Errors first, then warnings, then notes. */
  findings: UploadFinding[];
}

/** An image that has gone through the viewer's steps, as far as its encoder. */
export interface Upload {
  /** As its file stores it. */
  image: Image;
  file: UploadFile;
  options: CheckOptions;
  /** What the viewer hands to its encoder: RGB or RGBA, of the upload size. */
  scaled: Pixels;
  halo: Halo | null;
  check: UploadCheck;
}

const SEVERITIES = ["error", "warning", "note"];

function aspectChange(source: Pixels, { width, height }: Pixels): number {
  return Math.round(1000 * ((width * source.height) / (height * source.width) - 1)) / 1000 || 0;
}

function describeUpload(source: Pixels, scaled: Pixels): UploadResult {
  const { width, height, components } = scaled;
  return {
    width,
    height,
    components,
    aspectChange: aspectChange(source, scaled),
    higherFee: width * height > STANDARD_FEE_AREA,
    lossless: width * height <= LOSSLESS_AREA,
    gpuBytes: gpuBytes(width, height, components),
    color: hexColor(averageColor(scaled)),
  };
}

function judgeAlpha({ format }: Image, stored: Pixels, scaled: Pixels, isMap: boolean): AlphaKind {
  if (format === "bmp" || stored.components < 4) return "none";
  if (isMap) return "data";
  const alpha = classifyAlpha(stored);
  // Scaling softens edges, which matters to a mask, and can average a few stray pixels away, which does not help.
  if ((alpha !== "mask" && alpha !== "blend") || scaled === stored) return alpha;
  return classifyAlpha(scaled) === "mask" ? "mask" : "blend";
}

/** The viewer's steps, with the findings that need no closer look at the pixels. */
export function loadAndScale(
  image: Image,
  { name, texture }: UploadFile,
  options: CheckOptions,
): { stored: Pixels; map: MaterialMap | null; scaled: Pixels; findings: UploadFinding[] } {
  const stored = inColor(image.pixels);
  const map = recogniseMap(stored, name, options.as);
  const scaled = scaleAsViewer(loadAsViewer(image), options.maxSize);
  const findings = [
    ...fileFindings(image, name, map !== null),
    ...(texture ? textureFindings(texture) : []),
    ...sizeFindings(stored, scaled, aspectChange(stored, scaled), options.maxSize),
  ];
  return { stored, map, scaled, findings };
}

/**
 * Loads and scales an image as the viewer does, and says what to change first. Read the image with `asViewer`.
 * `mendUpload` and `previewUpload` go on from here.
 *
 * @example
 * const image = await imageReader()(bytes, { asViewer: true });
 * const { check, scaled } = modelUpload(image, describeFile(bytes, "dress.tga"));
 */
export function modelUpload(image: Image, file: UploadFile = {}, options: CheckOptions = {}): Upload {
  const { stored, map, scaled, findings: first } = loadAndScale(image, file, options);
  const alpha = judgeAlpha(image, stored, scaled, map !== null);
  const halo = alpha === "mask" || alpha === "blend" ? findHalo(stored) : null;
  const upload = describeUpload(stored, scaled);
  const findings = [
    ...first,
    ...alphaFindings(alpha, halo, scaled.components < 4),
    ...(map ? mapFindings(map, map.kind === "normal" ? shareNotUnit(stored) : 0) : []),
  ].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const { width, height, components } = file.texture ?? image.pixels;
  const check = { format: image.format, width, height, components, alpha, map, upload, findings };
  return { image, file, options, scaled, halo, check };
}

/**
 * What `modelUpload` finds, without the pixels.
 *
 * @example
 * const { findings } = await checkImage(readTga(bytes), describeFile(bytes, "skin.tga"));
 */
export async function checkImage(image: Image, file?: UploadFile, options?: CheckOptions): Promise<UploadCheck> {
  return modelUpload(image, file, options).check;
}
