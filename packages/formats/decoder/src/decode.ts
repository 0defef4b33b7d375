import { checkLimit, GridlensError } from "@gridlens/core";
import { type Area, isEmpty, shrink } from "./area.ts";
import { readCodestream } from "./codestream.ts";
import { readTile } from "./damage.ts";
import { applyColors, planColors } from "./jp2.ts";
import { withKernel } from "./kernel.ts";
import type { Pixels } from "./pixels.ts";
import { blankPixels, renderTile } from "./render.ts";
import { surveyTiles } from "./survey.ts";
import { layOutTile } from "./tile.ts";

/** How large a picture to decode. With neither option it has its full size; with both, the smaller one wins. */
export interface DecodeOptions {
  /** Halves each side this many times. A level beyond the file's own is served from its smallest. */
  discard?: number;
  /** Picks the cheapest discard level whose longer side is still at least this. */
  maxSide?: number;
}

/** The picture of a texture, with how much of the file went into it. */
export interface DecodedTexture extends Pixels {
  /** The discard level that was decoded. */
  discard: number;
  /** Whether the file is whole and no damage was found in it. */
  complete: boolean;
  /** The length of the start of the file that this picture was made from. */
  bytesUsed: number;
  warnings: string[];
}

/** Refuses options that no file can be decoded with. */
export function checkDecodeOptions({ discard = 0, maxSide = 1 }: DecodeOptions): void {
  if (!(discard >= 0 && Math.floor(discard) === discard)) {
    throw new GridlensError("invalid-argument", `the discard level must be a whole number from 0, not ${discard}`);
  }
  if (!(maxSide > 0)) throw new GridlensError("invalid-argument", `maxSide must be above 0, not ${maxSide}`);
}

/** The highest level that the options ask for, the file has, and leaves both sides above 0. */
export function chooseDiscard(full: Area, levels: number, { discard = 0, maxSide = Infinity }: DecodeOptions): number {
  for (let level = levels; level > 0; level--) {
    const area = shrink(full, 2 ** level);
    const isAsked = level <= discard || Math.max(area.x1 - area.x0, area.y1 - area.y0) >= maxSide;
    if (isAsked && !isEmpty(area)) return level;
  }
  return 0;
}

/**
 * Decodes a JPEG 2000 codestream or JP2 file. A partial file gives the picture that its bytes hold, and a damaged one
 * the picture up to the damage, with a warning. Throws a `GridlensError` where the headers cannot be used.
 *
 * @example
 * const { width, height, components, data } = decodeTexture(bytes, { maxSide: 256 });
 */
export function decodeTexture(bytes: Uint8Array, options: DecodeOptions = {}): DecodedTexture {
  checkDecodeOptions(options);
  checkLimit("fileBytes", bytes.length, "bytes");
  const codestream = readCodestream(bytes);
  const { image, state, warnings } = codestream;
  const components = image.components.length;
  const colors = planColors(bytes, codestream.boxes, components);
  const { levels, first } = surveyTiles(codestream);
  const discard = chooseDiscard(image.area, levels, options);
  const area = shrink(image.area, 2 ** discard);
  const pixels = blankPixels(area, image.components);
  const { width, height } = pixels;

  let bytesUsed = 0;
  const damage = withKernel(bytes, (kernel) => {
    let found: string | undefined;
    codestream.tiles.forEach((data, index) => {
      const layout = (index === 0 && first) || layOutTile(codestream, data);
      const { tile, usedEnd, damagedFrom } = readTile(kernel, codestream, data, layout, discard);
      renderTile(kernel, tile, { pixels, area, discard });
      bytesUsed = Math.max(bytesUsed, usedEnd, data.parts[0]?.start ?? codestream.headersEnd);
      if (damagedFrom !== null) found ??= `the data from byte ${damagedFrom} on is damaged, and is left out`;
    });
    return found ?? (kernel.foundDamage() ? "a code-block is damaged, and some of its detail is left out" : undefined);
  });
  if (damage && state !== "damaged") warnings.push(damage);
  const complete = state === "complete" && !damage;
  if (complete && discard === 0) bytesUsed = bytes.length;
  return { width, height, components, data: applyColors(pixels, colors).data, discard, complete, bytesUsed, warnings };
}
