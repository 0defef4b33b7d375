import { seededRandom } from "@gridlens/testing";
import sharp from "sharp";

/** Pixels from a function of the place that gives the samples there. */
export function paint(width, height, painter) {
  const data = Uint8Array.from(
    Array.from({ length: width * height }, (_, i) => painter(i % width, Math.floor(i / width))).flat(),
  );
  return { width, height, components: data.length / (width * height), data };
}

export const open = ({ width, height, components, data }) =>
  sharp(data, { raw: { width, height, channels: components } });

export const png = (width, height, painter) =>
  open(paint(width, height, painter))
    .png()
    .toBuffer();

/** A file as sharp reads it. */
export async function pixelsIn(file) {
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, components: info.channels, data: new Uint8Array(data) };
}

/** Soft blotches with no symmetry, and others for each seed. */
export function blotches(seed) {
  const random = seededRandom(seed);
  return open(paint(16, 16, () => [0, 0, 0].map(() => 30 + random(180))))
    .resize(128, 128)
    .png()
    .toBuffer();
}
