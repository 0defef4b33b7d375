import { countOf, formatBytes, formatCount } from "@gridlens/core";
import type { Stamp, TextureInfo } from "@gridlens/j2c";
import type { TextureExtras } from "@gridlens/operations/inspect";
import type { Verification } from "@gridlens/operations/texture/verify";
import type { CardRow } from "../output/table.ts";
import { color, pad, plain, swatch } from "../output/terminal.ts";
import { describePixels, heldPercent } from "./entry.ts";

const KNOWN_KEYS = ["a", "z", "w", "h", "c"];

function extent(texture: TextureInfo): string {
  const { complete, damaged, bytes, expectedBytes } = texture;
  if (complete) return `complete, ${formatBytes(bytes)}`;
  if (damaged) return `${color.red("damaged")}, ${formatBytes(bytes)}`;
  const whole = expectedBytes === null ? "" : ` of ${formatBytes(expectedBytes)} (${heldPercent(texture) ?? "all"})`;
  return `${color.yellow("partial")}, ${formatBytes(bytes)}${whole}`;
}

function coding({ lossless, wavelet, levels, layers, progression, tiles, container }: TextureInfo): string {
  return [
    lossless !== null && `${lossless ? "lossless" : "lossy"} (${wavelet ?? "other"} wavelet)`,
    levels !== null && countOf(levels, "level"),
    layers !== null && countOf(layers, "layer"),
    progression,
    tiles > 1 && countOf(tiles, "tile"),
    container === "jp2" && "in a JP2 file",
  ]
    .filter(Boolean)
    .join(", ");
}

function colors(hexes: string[]): string {
  return hexes.map((hex) => swatch(hex) + hex).join(" or ");
}

function stampRows(stamp: Stamp | null, { uploaderName, verify }: TextureExtras): CardRow[] {
  if (!stamp) return [["Stamp", "none"]];
  const { uploader, uploadedAt, originalWidth, originalHeight, fields } = stamp;
  const candidates = verify?.stampColor ? [verify.stampColor] : (stamp.color?.candidates ?? []);
  const others = Object.entries(fields).filter(([key]) => !KNOWN_KEYS.includes(key));
  return [
    ["Uploader", uploader && plain(uploaderName ? `${uploader}  ${uploaderName}` : uploader)],
    ["Uploaded", uploadedAt],
    ["Original size", (originalWidth ?? originalHeight) !== null && `${originalWidth ?? "?"}x${originalHeight ?? "?"}`],
    ["Average colour", colors(candidates) + (candidates.length > 1 ? color.dim("  (--verify tells which)") : "")],
    ["Also stamped", others.map(([key, value]) => plain(`${key}=${value}`))],
  ];
}

export function describeVerdict({ fits, stampColor }: Verification): string {
  if (fits !== null) return fits ? "the stamp's colour fits" : "the stamp's colour does not fit";
  return stampColor === null ? "no stamped colour" : "too little held to judge the colour";
}

function verifyLines(verify: Verification): string[] {
  const verdict = describeVerdict(verify);
  return [
    `from ${formatBytes(verify.bytesUsed)}, the pixels average ${colors([verify.color])}`,
    verify.fits === false ? color.red(verdict) : verdict,
    ...verify.warnings.map((warning) => color.yellow(plain(warning))),
  ];
}

export function textureRows(texture: TextureInfo & TextureExtras): CardRow[] {
  const { depth, signed, baked, stamp, comments, encoder, discardLevels, verify, markers } = texture;
  const remarks = comments.filter(({ text }) => text !== "" && !(encoder && text.includes(encoder)));
  const levels = discardLevels.map(
    ({ level, width, height, gpuBytes }) =>
      `${level}  ${pad(`${width}x${height}`, 10)} ${pad(formatBytes(gpuBytes), 8, "right")}`,
  );
  return [
    [
      "Texture",
      `${describePixels(texture)}, ${depth} bits${signed ? " signed" : ""}${baked ? " (a baked avatar texture)" : ""}`,
    ],
    ["File", extent(texture)],
    ...stampRows(stamp, texture),
    ["Decoded", verify && verifyLines(verify)],
    ["Coding", coding(texture)],
    ["Encoder", encoder && plain(encoder)],
    ["Comments", remarks.map(({ text }) => plain(text.length > 100 ? `${text.slice(0, 99)}…` : text))],
    ["Discard levels", levels.map((line, i) => (i === 0 ? `${line} ${color.dim("of GPU memory")}` : line))],
    [
      "Markers",
      markers?.map(
        ({ name, offset, length }) => `${pad(name, 4)} at ${formatCount(offset)}, ${countOf(length, "byte")}`,
      ),
    ],
  ];
}
