import sharp, { type Channels, type Sharp } from "sharp";
import { seededRandom } from "./index.ts";

interface Pixels {
  width: number;
  height: number;
  components: number;
  data: Uint8Array;
}

type Painter = (x: number, y: number) => number[];

/** Pixels from a function of the place that gives the samples there. */
export function paint(width: number, height: number, painter: Painter): Pixels {
  const data = Uint8Array.from(
    Array.from({ length: width * height }, (_, i) => painter(i % width, Math.floor(i / width))).flat(),
  );
  return { width, height, components: data.length / (width * height), data };
}

export const open = ({ width, height, components, data }: Pixels): Sharp =>
  sharp(data, { raw: { width, height, channels: components as Channels } });

export const png = (width: number, height: number, painter: Painter): Promise<Buffer> =>
  open(paint(width, height, painter))
    .png()
    .toBuffer();

/** A file as sharp reads it. */
export async function pixelsIn(file: Uint8Array): Promise<Pixels> {
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, components: info.channels, data: new Uint8Array(data) };
}

/** Soft blotches with no symmetry, and others for each seed. */
export function blotches(seed: number): Promise<Buffer> {
  const random = seededRandom(seed);
  return open(paint(16, 16, () => [0, 0, 0].map(() => 30 + random(180))))
    .resize(128, 128)
    .png()
    .toBuffer();
}
