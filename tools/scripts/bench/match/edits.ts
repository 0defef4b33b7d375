import { averageColor, type Pixels } from "@gridlens/decoder";
import sharp, { type Channels, type Sharp } from "sharp";

/** Changes a picture. `n` varies the change from one texture to the next. */
type Edit = (pixels: Pixels, n: number) => Pixels | Promise<Pixels>;

export function open({ width, height, components, data }: Pixels): Sharp {
  return sharp(data, { raw: { width, height, channels: components as Channels } });
}

export async function run(pipeline: Sharp): Promise<Pixels> {
  const { data, info } = await pipeline.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, components: info.channels, data };
}

const SCALES = [
  [0.6, 0.83],
  [1.2, 0.7],
  [0.45, 0.9],
];
const GAINS = [
  [1.15, 1.15, 1.15],
  [0.85, 0.85, 0.85],
  [1.15, 1, 0.85],
  [0.85, 1.15, 1],
  [1, 0.85, 1.15],
];

const stretch: Edit = (pixels, n) => {
  const [x = 1, y = 1] = SCALES[n % SCALES.length] ?? [];
  return run(open(pixels).resize(Math.round(pixels.width * x), Math.round(pixels.height * y), { fit: "fill" }));
};

/** Each of the seven ways to mirror and turn a picture, in turn. */
const turn: Edit = (pixels, n) => {
  const way = 1 + (n % 7);
  return run(
    open(pixels)
      .flop(way > 3)
      .rotate(90 * (way % 4)),
  );
};

const tint: Edit = (pixels, n) => {
  const { components, data } = pixels;
  const gains = GAINS[n % GAINS.length] ?? [];
  const tinted = new Uint8ClampedArray(data).map((value, i) => value * (gains[i % components] ?? 1));
  return { ...pixels, data: new Uint8Array(tinted.buffer) };
};

/** JPEG has no alpha, so the picture is flattened first: on black or on white, but never on its own colour. */
const jpeg: Edit = async (pixels, n) => {
  const [, green] = averageColor(pixels);
  const onWhite = green < 40 || (green < 215 && n % 2 === 1);
  const flat = open(pixels).flatten({ background: onWhite ? "#fff" : "#000" });
  return run(sharp(await flat.jpeg({ quality: 75 }).toBuffer()));
};

export const EDITS: Record<string, Edit[]> = {
  "another aspect": [stretch],
  "JPEG 75": [jpeg],
  "mirrored or turned": [turn],
  "brightness or tint": [tint],
  "all four": [stretch, tint, turn, jpeg],
};

/** The edited picture as a file. */
export async function edited(original: Pixels, edits: Edit[], n: number): Promise<Uint8Array> {
  let pixels = original;
  for (const edit of edits) pixels = await edit(pixels, n);
  return open(pixels).png({ compressionLevel: 0 }).toBuffer();
}
