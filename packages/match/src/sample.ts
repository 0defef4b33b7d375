// What is read of a stored entry for its signatures, and how that becomes pictures.

import { type ByteSource, checkLimit } from "@gridlens/core";
import { decodeTexture, type Pixels } from "@gridlens/decoder";
import { inspectTexture, readContainer, type TextureSummary } from "@gridlens/j2c";
import type { ImageReader } from "@gridlens/pixels";
import { isBadContent, isHeadOnly, sendable } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import { type Picture, pictureOf, reduce, waveletPicture } from "./picture.ts";
import { FEWEST_SAMPLES } from "./probe.ts";
import { FINE, type Grade, type Signature, signatureOf } from "./signature.ts";

export interface Sample {
  /** The start of a texture, or a whole image file. */
  bytes: Uint8Array;
  /** The texture's full size, and the discard level to decode. */
  texture: { width: number; height: number; discard: number } | null;
  /** From FastCache, where no more than the head is held. */
  thumbnail: Pixels | null;
  headOnly: boolean;
}

/** The decoding that a search hands out. It is plain data, so it can go to another thread. */
export interface MatchTask {
  grade: Grade;
  samples: Sample[];
}

/** The signatures of each sample of a task. */
export type MatchTaskResult = Signature[][];

/** A thumbnail is a wavelet level, halved not at all, once or often, and its samples lie accordingly. */
const THUMBNAIL_SHIFTS = [0.25, 0.5, 0];
/** The finest frequencies of a thumbnail are aliased, and those of a head are missing; how many is not known. */
const HEAD_SHARPNESSES = [1, 0.75, 0.5];
/** These put the coarse picture of the whole area first. */
const COARSE_FIRST = ["LRCP", "RLCP", "RPCL"];

/** By size, since a grade that was sent to a worker is a copy. */
const isFine = (grade: Grade): boolean => grade.size === FINE.size;

/** The highest level that leaves the area of `side` by `side` pixels, and half of `side` across a strip. */
function discardFor(width: number, height: number, levels: number, side: number): number {
  const length = Math.min(Math.sqrt(width * height), 2 * width, 2 * height);
  return Math.max(0, Math.min(levels, Math.floor(Math.log2(length / side))));
}

/** Enough of the start of a texture to hold its picture well at the level that `grade` decodes. */
export function readStart(
  source: ByteSource,
  { width, height, components, levels }: TextureSummary,
  grade: Grade,
): Uint8Array {
  const samples = Math.ceil((width * height * components) / 4 ** discardFor(width, height, levels ?? 0, grade.side));
  const start = source.read(0, (readContainer(source).start ?? 0) + 4096 + 2 * samples);
  if (start.length === source.size) return start;
  const { progression, tiles } = inspectTexture(start);
  if (tiles === 1 && COARSE_FIRST.includes(progression ?? "")) return start;
  checkLimit("fileBytes", source.size, "bytes");
  return source.read(0, source.size);
}

export function readSample(entry: Entry, grade: Grade): Sample {
  const { texture } = entry.record;
  if (!texture) return { bytes: sendable(entry.read()), texture: null, thumbnail: null, headOnly: false };
  const { width, height, levels } = texture;
  const discard = discardFor(width, height, levels ?? 0, grade.side);
  const bytes = isFine(grade) ? entry.read() : entry.open((source) => readStart(source, texture, grade));
  const headOnly = isHeadOnly(entry);
  const stored = headOnly ? entry.thumbnail() : null;
  const usable = stored && stored.width * stored.height >= FEWEST_SAMPLES;
  const thumbnail = usable ? { ...stored, data: sendable(stored.data) } : null;
  return { bytes: sendable(bytes), texture: { width, height, discard }, thumbnail, headOnly };
}

async function decodeSample({ bytes, texture }: Sample, { side }: Grade, readImage: ImageReader): Promise<Picture> {
  if (!texture) return reduce(pictureOf((await readImage(bytes)).pixels), 2 * side);
  return reduce(waveletPicture(decodeTexture(bytes, { discard: texture.discard }), texture), 2 * side);
}

/** One coarse signature, or a fine one for each way to read the sample. None where it holds no picture. */
async function signaturesOf(sample: Sample, grade: Grade, readImage: ImageReader): Promise<Signature[]> {
  const { thumbnail } = sample;
  const shifts = isFine(grade) ? THUMBNAIL_SHIFTS : THUMBNAIL_SHIFTS.slice(0, 1);
  const pictures = thumbnail ? shifts.map((shift) => pictureOf(thumbnail, shift)) : [];
  if (!thumbnail || isFine(grade)) {
    try {
      pictures.push(await decodeSample(sample, grade, readImage));
    } catch (error) {
      if (!isBadContent(error)) throw error;
    }
  }
  const sharpnesses = sample.headOnly && isFine(grade) ? HEAD_SHARPNESSES : [1];
  return pictures.flatMap((picture) => sharpnesses.map((sharpness) => signatureOf(picture, grade, sharpness)));
}

/** What a worker does with a task. A sample that holds no picture is a result; any other failure is thrown. */
export async function runMatchTask({ grade, samples }: MatchTask, readImage: ImageReader): Promise<MatchTaskResult> {
  const results: MatchTaskResult = [];
  for (const sample of samples) results.push(await signaturesOf(sample, grade, readImage));
  return results;
}
