// What is said about the viewer here is what its source shows: the readers in indra/llimage, and
// createUploadFile in llviewertexturelist.cpp.
import type { TextureSummary } from "@gridlens/j2c";
import type { Image, ImageFormat, Trait } from "@gridlens/pixels";
import { EXTENSIONS, formatOfName } from "@gridlens/pixels/internal";
import type { AlphaKind } from "./alpha.ts";
import type { Halo } from "./halo.ts";
import type { MaterialMap } from "./maps.ts";
import { EXPECTED_LEVELS, LARGEST_SIDE, LOADABLE_SIDE, type Size, STANDARD_FEE_AREA } from "./rules.ts";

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
  cmyk: ["error", "it is in CMYK, which the viewer cannot read", "convert it to sRGB"],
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
  damaged: [
    "warning",
    "part of its data is damaged, and the viewer will upload what it makes of the rest",
    "look for grey or shifted rows, and save it again from its source",
  ],
  "png-gamma": [
    "warning",
    "it has a gamma chunk, which the viewer applies and most painting programs do not, so its values will change",
    "save it without gamma, to upload the values that it stores",
  ],
  "rough-colors": [
    "note",
    "its colours were not checked, since a browser converts CMYK only roughly",
    "convert it in an image editor, or with the gridlens command",
  ],
  "png-checksum": ["error", "its end marker has a wrong checksum, which the viewer refuses", "save it again"],
  "tga-upside-down": [
    "warning",
    "it has a palette and run-length compression, which the viewer reads from the wrong end, so it will be upside down",
    AS_PNG,
  ],
  "tga-overrun": ["error", "its last run of pixels goes past the end of the picture, which crashes the viewer", AS_PNG],
  "png-unfinished": ["error", "it stops short of its end marker, which the viewer refuses", "save it again"],
  "single-channel": [
    "error",
    "the viewer reads it as one channel, and refuses an image with fewer than three",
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

/** The viewer chooses its reader by the extension alone. */
function nameFindings(format: ImageFormat, name: string | undefined): UploadFinding[] {
  const label = format.toUpperCase();
  if (format === "webp" || format === "tiff" || format === "gif") {
    return [finding("error", "format", `the viewer does not upload ${label} files`, AS_PNG)];
  }
  if (name === undefined) return [];
  const rename = `rename it to end in .${EXTENSIONS[format][0]}`;
  if (formatOfName(name) !== format) {
    const message = `it is a ${label} image under another extension, and the viewer goes by the extension`;
    return [finding("error", "extension", message, rename)];
  }
  if (format !== "j2c") return [];
  if (!/\.(?:j2c|jp2)$/i.test(name)) {
    const message = "the viewer uploads JPEG 2000 only from a .j2c or .jp2 file";
    return [finding("error", "extension", message, `${rename} and use a bulk upload, or ${AS_PNG}`)];
  }
  const message = "the viewer takes JPEG 2000 only in a bulk upload";
  return [finding("note", "bulk-only", message, "upload the image that it was made from, if you have it")];
}

/** About the file as opposed to its picture. */
export function fileFindings({ format, traits }: Image, name: string | undefined, isMap: boolean): UploadFinding[] {
  // A map's numbers are meant to arrive as they are stored, whatever profile it was saved with.
  const relevant = traits.filter((trait) => !(isMap && trait === "color-profile"));
  return [
    ...nameFindings(format, name),
    ...relevant.map((trait) => finding(TRAITS[trait][0], trait, TRAITS[trait][1], TRAITS[trait][2])),
  ];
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

/** In its lowest terms, such as 4:3. */
function ratioOf({ width, height }: Size): string {
  let [divisor, rest] = [width, height];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return `${width / divisor}:${height / divisor}`;
}

export function sizeFindings(
  from: Size,
  to: Size,
  aspectChange: number,
  maxSize: number = LARGEST_SIDE,
): UploadFinding[] {
  const findings: UploadFinding[] = [];
  const size = `${to.width}x${to.height}`;
  if (from.width * from.height > LOADABLE_SIDE ** 2) {
    const message = `the viewer's upload dialog refuses an image of more pixels than ${LOADABLE_SIDE}x${LOADABLE_SIDE}`;
    findings.push(finding("error", "too-large", message, `resize it to ${size}`));
  }
  if (from.width !== to.width || from.height !== to.height) {
    const limit = Math.min(maxSize, LARGEST_SIDE);
    // An image over the limit is measured as it would be once it fits, so that the advice keeps its shape.
    const fit = Math.min(1, limit / Math.max(from.width, from.height));
    const up = (side: number, scaled: number): number => (Math.round(side * fit) > scaled ? 2 * scaled : scaled);
    const larger = `${up(from.width, to.width)}x${up(from.height, to.height)}`;
    const dearer = up(from.width, to.width) * up(from.height, to.height) > STANDARD_FEE_AREA;
    const fee = dearer && to.width * to.height <= STANDARD_FEE_AREA ? ", at the higher fee" : "";
    const advice = `resize it yourself to ${size}${larger === size ? "" : `, or to ${larger} to keep its detail${fee}`}`;
    findings.push(finding("warning", "resized", `${from.width}x${from.height} will be scaled to ${size}`, advice));
  }
  if (Math.abs(aspectChange) >= 0.01) {
    const change = `${Math.round(100 * Math.abs(aspectChange))}% ${aspectChange > 0 ? "wider" : "narrower"}`;
    const advice = `put it on a face shaped ${ratioOf(from)}, or pad it to the shape of ${size}`;
    findings.push(finding("note", "aspect", `its aspect changes: it becomes ${change} for its height`, advice));
  }
  if (to.width * to.height > STANDARD_FEE_AREA) {
    const advice = "1024x1024, or any size of that area, pays the standard fee";
    findings.push(finding("note", "higher-fee", `${size} is in the higher fee tier`, advice));
  }
  return findings;
}

function haloFinding({ color, matte }: Halo): UploadFinding {
  const [what, halo] = color === "color" ? ["another colour", "a halo"] : [color, `a ${color} halo`];
  const [where, advice] =
    matte === null
      ? ["lies under its transparent edges", "bleed the colour of the edges outward"]
      : ["is mixed into its soft edges", `remove the ${color} matte, and bleed the colour of the edges outward`];
  return finding("warning", `halo-${color}`, `${what} ${where}, and will show as ${halo}`, advice);
}

/** `dropped` says that the viewer leaves the alpha out. */
export function alphaFindings(kind: AlphaKind, halo: Halo | null, dropped: boolean): UploadFinding[] {
  const findings: UploadFinding[] = [];
  const add = (severity: Severity, message: string, advice: string): number =>
    findings.push(finding(severity, `alpha-${kind}`, message, advice));
  const drop = "save it without alpha";
  const glitches = "which can cause sorting glitches";
  if (kind === "opaque" && dropped) add("note", "its alpha is fully opaque; the viewer drops it from a TGA", drop);
  else if (kind === "opaque") add("warning", `it has an alpha channel that is fully opaque, ${glitches}`, drop);
  if (kind === "nearly-opaque") {
    add("warning", `its alpha is nearly opaque, ${glitches} for little gain`, `${drop}, unless the gaps are meant`);
  }
  if (kind === "invisible") add("warning", "every pixel is fully transparent", `unless that is meant, ${drop}`);
  if (kind === "mask") {
    add("note", "its alpha suits masking", "set the face's alpha mode to Alpha masking, which has no sorting glitches");
  }
  return halo ? [...findings, haloFinding(halo)] : findings;
}

/** More than a rim of a normal map's vectors must be off. */
const NOT_UNIT_SHARE = 0.02;

/** `notUnit` is the part of a normal map's vectors that are not of unit length. */
export function mapFindings({ kind }: MaterialMap, notUnit: number): UploadFinding[] {
  if (kind === "specular") return [];
  if (kind === "orm") {
    const message =
      "the viewer compresses a packed map as if it were a photograph, so its channels leak into each other";
    return [finding("note", "orm-map", message, "keep fine detail out of occlusion and metal, which lose it first")];
  }
  const lossless = "a PBR material upload keeps a normal map lossless, and a plain image upload does not";
  const note = finding("note", "normal-map", lossless, "upload it as part of a glTF material to keep it exact");
  if (notUnit <= NOT_UNIT_SHARE) return [note];
  const message = `${Math.round(100 * notUnit)}% of its vectors are not of unit length, so the lighting may be off`;
  const advice = "normalise it, and save it as data, with no colour correction";
  return [finding("warning", "normal-length", message, advice), note];
}
