import { type ByteSource, sourceOf } from "@gridlens/core";
import { type Codestream, walkCodestream } from "./codestream.ts";
import { type DiscardLevel, discardLevels } from "./discard-levels.ts";
import type { MarkerSegment } from "./markers.ts";
import type { Comment, Progression } from "./segments.ts";
import { findStamp, type Stamp } from "./stamp.ts";

/** The facts of a texture that a listing needs. What the data ends too early to tell is `null`. */
export interface TextureSummary {
  width: number;
  height: number;
  components: number;
  /** Wavelet decomposition levels, which is also the highest discard level. */
  levels: number | null;
  layers: number | null;
  complete: boolean;
  /** Not complete, and not merely cut off either: its tail is zeros, or its lengths are wrong. */
  damaged: boolean;
  /** The bytes at hand. */
  bytes: number;
  /** The length of the whole file. */
  expectedBytes: number | null;
  comments: Comment[];
  stamp: Stamp | null;
  warnings: string[];
}

/** Everything that the headers of a texture tell. */
export interface TextureInfo extends TextureSummary {
  container: "j2c" | "jp2";
  /** Bits per sample of the first component. */
  depth: number;
  signed: boolean;
  progression: Progression | null;
  wavelet: "5/3" | "9/7" | null;
  /** Coded with the reversible wavelet and no quantisation. An encoder can still have dropped data to save space. */
  lossless: boolean | null;
  colorTransform: boolean | null;
  codeBlock: { width: number; height: number } | null;
  tiles: number;
  tileParts: number;
  /** As a comment names it. The grid removes that comment on upload. */
  encoder: string | null;
  /** Five components: RGB, alpha and a morph mask, as in a baked avatar texture. */
  baked: boolean;
  discardLevels: DiscardLevel[];
}

const ENCODER = /^(?:Created by|Creator:|Created with)\s+([ -~]+)|^((?:Kakadu|OpenJPEG|Grok|JasPer|OpenJPH)[ -~]*)/i;

function toSource(input: Uint8Array | ByteSource): ByteSource {
  return input instanceof Uint8Array ? sourceOf(input) : input;
}

function summarize({ size, headers, extent, warnings }: Codestream, bytes: number): TextureSummary {
  return {
    width: size.width,
    height: size.height,
    components: size.components,
    levels: headers.coding?.levels ?? null,
    layers: headers.coding?.layers ?? null,
    complete: extent.state === "complete",
    damaged: extent.state === "damaged",
    bytes,
    expectedBytes: extent.end,
    comments: headers.comments,
    stamp: findStamp(headers.comments, size.components, warnings),
    warnings,
  };
}

/**
 * Size, stamp and completeness of a whole or partial texture. The first 600 bytes are enough for size and stamp.
 *
 * @example
 * const uploader = summarizeTexture(bytes).stamp?.uploader;
 */
export function summarizeTexture(input: Uint8Array | ByteSource): TextureSummary {
  const source = toSource(input);
  return summarize(walkCodestream(source), source.size);
}

/**
 * As `summarizeTexture`, with how the texture is coded. Nothing is decoded.
 *
 * @example
 * const { width, height, layers, stamp } = inspectTexture(readFileSync("wall.j2c"));
 */
export function inspectTexture(input: Uint8Array | ByteSource): TextureInfo {
  const source = toSource(input);
  const codestream = walkCodestream(source);
  const { size, container, extent } = codestream;
  const { coding, quantized, comments } = codestream.headers;
  const encoder = comments.map(({ text }) => ENCODER.exec(text)).find((match) => match !== null);
  // A spread with this many fields after it would take V8 longer than the whole walk.
  const summary = summarize(codestream, source.size);
  return {
    width: summary.width,
    height: summary.height,
    components: summary.components,
    levels: summary.levels,
    layers: summary.layers,
    complete: summary.complete,
    damaged: summary.damaged,
    bytes: summary.bytes,
    expectedBytes: summary.expectedBytes,
    comments: summary.comments,
    stamp: summary.stamp,
    warnings: summary.warnings,
    container: container.format,
    depth: size.depth,
    signed: size.signed,
    progression: coding?.progression ?? null,
    wavelet: coding?.wavelet ?? null,
    lossless: coding ? coding.wavelet === "5/3" && !quantized : null,
    colorTransform: coding?.colorTransform ?? null,
    codeBlock: coding && { width: coding.blockWidth, height: coding.blockHeight },
    tiles: size.tiles,
    tileParts: extent.tileParts,
    encoder: (encoder?.[1] ?? encoder?.[2])?.trim() ?? null,
    baked: size.components === 5,
    discardLevels: discardLevels(size, coding?.levels ?? 0),
  };
}

/**
 * Every marker of a texture's headers and tile-parts, in order.
 *
 * @example
 * console.table(listMarkers(bytes));
 */
export function listMarkers(input: Uint8Array | ByteSource): MarkerSegment[] {
  const markers: MarkerSegment[] = [];
  walkCodestream(toSource(input), markers);
  return markers;
}
