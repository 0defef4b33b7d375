import { countOf, GridlensError } from "@gridlens/core";

/**
 * A picture in memory. One component is grey, two are grey and alpha, three are RGB and four are RGBA.
 * A fifth is the morph mask of a baked avatar texture.
 */
export interface Pixels {
  width: number;
  height: number;
  components: number;
  /** 8-bit samples, interleaved, top row first. Colour is not multiplied by alpha. */
  data: Uint8Array;
}

/** How a picture is shown. */
export interface DisplayOptions {
  /** `false` leaves alpha out, which shows the colour under transparent pixels. */
  alpha?: boolean;
}

export const CHANNEL_NAMES = ["red", "green", "blue", "alpha", "mask"] as const;

export type ChannelName = (typeof CHANNEL_NAMES)[number];

/** Stands for a channel that the picture lacks. */
const OPAQUE = -1;

/** The components that hold red, green, blue and alpha. */
function rgbaChannels(components: number): [number, number, number, number] {
  if (components < 3) return [0, 0, 0, components === 2 ? 1 : OPAQUE];
  return [0, 1, 2, components > 3 ? 3 : OPAQUE];
}

/** A picture of these components of another, in this order. It shares `data` where that changes nothing. */
export function pickChannels({ width, height, components, data }: Pixels, channels: number[]): Pixels {
  const count = channels.length;
  if (count === components && channels.every((channel, i) => channel === i)) return { width, height, components, data };
  const picked = new Uint8Array(width * height * count);
  if (channels.includes(OPAQUE)) picked.fill(255);
  channels.forEach((channel, first) => {
    if (channel === OPAQUE) return;
    for (let from = channel, to = first; to < picked.length; from += components, to += count) {
      picked[to] = data[from] ?? 0;
    }
  });
  return { width, height, components: count, data: picked };
}

/**
 * The picture with four components, as a canvas takes it. It shares `data` with a picture that is RGBA already.
 *
 * @example
 * const { width, data } = toRgba(decodeTexture(bytes));
 * context.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
 */
export function toRgba(pixels: Pixels, { alpha = true }: DisplayOptions = {}): Pixels {
  const channels = rgbaChannels(pixels.components);
  return pickChannels(pixels, alpha ? channels : channels.with(3, OPAQUE));
}

/** One component, by its name or counted from 0, as a grey picture. In a grey picture, every colour is the grey. */
export function selectChannel(pixels: Pixels, channel: number | ChannelName): Pixels {
  if (typeof channel === "string") {
    const named = [...rgbaChannels(pixels.components), pixels.components > 4 ? 4 : OPAQUE];
    const found = named[CHANNEL_NAMES.indexOf(channel)] ?? OPAQUE;
    if (found === OPAQUE) throw new GridlensError("invalid-argument", `the picture has no ${channel} channel`);
    return pickChannels(pixels, [found]);
  }
  if (!Number.isInteger(channel) || channel < 0 || channel >= pixels.components) {
    const message = `there is no channel ${channel}: the picture has ${countOf(pixels.components, "channel")}, from 0`;
    throw new GridlensError("invalid-argument", message);
  }
  return pickChannels(pixels, [channel]);
}

/** The picture as an image file holds it: grey or RGB, with or without alpha. It shares `data` where nothing is left out. */
export function displayPixels(pixels: Pixels, { alpha = true }: DisplayOptions = {}): Pixels {
  const colors = pixels.components < 3 ? [0] : [0, 1, 2];
  return pickChannels(pixels, alpha && pixels.components > colors.length ? [...colors, colors.length] : colors);
}

interface ColorSums {
  red: number;
  green: number;
  blue: number;
  weight: number;
}

/** The sums of this many pixels stay small integers, which are added several times as fast as larger numbers. */
const SUMMED_PIXELS = 8192;

function addColors(sums: ColorSums, data: Uint8Array, components: number): void {
  const [r, g, b, a] = rgbaChannels(components);
  let red = 0;
  let green = 0;
  let blue = 0;
  let weight = 0;
  for (let at = 0; at < data.length; at += components) {
    const alpha = a === OPAQUE ? 255 : (data[at + a] ?? 0);
    red += alpha * (data[at + r] ?? 0);
    green += alpha * (data[at + g] ?? 0);
    blue += alpha * (data[at + b] ?? 0);
    weight += alpha;
  }
  sums.red += red;
  sums.green += green;
  sums.blue += blue;
  sums.weight += weight;
}

/** Red, green, blue and alpha from 0 to 255, as a stamp's `c` has them: each colour is weighted by alpha. */
export function averageColor({ width, height, components, data }: Pixels): [number, number, number, number] {
  const sums: ColorSums = { red: 0, green: 0, blue: 0, weight: 0 };
  const batch = SUMMED_PIXELS * components;
  for (let at = 0; at < data.length; at += batch) addColors(sums, data.subarray(at, at + batch), components);
  const { red, green, blue, weight } = sums;
  const mean = (sum: number, count: number): number => (count === 0 ? 0 : Math.round(sum / count));
  return [mean(red, weight), mean(green, weight), mean(blue, weight), mean(weight, width * height)];
}
