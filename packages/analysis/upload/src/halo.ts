// A graphics card blends each pixel with its neighbours whatever their alpha, so the colour hidden under
// transparent pixels shows as a fringe around what is visible.
import type { Pixels } from "@gridlens/decoder";

/** A fringe around what is visible. */
export interface Halo {
  color: "white" | "black" | "color";
  /** Where the soft edge itself is mixed with white or black, 255 or 0. `null` where the colour only lies under it. */
  matte: number | null;
}

/** Below this alpha, a pixel's own colour cannot be seen. */
export const VISIBLE = 4;
/** How near to white or black a hidden colour is, and how far from the colour beside it, to count as a halo. */
const EXTREME = 24;
const CONTRAST = 48;
/** The part of the outline that must have white or black, or that must have one other colour. */
const SHARE = { extreme: 0.25, other: 0.75 };

/** The distances at which pixels are compared: across a sharp edge, and along a slow fade. */
const REACHES = [1, 8];
/** A pair of pixels tells of a matte only if one would change their colours by this much. */
const TELLING = 6;
/** How many pairs must tell, and what part of them must fit. A drop shadow or a glow fits about half. */
const MATTE = { pairs: 8, share: 0.75 };

/** Visits the pairs of RGBA pixels that lie `reach` apart and differ in alpha, by their offsets. */
function eachSlope({ width, data }: Pixels, reach: number, visit: (fainter: number, stronger: number) => void): void {
  const stride = 4 * width;
  const compare = (from: number, to: number, step: number): void => {
    for (let at = from + 3; at < to; at += 4) {
      const rise = (data[at + step] ?? 0) - (data[at] ?? 0);
      if (rise > 0) visit(at - 3, at - 3 + step);
      else if (rise < 0) visit(at - 3 + step, at - 3);
    }
  };
  for (let row = 0; row < data.length; row += stride) {
    compare(row, row + stride - 4 * reach, 4 * reach);
    if (row + reach * stride < data.length) compare(row, row + stride, reach * stride);
  }
}

/** The colour that lies under the outline, where it is one colour and unlike what is beside it. */
function hiddenColor(pixels: Pixels): Halo["color"] | null {
  const { data } = pixels;
  const count = { outline: 0, white: 0, black: 0 };
  const others = new Uint32Array(16 ** 3);
  eachSlope(pixels, 1, (hidden, seen) => {
    if ((data[hidden + 3] ?? 0) >= VISIBLE || (data[seen + 3] ?? 0) < VISIBLE) return;
    count.outline++;
    // The outermost pixel is often stained by the hidden colour, so the one behind it is compared too.
    const behind = (data[2 * seen - hidden + 3] ?? 0) >= VISIBLE ? 2 * seen - hidden : seen;
    let [least, most, contrast, bin] = [255, 0, 0, 0];
    for (let c = 0; c < 3; c++) {
      const value = data[hidden + c] ?? 0;
      least = Math.min(least, value);
      most = Math.max(most, value);
      contrast = Math.max(contrast, Math.abs(value - (data[seen + c] ?? 0)), Math.abs(value - (data[behind + c] ?? 0)));
      bin = 16 * bin + (value >> 4);
    }
    if (contrast < CONTRAST) return;
    if (least >= 255 - EXTREME) count.white++;
    else if (most <= EXTREME) count.black++;
    else others[bin] = (others[bin] ?? 0) + 1;
  });
  const extreme = count.white >= count.black ? "white" : "black";
  if (count[extreme] > SHARE.extreme * count.outline) return extreme;
  return others.some((each) => each > SHARE.other * count.outline) ? "color" : null;
}

/** Whether the picture was flattened onto `matte` and kept its alpha: its colour then fades to that as alpha falls. */
function isMatted(pixels: Pixels, matte: number): boolean {
  const { data } = pixels;
  let [telling, fitting] = [0, 0];
  const weigh = (fainter: number, stronger: number): void => {
    const alpha = data[fainter + 3] ?? 0;
    if (alpha < VISIBLE) return;
    const kept = alpha / (data[stronger + 3] ?? 1);
    let [change, miss, contrast] = [0, 0, 0];
    for (let c = 0; c < 3; c++) {
      const beside = data[stronger + c] ?? 0;
      const expected = matte + kept * (beside - matte);
      contrast = Math.max(contrast, Math.abs(beside - matte));
      change = Math.max(change, Math.abs(expected - beside));
      miss = Math.max(miss, Math.abs(expected - (data[fainter + c] ?? 0)));
    }
    // A black matte does not show on black cloth. The colour is that of the stronger pixel without the matte.
    if (change < TELLING || 255 * contrast < CONTRAST * (data[stronger + 3] ?? 0)) return;
    telling++;
    if (miss < change / 2) fitting++;
  };
  for (const reach of REACHES) eachSlope(pixels, reach, weigh);
  return telling >= MATTE.pairs && fitting > MATTE.share * telling;
}

/** No pixel of a matted picture is further from the matte than its alpha allows. */
function couldBeMatted({ data }: Pixels, matte: number): boolean {
  let [soft, beyond] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha < VISIBLE || alpha === 255) continue;
    soft++;
    for (let c = at; c < at + 3; c++) if (Math.abs((data[c] ?? 0) - matte) > alpha + TELLING) beyond++;
  }
  return soft > 0 && beyond <= soft / 20;
}

/** Finds the fringe of RGBA pixels. It takes no memory, whatever their size. */
export function findHalo(pixels: Pixels): Halo | null {
  const matte = [255, 0].find((each) => couldBeMatted(pixels, each) && isMatted(pixels, each));
  if (matte !== undefined) return { color: matte === 0 ? "black" : "white", matte };
  const color = hiddenColor(pixels);
  return color && { color, matte: null };
}
