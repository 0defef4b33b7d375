// What is read of a stored entry for its signatures, and how that becomes pictures.

import { type ByteSource, checkLimit } from "@gridlens/core";
import { decodeTexture, type Pixels } from "@gridlens/decoder";
import { decodeSketches } from "@gridlens/decoder/internal";
import { inspectTexture, readContainer, type TextureSummary } from "@gridlens/j2c";
import type { ImageReader } from "@gridlens/pixels";
import { isBadContent, isHeadOnly, sendable } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import { GREY, PART_SIDE, planeOf } from "./parts/plane.ts";
import { spotsOf } from "./parts/spots.ts";
import { type Picture, pictureOf, reduce, revealed, waveletPicture } from "./picture.ts";
import { isBlur, isFeatureless, isSimpleDrawing, JUDGED_SIDE } from "./plain.ts";
import { FEWEST_SAMPLES } from "./probe.ts";
import { COARSE, FINE, type Grade, type Signature, signatureOf } from "./signature.ts";

export interface Sample {
  /** The start of a texture, or a whole image file. */
  bytes: Uint8Array;
  /** The texture's full size, and its wavelet levels. */
  texture: { width: number; height: number; levels: number } | null;
  /** From FastCache, where no more than the head is held. */
  thumbnail: Pixels | null;
  headOnly: boolean;
}

/** The decoding that a search hands out. It is plain data, so it can go to another thread. */
export interface MatchTask {
  grade: Grade;
  /** Whether parts are sought, which need spots in a fingerprint and pixels of a candidate. */
  parts: boolean;
  samples: Sample[];
}

/** What was made of a sample. It has no signatures where it holds no picture. */
export interface Decoded {
  signatures: Signature[];
  picture?: Picture;
}

export type MatchTaskResult = Decoded[];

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

/** Enough of the start of a texture to hold its picture well at the level of `side` pixels a side. */
export function readStart(
  source: ByteSource,
  { width, height, components, levels }: TextureSummary,
  side: number,
): Uint8Array {
  const samples = Math.ceil((width * height * components) / 4 ** discardFor(width, height, levels ?? 0, side));
  const start = source.read(0, (readContainer(source).start ?? 0) + 4096 + 2 * samples);
  if (start.length === source.size) return start;
  const { progression, tiles } = inspectTexture(start);
  if (tiles === 1 && COARSE_FIRST.includes(progression ?? "")) return start;
  checkLimit("fileBytes", source.size, "bytes");
  return source.read(0, source.size);
}

export function readSample(entry: Entry, grade: Grade, parts: boolean): Sample {
  const { texture } = entry.record;
  if (!texture) return { bytes: sendable(entry.read()), texture: null, thumbnail: null, headOnly: false };
  const { width, height, levels } = texture;
  const side = parts ? PART_SIDE.spots : grade.side;
  const bytes = isFine(grade) ? entry.read() : entry.open((source) => readStart(source, texture, side));
  const headOnly = isHeadOnly(entry);
  const stored = headOnly ? entry.thumbnail() : null;
  const usable = stored && stored.width * stored.height >= FEWEST_SAMPLES;
  const thumbnail = usable ? { ...stored, data: sendable(stored.data) } : null;
  return { bytes: sendable(bytes), texture: { width, height, levels: levels ?? 0 }, thumbnail, headOnly };
}

/** The picture of a sample at about a given side, or `undefined` where it holds none. */
type Decoder = (side: number, least: number) => Promise<Picture | undefined>;

function decoderOf({ bytes, texture }: Sample, readImage: ImageReader): Decoder {
  let image: Pixels | undefined;
  return async (side, least) => {
    try {
      if (texture) {
        const discard = discardFor(texture.width, texture.height, texture.levels, side);
        return reduce(waveletPicture(revealed(decodeTexture(bytes, { discard })), texture), least);
      }
      image ??= revealed((await readImage(bytes)).pixels);
      return reduce(pictureOf(image), least);
    } catch (error) {
      if (!isBadContent(error)) throw error;
      return undefined;
    }
  };
}

