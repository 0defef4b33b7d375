import { viewOf } from "@gridlens/core";
import { type Pixels, toRgba } from "@gridlens/decoder";
import type { ImageMetadata } from "./metadata.ts";
import { EXTENSION, FOOTER, HEADER, IMAGE_TYPE, SIGNATURE, STRAIGHT_ALPHA } from "./tga-layout.ts";

/** The author's field, less the zero that ends it. */
const AUTHOR_LENGTH = 40;

function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function writeExtension(area: Uint8Array, { author, time }: ImageMetadata, hasAlpha: boolean): void {
  const view = viewOf(area);
  view.setUint16(0, EXTENSION.size, true);
  area.set(latin1((author ?? "").slice(0, AUTHOR_LENGTH)), EXTENSION.author);
  const [year, month, day, ...clock] = time?.match(/\d+/g) ?? [];
  for (const [i, part] of [month, day, year, ...clock].entries()) {
    view.setUint16(EXTENSION.time + 2 * i, Number(part ?? 0), true);
  }
  area[EXTENSION.alphaType] = hasAlpha ? STRAIGHT_ALPHA : 0;
}

/**
 * Writes one to four components uncompressed and bottom row first, the form that every program reads.
 *
 * @example
 * writeFileSync("bricks.tga", writeTga(decodeTexture(bytes)));
 */
export function writeTga(pixels: Pixels, metadata: ImageMetadata = {}): Uint8Array {
  // Few programs read grey with alpha.
  const { width, height, components, data } = pixels.components === 2 ? toRgba(pixels) : pixels;
  const id = metadata.identifier ?? "";
  const start = HEADER.size + id.length;
  const end = start + data.length;
  const file = new Uint8Array(end + EXTENSION.size + FOOTER.size);
  const view = viewOf(file);
  file[HEADER.idLength] = id.length;
  file[HEADER.imageType] = components === 1 ? IMAGE_TYPE.grey : IMAGE_TYPE.trueColor;
  view.setUint16(HEADER.width, width, true);
  view.setUint16(HEADER.height, height, true);
  file[HEADER.depth] = 8 * components;
  file[HEADER.descriptor] = components === 4 ? 8 : 0;
  file.set(latin1(id), HEADER.size);

  const stride = width * components;
  for (let y = 0; y < height; y++) file.set(data.subarray(y * stride, (y + 1) * stride), end - (y + 1) * stride);
  for (let at = start; components > 1 && at < end; at += components) {
    const red = file[at] ?? 0;
    file[at] = file[at + 2] ?? 0;
    file[at + 2] = red;
  }

  writeExtension(file.subarray(end), metadata, components === 4);
  view.setUint32(end + EXTENSION.size, end, true);
  file.set(latin1(SIGNATURE), end + EXTENSION.size + FOOTER.signature);
  return file;
}
