// How a tile divides into components, resolutions and bands (B.3 to B.7).
import { GridlensError } from "@gridlens/core";
import { type Area, cellsOf, clip, shrink } from "./area.ts";
import type { Band } from "./band.ts";
import type { Codestream, TileData } from "./codestream.ts";
import { type ComponentStyle, schemeOf, styleOf } from "./header.ts";
import type { Component, Image, Volume } from "./parameters.ts";
import { bandQuantization } from "./quantization.ts";

export interface Resolution {
  area: Area;
  bands: Band[];
  precinctWidth: number;
  precinctHeight: number;
  blockWidth: number;
  blockHeight: number;
}

export interface TileComponent extends Component, ComponentStyle {
  /** The smallest first. */
  resolutions: Resolution[];
}

export interface Tile {
  area: Area;
  layers: number;
  colorTransform: boolean;
  volumes: Volume[];
  components: TileComponent[];
}

const LARGEST_PRECINCT = 0xff;

function tileArea({ area, firstTile }: Image, index: number): Area {
  const width = firstTile.x1 - firstTile.x0;
  const height = firstTile.y1 - firstTile.y0;
  const across = Math.ceil((area.x1 - firstTile.x0) / width);
  const x = firstTile.x0 + (index % across) * width;
  return clip(area, x, firstTile.y0 + Math.floor(index / across) * height, width, height);
}

/** Low-pass samples are those at even coordinates, and high-pass ones those at odd (equation B-15). */
function bandArea({ x0, y0, x1, y1 }: Area, kind: number): Area {
  const across = kind & 1 ? Math.floor : Math.ceil;
  const down = kind & 2 ? Math.floor : Math.ceil;
  return { x0: across(x0 / 2), y0: down(y0 / 2), x1: across(x1 / 2), y1: down(y1 / 2) };
}

function layOutResolutions(full: Area, depth: number, style: ComponentStyle): Resolution[] {
  const { levels, precinctSizes, blockWidth, blockHeight } = style.coding;
  const resolutions: Resolution[] = [];
  for (let index = levels, area = full; index >= 0; index--, area = shrink(area, 2)) {
    const bands: Band[] = [];
    const halved = index === 0 ? 0 : 1;
    for (let kind = halved; kind <= 3 * halved; kind++) {
      const { planes, step } = bandQuantization(style, depth, index, kind);
      bands.push({ kind, area: index === 0 ? area : bandArea(area, kind), planes, step, blocks: [] });
    }
    const size = precinctSizes?.[index] ?? LARGEST_PRECINCT;
    resolutions.push({
      area,
      bands,
      precinctWidth: 1 << (size & 15),
      precinctHeight: 1 << (size >> 4),
      blockWidth: 1 << Math.min(blockWidth, (size & 15) - halved),
      blockHeight: 1 << Math.min(blockHeight, (size >> 4) - halved),
    });
  }
  return resolutions.reverse();
}

/** Whether the colour transform can join the first three components (G.2). */
function canTransform([first, ...others]: TileComponent[]): boolean {
  if (!first || others.length < 2) return false;
  const differs = ({ dx, dy, coding }: TileComponent): boolean =>
    dx !== first.dx || dy !== first.dy || coding.reversible !== first.coding.reversible;
  if (!others.slice(0, 2).some(differs)) return true;
  throw new GridlensError("malformed", "the colour transform joins components of different sizes or wavelets");
}

export function layOutTile({ image, main }: Codestream, { index, header }: TileData): Tile {
  const area = tileArea(image, index);
  const { progression, layers, colorTransform } = schemeOf(main, header);
  const components = image.components.map(({ depth, signed, dx, dy }, component) => {
    const style = styleOf(main, header, component);
    const resolutions = layOutResolutions(shrink(area, dx, dy), depth, style);
    return {
      depth,
      signed,
      dx,
      dy,
      coding: style.coding,
      quantization: style.quantization,
      roiShift: style.roiShift,
      resolutions,
    };
  });
  const everything: Volume = {
    order: progression,
    firstResolution: 0,
    endResolution: 33,
    firstComponent: 0,
    endComponent: components.length,
    endLayer: layers,
  };
  const volumes = header.volumes.length > 0 ? header.volumes : main.volumes.length > 0 ? main.volumes : [everything];
  return { area, layers, colorTransform: colorTransform && canTransform(components), volumes, components };
}

/** The columns and rows of a resolution's precincts. */
export function precinctGrid({ area, precinctWidth, precinctHeight }: Resolution): Area {
  return cellsOf(area, precinctWidth, precinctHeight);
}