/** One coarse signature, or a fine one for each way to read the sample. None where it holds no picture. */
async function signaturesOf({ thumbnail, headOnly }: Sample, grade: Grade, decode: Decoder): Promise<Signature[]> {
  const shifts = isFine(grade) ? THUMBNAIL_SHIFTS : THUMBNAIL_SHIFTS.slice(0, 1);
  const pictures = thumbnail ? shifts.map((shift) => pictureOf(revealed(thumbnail), shift)) : [];
  const decoded = (!thumbnail || isFine(grade)) && (await decode(grade.side, 2 * grade.side));
  if (decoded) pictures.push(decoded);
  const sharpnesses = headOnly && isFine(grade) ? HEAD_SHARPNESSES : [1];
  return pictures.flatMap((picture) => sharpnesses.map((sharpness) => signatureOf(picture, grade, sharpness)));
}

/** What a candidate is judged by. One that is too plain to be anyone's work has no signatures, and so is no hit. */
async function candidateOf(sample: Sample, parts: boolean, decode: Decoder): Promise<Decoded> {
  const signatures = await signaturesOf(sample, FINE, decode);
  // A head holds a thumbnail's worth, and a part of that could be anything.
  if (sample.headOnly) return { signatures: signatures.filter((signature) => !isBlur(signature)) };
  const side = parts ? PART_SIDE.compared : JUDGED_SIDE;
  const picture = await decode(side, side);
  if (signatures.every(isFeatureless) || (picture && isSimpleDrawing(picture))) return { signatures: [] };
  return { signatures, picture: parts ? picture : undefined };
}

/** The pictures of a fingerprint, with the packets read only once. `undefined` leaves the texture to the usual decoder. */
function sketchesOf({ bytes, texture }: Sample): [coarse: Picture, forSpots: Picture] | undefined {
  if (!texture) return undefined;
  const { width, height, levels } = texture;
  const [color, grey] = [COARSE.side, PART_SIDE.spots].map((side) => discardFor(width, height, levels, side)) as [
    number,
    number,
  ];
  try {
    const made = decodeSketches(bytes, { color, grey });
    if (!made) return undefined;
    return [
      reduce(waveletPicture(revealed(made.color), texture), 2 * COARSE.side),
      reduce(waveletPicture(revealed(made.grey), texture), PART_SIDE.spots),
    ];
  } catch (error) {
    if (!isBadContent(error)) throw error;
    return undefined;
  }
}

/** The coarse signature, followed by the spots where parts are sought. */
async function fingerprintOf(sample: Sample, parts: boolean, decode: Decoder): Promise<Decoded> {
  const hasSpots = parts && !sample.headOnly;
  const [coarse, sketch] = (hasSpots && sketchesOf(sample)) || [];
  const signatures = coarse ? [signatureOf(coarse, COARSE)] : await signaturesOf(sample, COARSE, decode);
  const [signature] = signatures;
  const picture = hasSpots && signature && (sketch ?? (await decode(PART_SIDE.spots, PART_SIDE.spots)));
  if (!picture) return { signatures };
  const spots = spotsOf(planeOf(picture, GREY));
  const fingerprint = new Uint8Array(signature.length + spots.length);
  fingerprint.set(signature);
  fingerprint.set(spots, signature.length);
  return { signatures: [fingerprint] };
}

/** What a worker does with a task. A sample that holds no picture is a result; any other failure is thrown. */
export async function runMatchTask(task: MatchTask, readImage: ImageReader): Promise<MatchTaskResult> {
  const results: MatchTaskResult = [];
  const make = isFine(task.grade) ? candidateOf : fingerprintOf;
  for (const sample of task.samples) results.push(await make(sample, task.parts, decoderOf(sample, readImage)));
  return results;
}
