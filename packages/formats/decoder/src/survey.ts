// Sizes up all tiles before any memory is taken for their data.
import { checkLimit } from "@gridlens/core";
import { cellsOf, sizeOf } from "./area.ts";
import type { Codestream } from "./codestream.ts";
import { layOutTile, precinctGrid, type Tile } from "./tile.ts";

/** What the headers of all tiles come to. */
export interface Survey {
  /** The fewest decomposition levels of any component, which is the highest discard level. */
  levels: number;
  /** The layout of the first tile. Nearly every texture has just the one, and need not be laid out twice. */
  first: Tile | undefined;
}

/** The kernel holds some 800 bytes for each column of each component, and so has a bound on the width too. */
function checkWidth({ area, components }: Tile): void {
  checkLimit("rowSamples", (area.x1 - area.x0) * components.length, "samples in a row");
}

/** Refuses a codestream that would take more than `LIMITS` allow. */
export function surveyTiles(codestream: Codestream): Survey {
  const survey: Survey = { levels: 32, first: undefined };
  let [precincts, blocks, entries] = [0, 0, 0];
  for (const data of codestream.tiles) {
    const tile = layOutTile(codestream, data);
    survey.first ??= tile;
    checkWidth(tile);
    const before = { precincts, blocks };
    for (const { coding, resolutions } of tile.components) {
      survey.levels = Math.min(survey.levels, coding.levels);
      for (const resolution of resolutions) {
        // A resolution without samples has no precinct, but costs as much.
        precincts += Math.max(1, sizeOf(precinctGrid(resolution)));
        for (const { area } of resolution.bands) {
          blocks += sizeOf(cellsOf(area, resolution.blockWidth, resolution.blockHeight));
        }
      }
    }
    // Each volume of a progression goes through the precincts again.
    entries += tile.layers * (blocks - before.blocks + (precincts - before.precincts) * tile.volumes.length);
    checkLimit("precincts", precincts, "precincts");
    checkLimit("codeBlocks", blocks, "code-blocks");
    checkLimit("packetEntries", entries, "entries in its packet headers");
  }
  return survey;
}
