import type { Pixels } from "@gridlens/decoder";

/**
 * What an alpha channel holds. `mask` is nearly all clear or solid; `blend` has real translucency; `data` is the alpha
 * of a material map, which is not transparency.
 */
export type AlphaKind = "none" | "opaque" | "nearly-opaque" | "mask" | "blend" | "invisible" | "data";

/** From here up, a pixel looks solid. */
const SOLID = 240;
/** So few see-through pixels are more often a slip of the eraser than a design. */
const STRAY_SHARE = 0.001;
/** The viewer's test for a mask (analyzeAlpha in llimagegl.cpp): the values it calls middling, and their most. */
const MIDDLING = { from: 32, below: 208, share: 1 / 48 };

function histogram({ data }: Pixels): (from: number, below: number) => number {
  const counts = new Uint32Array(256);
  for (let at = 3; at < data.length; at += 4) {
    const alpha = data[at] ?? 0;
    counts[alpha] = (counts[alpha] ?? 0) + 1;
  }
  return (from, below) => counts.subarray(from, below).reduce((sum, count) => sum + count, 0) / (data.length / 4);
}

/** The share of 2x2 squares whose mean is middling. Fine patterns shimmer as masks, and this is how they show. */
function middlingSquares({ width, height, data }: Pixels): number {
  let count = 0;
  for (let y = 0; y + 1 < height; y += 2) {
    for (let x = 0; x + 1 < width; x += 2) {
      const top = 4 * (y * width + x) + 3;
      const bottom = top + 4 * width;
      const mean = ((data[top] ?? 0) + (data[top + 4] ?? 0) + (data[bottom] ?? 0) + (data[bottom + 4] ?? 0)) / 4;
      if (mean >= MIDDLING.from && mean < MIDDLING.below) count++;
    }
  }
  return (4 * count) / (width * height);
}

/** Judges the alpha of RGB or RGBA pixels. */
export function classifyAlpha(pixels: Pixels): AlphaKind {
  if (pixels.components < 4) return "none";
  const share = histogram(pixels);
  if (share(0, 255) === 0) return "opaque";
  if (share(1, 256) === 0) return "invisible";
  if (share(0, SOLID) <= STRAY_SHARE) return "nearly-opaque";
  const oneSided = share(0, 128) === 0 || share(128, 256) === 0;
  const middling = (share(MIDDLING.from, MIDDLING.below) + middlingSquares(pixels)) / 2;
  return oneSided || middling > MIDDLING.share ? "blend" : "mask";
}
