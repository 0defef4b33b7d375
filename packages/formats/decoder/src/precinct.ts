// Precincts and their code-blocks (B.6 and B.7), with what their packet headers have said so far.

import { type Area, cellsOf, clip, isEmpty, sizeOf } from "./area.ts";
import type { Band, CodeBlock } from "./band.ts";
import { TagTree } from "./tag-tree.ts";
import { precinctGrid, type Resolution, type Tile } from "./tile.ts";

/** The code-blocks that a precinct has in one band. */
export interface BlockGrid {
  band: Band;
  /** Their columns and rows. */
  cells: Area;
  inclusion: TagTree;
  zeroPlanes: TagTree;
  /** In raster order. Those that no packet has included yet are missing. */
  blocks: (CodeBlock | undefined)[];
}

export interface Precinct {
  component: number;
  resolutionIndex: number;
  resolution: Resolution;
  blockStyle: number;
  /** Whether the picture that is being decoded needs its data. */
  wanted: boolean;
  column: number;
  row: number;
  /** Its corner on the reference grid, which is its place in the progressions by position. */
  x: number;
  y: number;
  nextLayer: number;
  /** Made for the first packet that is not empty. */
  grids: BlockGrid[] | null;
}

/** The precincts of a tile, by component, then resolution, then in raster order. */
export function listPrecincts(tile: Tile, discard: number): Precinct[] {
  const precincts: Precinct[] = [];
  tile.components.forEach(({ dx, dy, coding, resolutions }, component) => {
    resolutions.forEach((resolution, resolutionIndex) => {
      const scale = 2 ** (coding.levels - resolutionIndex);
      const { x0, y0, x1, y1 } = precinctGrid(resolution);
      for (let row = y0; row < y1; row++) {
        for (let column = x0; column < x1; column++) {
          precincts.push({
            component,
            resolutionIndex,
            resolution,
            blockStyle: coding.blockStyle,
            wanted: resolutionIndex <= coding.levels - discard,
            column,
            row,
            x: Math.max(tile.area.x0, column * resolution.precinctWidth * scale * dx),
            y: Math.max(tile.area.y0, row * resolution.precinctHeight * scale * dy),
            nextLayer: 0,
            grids: null,
          });
        }
      }
    });
  });
  return precincts;
}

/** The samples of the code-block in a column and row of a grid. */
export function blockArea({ resolution }: Precinct, { band, cells }: BlockGrid, x: number, y: number): Area {
  const { blockWidth, blockHeight } = resolution;
  return clip(band.area, (cells.x0 + x) * blockWidth, (cells.y0 + y) * blockHeight, blockWidth, blockHeight);
}

export function makeGrids({ resolution, resolutionIndex, column, row }: Precinct): BlockGrid[] {
  const halves = resolutionIndex === 0 ? 1 : 2;
  const width = resolution.precinctWidth / halves;
  const height = resolution.precinctHeight / halves;
  const grids: BlockGrid[] = [];
  for (const band of resolution.bands) {
    const area = clip(band.area, column * width, row * height, width, height);
    if (isEmpty(area)) continue;
    const cells = cellsOf(area, resolution.blockWidth, resolution.blockHeight);
    const [across, down] = [cells.x1 - cells.x0, cells.y1 - cells.y0];
    const blocks = new Array<CodeBlock | undefined>(sizeOf(cells));
    grids.push({ band, cells, inclusion: new TagTree(across, down), zeroPlanes: new TagTree(across, down), blocks });
  }
  return grids;
}
