import { type Pixels, toRgba } from "@gridlens/decoder";
import type { ImageMetadata } from "./metadata.ts";
import { EXTENSION, FOOTER, HEADER, IMAGE_TYPE, SIGNATURE, STRAIGHT_ALPHA } from "./tga-layout.ts";

function writeExtension(area: Buffer, { author, time }: ImageMetadata, hasAlpha: boolean): void {
  area.writeUInt16LE(EXTENSION.size);
  area.write(author ?? "", EXTENSION.author, 40, "latin1");
  const [year, month, day, ...clock] = time?.match(/\d+/g) ?? [];
  for (const [i, part] of [month, day, year, ...clock].entries()) {
    area.writeUInt16LE(Number(part ?? 0), EXTENSION.time + 2 * i);
  }
  area[EXTENSION.alphaType] = hasAlpha ? STRAIGHT_ALPHA : 0;
}

/** Writes one to four components uncompressed and bottom row first, the form that every program reads. */
export function writeTga(pixels: Pixels, metadata: ImageMetadata = {}): Uint8Array {
  // Few programs read grey with alpha.
  const { width, height, components, data } = pixels.components === 2 ? toRgba(pixels) : pixels;
  const id = metadata.identifier ?? "";
  const start = HEADER.size + id.length;
  const end = start + data.length;
  const file = Buffer.alloc(end + EXTENSION.size + FOOTER.size);
  file[HEADER.idLength] = id.length;
  file[HEADER.imageType] = components === 1 ? IMAGE_TYPE.grey : IMAGE_TYPE.trueColor;
  file.writeUInt16LE(width, HEADER.width);
  file.writeUInt16LE(height, HEADER.height);
  file[HEADER.depth] = 8 * components;
  file[HEADER.descriptor] = components === 4 ? 8 : 0;
  file.write(id, HEADER.size, "latin1");

  const stride = width * components;
  for (let y = 0; y < height; y++) file.set(data.subarray(y * stride, (y + 1) * stride), end - (y + 1) * stride);
  for (let at = start; components > 1 && at < end; at += components) {
    const red = file[at] ?? 0;
    file[at] = file[at + 2] ?? 0;
    file[at + 2] = red;
  }

  writeExtension(file.subarray(end), metadata, components === 4);
  file.writeUInt32LE(end, end + EXTENSION.size);
  file.write(SIGNATURE, end + EXTENSION.size + FOOTER.signature, "latin1");
  return file;
}
