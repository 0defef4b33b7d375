// What a viewer asks of Kakadu (llimagej2ckdu.cpp, `encodeImpl`), and what Kakadu's defaults add to that.
import type { Pixels } from "@gridlens/decoder";

export const LEVELS = 5;
/** Code-blocks are 64 by 64. */
export const BLOCK_EXPONENT = 6;
export const GUARD_BITS = 1;

/**
 * The QCD entries of files by Kakadu 6 to 8, lowest band first. Each step is one level of 8 bits over the norm of the
 * band's synthesis filter, so an error of one step costs the picture the same in every band.
 */
// biome-ignore format: a table
export const STEPS_97: readonly number[] = [
  0x771e,   0x76ea, 0x76ea, 0x76bc,   0x6f00, 0x6f00, 0x6ee2,   0x674c, 0x674c, 0x6764,
  0x5003, 0x5003, 0x5045,   0x57d2, 0x57d2, 0x5761,
];

/** The exponents of its lossless files, which leave room for any picture. */
export const EXPONENTS_53: readonly number[] = [10, 11, 11, 12, 11, 11, 12, 11, 11, 12, 11, 11, 11, 10, 10, 11];

/** `set_default_colour_weights`: for Y, Cb and Cr, from the finest level on, the diagonal band and then the other two. */
const VISUAL_WEIGHTS = [
  [0.0901, 0.2758, 0.7018, 0.8378],
  [0.0263, 0.0863, 0.1362, 0.2564, 0.3346, 0.4691, 0.5444, 0.6523, 0.7078, 0.7797],
  [0.0773, 0.1835, 0.2598, 0.413, 0.504, 0.6464, 0.722, 0.8254, 0.8769, 0.9424],
];

/** How much the eye is taken to notice an error in a band. Level 1 is the finest. */
export function visualWeight(component: number, level: number, kind: number): number {
  return kind === 0 ? 1 : (VISUAL_WEIGHTS[component]?.[2 * level - (kind === 3 ? 2 : 1)] ?? 1);
}

const FIRST_PACKET_BYTES = 600;
const SECOND_LAYER_BYTES = 2000;
const COMPRESSION_RATIO = 8;
/** A lossless picture gets a layer of its own for the rest only if a side is this long. */
const OWN_LAYER_SIDE = 32;

/** The bytes that a viewer allows up to the end of each layer. */
export function viewerLayerBytes({ width, height, components }: Pixels, lossless: boolean): number[] {
  const budget = Math.floor((width * height * components) / COMPRESSION_RATIO);
  const totals = [FIRST_PACKET_BYTES];
  for (let total = SECOND_LAYER_BYTES; total < budget; total *= 4) totals.push(total);
  if (budget > FIRST_PACKET_BYTES) totals.push(budget);
  if (!lossless) return totals;
  // A viewer holds a smaller picture to its one layer of 600 bytes, exact or not. Here that layer takes all.
  return Math.max(width, height) < OWN_LAYER_SIDE ? [Infinity] : [...totals, Infinity];
}
