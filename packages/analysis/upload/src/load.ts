// The first stage of an upload: the readers in indra/llimage.
import { type Pixels, toRgba } from "@gridlens/decoder";
import type { Image } from "@gridlens/pixels";
import { inColor, isOpaque, SCREEN_GAMMA, withoutAlpha } from "@gridlens/pixels/internal";

/** As libpng corrects for the screen. Alpha has no gamma. */
function withGamma(pixels: Pixels, gamma: number): Pixels {
  const table = Uint8Array.from({ length: 256 }, (_, v) => Math.round(255 * (v / 255) ** (1 / (gamma * SCREEN_GAMMA))));
  const data = new Uint8Array(pixels.data);
  for (let at = 0; at < data.length; at += pixels.components) {
    for (let c = at; c < at + 3; c++) data[c] = table[data[c] ?? 0] ?? 0;
  }
  return { ...pixels, data };
}

function invisible(pixels: Pixels): Pixels {
  const rgba = toRgba(pixels);
  for (let at = 3; at < rgba.data.length; at += 4) rgba.data[at] = 0;
  return rgba;
}

/** The RGB or RGBA pixels that the viewer holds once it has read a file. For one that it refuses, those that it would. */
export function loadAsViewer({ format, pixels, traits, gamma, colorMapped }: Image): Pixels {
  const dropsAlpha = format === "bmp" || (format === "tga" && !colorMapped && isOpaque(pixels));
  const loaded = inColor(dropsAlpha ? withoutAlpha(pixels) : pixels);
  if (traits.includes("tga-undeclared-alpha")) return invisible(loaded);
  return gamma === undefined ? loaded : withGamma(loaded, gamma);
}
