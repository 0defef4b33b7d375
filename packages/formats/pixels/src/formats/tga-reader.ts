import { ByteReader, GridlensError, viewOf } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { isInvisible, withoutAlpha } from "../planes.ts";
import { applyPalette, checkSize, type Image, type Trait } from "./image.ts";
import { DESCRIPTOR, HEADER, IMAGE_TYPE } from "./tga-layout.ts";

const COLOR_DEPTHS = [15, 16, 24, 32];
const DEPTHS: Record<number, number[]> = {
  [IMAGE_TYPE.colorMapped]: [8, 16],
  [IMAGE_TYPE.trueColor]: COLOR_DEPTHS,
  [IMAGE_TYPE.grey]: [8, 16],
};
const LONGEST_RUN = 128;

/** TGA has no signature at its start, so this asks whether the header makes sense. */
export function isTga(bytes: Uint8Array): boolean {
  const type = (bytes[HEADER.imageType] ?? 0) & ~IMAGE_TYPE.rle;
  const hasColorMap = bytes[HEADER.hasColorMap] ?? 0;
  return bytes.length >= HEADER.size && hasColorMap <= 1 && DEPTHS[type]?.includes(bytes[HEADER.depth] ?? 0) === true;
}

/** Runs may cross the end of a row, as version 1 allowed. */
function expandRuns(reader: ByteReader, count: number, size: number, traits: Trait[]): Uint8Array {
  const fewestBytes = Math.ceil(count / LONGEST_RUN) * (1 + size);
  // Throws `truncated` before the memory is taken.
  reader.offset = reader.skip(fewestBytes);
  const samples = new Uint8Array(count * size);
  for (let at = 0; at < samples.length; ) {
    const packet = reader.u8();
    const stated = at + ((packet % LONGEST_RUN) + 1) * size;
    if (stated > samples.length) traits.push("tga-overrun");
    const end = Math.min(samples.length, stated);
    const literal = reader.bytes(packet < LONGEST_RUN ? end - at : size);
    samples.set(literal, at);
    for (at += literal.length; at < end; at++) samples[at] = samples[at - size] ?? 0;
  }
  return samples;
}

/** Colours from BGR, BGRA or five bits each. As in the viewer, the sixteenth bit is not alpha. It uses up `samples`. */
function readColors(samples: Uint8Array, depth: number, width: number, height: number): Pixels {
  const components = depth === 32 ? 4 : 3;
  const data = depth > 16 ? samples : new Uint8Array(width * height * components);
  const view = viewOf(samples);
  for (let i = 0, at = 0; at < data.length; i++, at += components) {
    if (depth > 16) {
      const blue = data[at] ?? 0;
      data[at] = data[at + 2] ?? 0;
      data[at + 2] = blue;
    } else {
      const packed = view.getUint16(2 * i, true);
      for (let c = 0; c < 3; c++) data[at + c] = Math.round((((packed >> (10 - 5 * c)) & 31) * 255) / 31);
    }
  }
  return { width, height, components, data };
}

/** Turns the pixels in place, since the largest picture is a quarter of a gigabyte. */
function putTopLeftFirst({ width, height, components, data }: Pixels, descriptor: number): void {
  const stride = width * components;
  const rowAt = (y: number): Uint8Array => data.subarray(y * stride, (y + 1) * stride);
  const spare = new Uint8Array(stride);
  for (let y = 0; !(descriptor & DESCRIPTOR.topToBottom) && y < height >> 1; y++) {
    spare.set(rowAt(y));
    rowAt(y).set(rowAt(height - 1 - y));
    rowAt(height - 1 - y).set(spare);
  }
  for (let y = 0; descriptor & DESCRIPTOR.rightToLeft && y < height; y++) {
    const row = rowAt(y).reverse();
    for (let at = 0; at < stride; at += components) row.subarray(at, at + components).reverse();
  }
}

/**
 * Reads a TGA file: raw or run-length coded; true colour, grey or colour-mapped; from any corner.
 *
 * @example
 * const { width, height, data } = readTga(readFileSync("skin.tga")).pixels;
 */
export function readTga(bytes: Uint8Array): Image {
  if (!isTga(bytes)) throw new GridlensError("wrong-format", "this is not a TGA image");
  const view = viewOf(bytes);
  const u8 = (field: keyof typeof HEADER): number => view.getUint8(HEADER[field]);
  const u16 = (field: keyof typeof HEADER): number => view.getUint16(HEADER[field], true);
  const [width, height, depth, descriptor] = [u16("width"), u16("height"), u8("depth"), u8("descriptor")];
  const type = u8("imageType") & ~IMAGE_TYPE.rle;
  checkSize(width, height, HEADER.width);
  if (descriptor & DESCRIPTOR.interleaved) {
    throw new GridlensError("unsupported", "its rows are interleaved; save it again", { offset: HEADER.descriptor });
  }

  const reader = new ByteReader(bytes, "TGA image");
  reader.skip(HEADER.size + u8("idLength"));
  const [entries, entryDepth] = [u8("hasColorMap") * u16("colorMapLength"), u8("colorMapDepth")];
  const colorMap = new Uint8Array(reader.bytes(entries * Math.ceil(entryDepth / 8)));
  if (type === IMAGE_TYPE.colorMapped && (entries === 0 || !COLOR_DEPTHS.includes(entryDepth))) {
    throw new GridlensError("malformed", "it needs a colour map and has none that can be read", { offset: 1 });
  }
  const [count, size] = [width * height, Math.ceil(depth / 8)];
  const traits: Trait[] = [];
  const isRunLength = (u8("imageType") & IMAGE_TYPE.rle) !== 0;
  const samples = isRunLength ? expandRuns(reader, count, size, traits) : new Uint8Array(reader.bytes(count * size));

  let pixels: Pixels = { width, height, components: size, data: samples };
  if (type === IMAGE_TYPE.trueColor) pixels = readColors(samples, depth, width, height);
  if (type === IMAGE_TYPE.colorMapped) {
    const palette = readColors(colorMap, entryDepth, entries, 1);
    const indices = size === 1 ? samples : new Uint16Array(samples.buffer);
    pixels = { width, height, components: palette.components, data: applyPalette(indices, palette, u16("firstIndex")) };
  }

  putTopLeftFirst(pixels, descriptor);
  if (isRunLength && type === IMAGE_TYPE.colorMapped && !(descriptor & DESCRIPTOR.topToBottom) && height > 1)
    traits.push("tga-upside-down");
  if (pixels.components === 1) traits.push("single-channel");
  if (type !== IMAGE_TYPE.trueColor && depth === 16) traits.push("tga-wide-samples");
  if (descriptor & DESCRIPTOR.rightToLeft) traits.push("tga-right-to-left");
  // Some programs write real alpha without declaring it, and others pad each pixel with a zero.
  const padded = !(descriptor & DESCRIPTOR.alphaBits) && isInvisible(pixels);
  if (padded) traits.push("tga-undeclared-alpha");
  const image: Image = { format: "tga", pixels: padded ? withoutAlpha(pixels) : pixels, traits };
  return type === IMAGE_TYPE.colorMapped ? { ...image, colorMapped: true } : image;
}
