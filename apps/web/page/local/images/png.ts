// PNG without a canvas, which would lose the colour under transparent pixels.
import { checkLimit, viewOf } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import type { Image, Trait } from "@gridlens/pixels";
import { hasAlpha, type PngWriter, pngWriter, withoutAlpha } from "@gridlens/pixels/internal";
import CRC32 from "crc-32";
import { type DecodedPng, decode } from "fast-png";
import { type Chunk, chunksOf, withChunks } from "../../../src/png-chunks.ts";
import { decodeOnCanvas, isForeignProfile, takeAlpha } from "./canvas.ts";
import { isTurned } from "./exif.ts";
import { forDecoder } from "./png-input.ts";

export const writePng: PngWriter = pngWriter({ crc32: (bytes, before) => CRC32.buf(bytes, before) >>> 0 });

/** Reads the samples of a row, however many share a byte. */
function samplesOf({ width, channels, depth, data }: DecodedPng): (y: number, index: number) => number {
  if (depth >= 8) return (y, index) => data[y * width * channels + index] ?? 0;
  const stride = Math.ceil((width * depth) / 8);
  return (y, index) =>
    ((data[y * stride + ((index * depth) >> 3)] ?? 0) >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}

/** RGB or RGBA of eight bits, from any colour type and depth. */
function toPixels(png: DecodedPng, isIndexed: boolean, lowBytes: boolean): Pixels {
  const { width, height, channels, depth, palette = [], transparency: key } = png;
  if (depth === 8 && channels >= 3 && !key)
    return { width, height, components: channels, data: png.data as Uint8Array };
  const colors = channels >= 3 ? 3 : 1;
  const components = (isIndexed ? palette[0]?.length === 4 : channels > colors || key) ? 4 : 3;
  const data = new Uint8Array(width * height * components);
  const sampleAt = samplesOf(png);
  const toByte = (sample: number): number =>
    depth === 16 ? sample >> (lowBytes ? 0 : 8) : (sample * 255) / (2 ** depth - 1);
  for (let y = 0, to = 0; y < height; y++) {
    for (let from = 0; from < width * channels; from += channels, to += components) {
      if (isIndexed) {
        data.set(palette[sampleAt(y, from)] ?? [], to);
        continue;
      }
      let isKey = true;
      for (let c = 0; c < 3; c++) {
        const sample = sampleAt(y, from + (c % colors));
        data[to + c] = toByte(sample);
        isKey &&= sample === key?.[c % colors];
      }
      if (components === 4) data[to + 3] = key ? (isKey ? 0 : 255) : toByte(sampleAt(y, from + colors));
    }
  }
  return { width, height, components, data };
}

/** Has the browser apply a profile or a rotation, to colour and alpha apart so that neither is lost. */
async function applying(chunks: Chunk[], pixels: Pixels): Promise<Pixels> {
  const color = await decodeOnCanvas([withChunks(writePng(withoutAlpha(pixels)), chunks)], "default");
  if (!hasAlpha(pixels)) return withoutAlpha(color);
  const plane = writePng({ ...pixels, components: 1, data: pixels.data.filter((_, i) => i % 4 === 3) });
  const rotation = chunks.filter(({ type }) => type === "eXIf");
  return takeAlpha(color, withoutAlpha(await decodeOnCanvas([withChunks(plane, rotation)], "none")));
}

/** fast-png misreads interlaced rows of fewer than eight bits. Without its `tRNS`, such a picture has no colour to lose. */
async function readPackedInterlaced(bytes: Uint8Array, chunks: Chunk[]): Promise<Pixels> {
  const only = (types: string[]): Uint8Array[] => [
    bytes.subarray(0, 8),
    ...chunks.filter(({ type }) => ["IHDR", "PLTE", "IDAT", "IEND", ...types].includes(type)).map(({ whole }) => whole),
  ];
  const color = await decodeOnCanvas(only([]), "none");
  if (!chunks.some(({ type }) => type === "tRNS")) return withoutAlpha(color);
  return takeAlpha(color, await decodeOnCanvas(only(["tRNS"]), "none"));
}

export async function readPng(file: Uint8Array, asViewer: boolean, lowBytes = false): Promise<Image> {
  const view = viewOf(file);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  checkLimit("pixels", width * height, "pixels");
  const [depth, isIndexed, isInterlaced] = [view.getUint8(24), view.getUint8(25) === 3, view.getUint8(28) === 1];
  const isForCanvas = isInterlaced && depth < 8;
  // A pixel has at most four samples, and each row of each of seven passes starts with a byte of its own.
  const bytes = await forDecoder(file, isForCanvas ? null : height * (width * Math.ceil(depth / 2) + 7));
  const chunks = chunksOf(bytes);
  const png = isForCanvas ? null : decode(bytes);
  const pixels = png ? toPixels(png, isIndexed, lowBytes) : await readPackedInterlaced(bytes, chunks);
  const profile = isForeignProfile(png?.iccEmbeddedProfile?.profile) && chunks.find(({ type }) => type === "iCCP");
  const rotation = chunks.find(({ type, content }) => type === "eXIf" && isTurned(content));

  const traits: Trait[] = [];
  if (depth === 16) traits.push("16-bit");
  if (profile) traits.push("color-profile");
  if (rotation) traits.push("exif-rotation");
  const applied = asViewer ? [] : [profile || [], rotation ?? []].flat();
  return { format: "png", pixels: applied.length > 0 ? await applying(applied, pixels) : pixels, traits };
}
