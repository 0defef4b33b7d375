// Two small pictures from one reading of a texture's packets, for a search that has to look at every texture.
import { shrink } from "./area.ts";
import { readCodestream } from "./codestream.ts";
import { readTile } from "./damage.ts";
import { chooseDiscard } from "./decode.ts";
import { withKernel } from "./kernel.ts";
import type { Pixels } from "./pixels.ts";
import { blankPixels, renderTile } from "./render.ts";
import { surveyTiles } from "./survey.ts";
import type { Tile } from "./tile.ts";

export interface Sketch extends Pixels {
  discard: number;
}

/** The colour transform puts brightness in the first component, so the two of colour need not be decoded. */
function inGrey(tile: Tile): Tile {
  if (!tile.colorTransform) return tile;
  return {
    ...tile,
    colorTransform: false,
    components: tile.components.filter((_, index) => index === 0 || index === 3),
  };
}

/**
 * The texture in colour at one discard level, and as brightness and alpha at a lower one. Gives `null` for a tiled or
 * wrapped file, which a grid never makes.
 */
export function decodeSketches(
  bytes: Uint8Array,
  discards: { color: number; grey: number },
): { color: Sketch; grey: Sketch } | null {
  if (bytes[0] !== 0xff) return null;
  const codestream = readCodestream(bytes);
  const { image, tiles } = codestream;
  const [{ levels, first }, [data]] = [surveyTiles(codestream), tiles];
  if (!first || !data || tiles.length > 1) return null;
  const [small, large] = [discards.color, discards.grey].map((discard) =>
    chooseDiscard(image.area, levels, { discard }),
  ) as [number, number];
  return withKernel(bytes, (kernel) => {
    const { tile } = readTile(kernel, codestream, data, first, Math.min(small, large));
    const render = (parts: Tile, discard: number): Sketch => {
      const area = shrink(image.area, 2 ** discard);
      const pixels = blankPixels(area, parts.components);
      renderTile(kernel, parts, { pixels, area, discard });
      return { ...pixels, discard };
    };
    return { color: render(tile, small), grey: render(inGrey(tile), large) };
  });
}
