// The first stage of an upload: the readers in indra/llimage.
import { type Pixels, toRgba } from "@gridlens/decoder";
import type { Image } from "@gridlens/pixels";
import { inColor, isOpaque, SCREEN_GAMMA, upright, withoutAlpha } from "@gridlens/pixels/internal";

/** Of a 16-bit sample, libpng looks up only so many bits. */
const DEEP_BITS = 11;
/** The EXIF orientation that mirrors a picture from top to bottom. */
const FLIPPED = 4;

/** The 8-bit value for each 11-bit one. libpng works back from the boundaries between the results, and so does this. */
function deepTable(exponent: number): Uint8Array {
  const table = new Uint8Array(2 ** DEEP_BITS).fill(255);
  for (let value = 254; value >= 0; value--) {
    table.fill(value, 0, Math.round((table.length - 1) * ((257 * value + 128) / 65_535) ** exponent) + 1);
  }
  return table;
}

/** As libpng corrects for the screen, which it does before it cuts a sample to 8 bits. Alpha has no gamma. */
function withGamma(pixels: Pixels, gamma: number, lowBytes: Uint8Array | undefined): Pixels {
  const exponent = gamma * SCREEN_GAMMA;
  const table = lowBytes
    ? deepTable(exponent)
    : Uint8Array.from({ length: 256 }, (_, v) => Math.round(255 * (v / 255) ** (1 / exponent)));
  const shift = lowBytes ? 16 - DEEP_BITS : 8;
  const data = new Uint8Array(pixels.data);
  for (let at = 0; at < data.length; at += pixels.components) {
    for (let c = at; c < at + 3; c++) data[c] = table[(256 * (data[c] ?? 0) + (lowBytes?.[c] ?? 0)) >> shift] ?? 0;
  }
  return { ...pixels, data };
}

function invisible(pixels: Pixels): Pixels {
  const rgba = toRgba(pixels);
  for (let at = 3; at < rgba.data.length; at += 4) rgba.data[at] = 0;
  return rgba;
}

/** The RGB or RGBA pixels that the viewer holds once it has read a file. For one that it refuses, those that it would. */
export function loadAsViewer({ format, pixels, traits, gamma, lowBytes, colorMapped }: Image): Pixels {
  const dropsAlpha = format === "bmp" || (format === "tga" && !colorMapped && isOpaque(pixels));
  const stored = inColor(dropsAlpha ? withoutAlpha(pixels) : pixels);
  const loaded = traits.includes("tga-upside-down") ? upright(stored, FLIPPED) : stored;
  if (traits.includes("tga-undeclared-alpha")) return invisible(loaded);
  return gamma === undefined ? loaded : withGamma(loaded, gamma, lowBytes);
}
