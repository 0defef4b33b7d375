import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { decodeTexture, displayPixels, type Pixels } from "@gridlens/decoder";
import { readContainer } from "@gridlens/j2c";
import { corpusFiles } from "@gridlens/testing";

export interface CorpusTexture {
  name: string;
  /** Shared by the textures that are one piece of artwork. */
  family: string;
  /** The bare codestream, as a cache holds it. */
  bytes: Buffer;
}

/** Recolourings and retouchings of one picture, model-labelled from a contact sheet of the corpus. */
const FAMILIES = [
  /face$/,
  /(?:_upper|body)$/,
  /(?:_lower|bottom)$/,
  /^brick(?:2_256|_mono)$/,
  /^rooftiles2_/,
  /^rainbow2?$/,
  /(?:aac7d743c020|f9aa887b47eb)$/,
];

export function corpusTextures(): CorpusTexture[] {
  return corpusFiles("textures").map((path) => {
    const [{ name }, file] = [parse(path), readFileSync(path)];
    const family = FAMILIES.find((pattern) => pattern.test(name))?.source ?? name;
    return { name, family, bytes: file.subarray(readContainer(file).start ?? 0) };
  });
}

function halve({ width, height, components, data }: Pixels): Pixels {
  const [columns, rows] = [Math.max(1, width >> 1), Math.max(1, height >> 1)];
  const at = (x: number, y: number, c: number): number =>
    data[(Math.min(y, height - 1) * width + Math.min(x, width - 1)) * components + c] ?? 0;
  const halved = new Uint8Array(columns * rows * components).map((_, i) => {
    const [c, pixel] = [i % components, Math.floor(i / components)];
    const [x, y] = [2 * (pixel % columns), 2 * Math.floor(pixel / columns)];
    return (at(x, y, c) + at(x + 1, y, c) + at(x, y + 1, c) + at(x + 1, y + 1, c) + 2) >> 2;
  });
  return { width: columns, height: rows, components, data: halved };
}

/** A thumbnail as a viewer makes it: the coarsest level of what it holds, halved until it fits in 1024 bytes. */
export function fastCacheThumbnail(held: Uint8Array): Pixels {
  let pixels = displayPixels(decodeTexture(held, { discard: 5 }));
  while (pixels.data.length > 1024) pixels = halve(pixels);
  return pixels;
}
