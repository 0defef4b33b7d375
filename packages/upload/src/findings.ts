// What is said about the viewer here is what its source shows: the readers in indra/llimage, and
// createUploadFile in llviewertexturelist.cpp.
import type { TextureSummary } from "@gridlens/j2c";
import type { ImageFormat, Trait } from "@gridlens/pixels";
import { EXTENSIONS, formatOfName } from "@gridlens/pixels/internal";
import type { AlphaKind } from "./alpha.ts";
import type { Halo } from "./edges.ts";
import { EXPECTED_LEVELS, STANDARD_FEE_AREA } from "./rules.ts";

/** An `error` stops the upload, a `warning` may spoil it, and a `note` is worth knowing. */
export type Severity = "error" | "warning" | "note";

/** Something to know before an upload. Codes are stable; the words may change. */
export interface UploadFinding {
  code: string;
  severity: Severity;
  message: string;
  /** What to do. */
  advice: string;
}

interface Size {
  width: number;
  height: number;
}

function finding(severity: Severity, code: string, message: string, advice: string): UploadFinding {
  return { code, severity, message, advice };
}

const AS_PNG = "save it as PNG";
const TRAITS: Record<Trait, [Severity, message: string, advice: string]> = {
  "16-bit": [
    "warning",
    "it has 16 bits a channel, and the viewer keeps only 8",
    "convert it to 8 bits, with dithering",
  ],
  cmyk: ["warning", "it is in CMYK, and the viewer asks for RGB, so it may not load", "convert it to sRGB"],
  "color-profile": [
    "warning",
    "it has a colour profile other than sRGB, which the viewer does not apply, so colours may shift",
    "convert it to sRGB",
  ],
  "exif-rotation": [
    "warning",
    "an EXIF rotation turns or mirrors it, and the viewer does not read that tag",
    "save it again the right way up",
  ],
  "single-channel": [
    "warning",
    "the viewer reads it as one channel, and its upload takes only three or four, so expect a refusal",
    "save it as 24-bit colour, or as PNG",
  ],
  "tga-right-to-left": ["error", "its rows run from right to left, which the viewer refuses", AS_PNG],
  "tga-wide-samples": ["error", "the viewer takes grey and colour-mapped TGA only at 8 bits a pixel", AS_PNG],
  "tga-undeclared-alpha": [
    "warning",
    "each pixel is padded with a zero, which the viewer takes for alpha, so the texture will be invisible",
    "save it with 24 bits a pixel",
  ],
  "bmp-rle": ["error", "it is a BMP with RLE compression, which the viewer refuses", AS_PNG],
  "bmp-depth": ["error", "the viewer refuses a BMP of 16 bits a pixel, or of fewer than 8", AS_PNG],
  "bmp-header": ["error", "it has a kind of BMP header that the viewer refuses", AS_PNG],
  "bmp-alpha": ["warning", "it has alpha, which the viewer does not read from a BMP", "save it as PNG or TGA"],
};

/** About the file as opposed to its picture. */
export function fileFindings(format: ImageFormat, traits: Trait[], name: string | undefined): UploadFinding[] {
  const findings = traits.map((trait) => finding(TRAITS[trait][0], trait, TRAITS[trait][1], TRAITS[trait][2]));
  const label = format.toUpperCase();
  if (format === "webp" || format === "tiff" || format === "gif") {
    findings.unshift(finding("error", "format", `the viewer does not upload ${label} files`, AS_PNG));
  } else if (name !== undefined && format !== "j2c" && formatOfName(name) !== format) {
    const message = `it is a ${label} image under another extension, and the viewer goes by the extension`;
    findings.unshift(finding("error", "extension", message, `rename it to end in .${EXTENSIONS[format][0]}`));
  }
  return findings;
}

/** About a finished codestream. */
export function textureFindings(texture: TextureSummary): UploadFinding[] {
  const { width, height, components, levels, complete } = texture;
  const findings: UploadFinding[] = [];
  if (!complete) {
    findings.push(finding("error", "incomplete", "the file is cut short or damaged", "upload the original instead"));
  }
  if (components !== 3 && components !== 4) {
    const message = `an upload takes three or four components, and it has ${components}`;
    findings.push(finding("error", "components", message, "save it as RGB or RGBA"));
  }
  if (levels !== null && levels < EXPECTED_LEVELS && Math.min(width, height) > 2 ** EXPECTED_LEVELS) {
    const message = `it has ${levels} wavelet levels, and the viewer expects ${EXPECTED_LEVELS}`;
    findings.push(finding("warning", "levels", message, `encode it with ${EXPECTED_LEVELS + 1} resolutions`));
  }
  return findings;
}

export function sizeFindings(from: Size, to: Size, aspectChange: number, maxSize: number): UploadFinding[] {
  const findings: UploadFinding[] = [];
  const size = `${to.width}x${to.height}`;
  if (from.width !== to.width || from.height !== to.height) {
    const up = (side: number, scaled: number): number => (side > scaled && scaled < maxSize ? 2 * scaled : scaled);
    const larger = `${up(from.width, to.width)}x${up(from.height, to.height)}`;
    const advice = `resize it yourself to ${size}${larger === size ? "" : `, or to ${larger} to keep its detail`}`;
    findings.push(finding("warning", "resized", `${from.width}x${from.height} will be scaled to ${size}`, advice));
  }
  if (Math.abs(aspectChange) >= 0.01) {
    const change = `${Math.round(100 * Math.abs(aspectChange))}% ${aspectChange > 0 ? "wider" : "narrower"}`;
    const advice = `put it on a face shaped ${from.width}:${from.height}, or pad it to the shape of ${size}`;
    findings.push(finding("note", "aspect", `its aspect changes: it becomes ${change} for its height`, advice));
  }
  if (to.width * to.height > STANDARD_FEE_AREA) {
    const advice = "1024x1024, or any size of that area, pays the standard fee";
    findings.push(finding("note", "higher-fee", `${size} is in the higher fee tier`, advice));
  }
  return findings;
}

export function alphaFindings(kind: AlphaKind, halo: Halo | null, format: ImageFormat): UploadFinding[] {
  const findings: UploadFinding[] = [];
  const add = (severity: Severity, message: string, advice: string): number =>
    findings.push(finding(severity, `alpha-${kind}`, message, advice));
  const drop = "save it without alpha";
  const glitches = "which can cause sorting glitches";
  if (kind === "opaque" && format === "tga")
    add("note", "its alpha is fully opaque; the viewer drops it from a TGA", drop);
  else if (kind === "opaque") add("warning", `it has an alpha channel that is fully opaque, ${glitches}`, drop);
  if (kind === "nearly-opaque") {
    add("warning", `its alpha is nearly opaque, ${glitches} for little gain`, `${drop}, unless the gaps are meant`);
  }
  if (kind === "invisible") add("warning", "every pixel is fully transparent", `unless that is meant, ${drop}`);
  if (kind === "mask") {
    add("note", "its alpha suits masking", "set the face's alpha mode to Alpha masking, which has no sorting glitches");
  }
  if (halo) {
    const message = `${halo} lies under its transparent edges, and will show as a ${halo} halo`;
    findings.push(finding("warning", `halo-${halo}`, message, "bleed the colour of the edges outward"));
  }
  return findings;
}
