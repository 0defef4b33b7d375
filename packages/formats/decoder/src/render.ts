// Has the kernel decode a tile, and puts its rows in the picture.

import { type Area, isEmpty, shrink } from "./area.ts";
import type { Band } from "./band.ts";
import type { Kernel } from "./kernel.ts";
import { type Component, unsupported } from "./parameters.ts";
import type { Pixels } from "./pixels.ts";
import { liftingStep } from "./quantization.ts";
import type { Tile, TileComponent } from "./tile.ts";

/** The picture that is being made. `area` is on the reference grid, shrunk by the discard level. */
export interface Canvas {
  pixels: Pixels;
  area: Area;
  discard: number;
}

/** A coefficient has 32 bits, of which one is its sign and one a fraction. */
const MAX_PLANES = 30;
/** How much the kernel decodes before it is copied out. This much stays in the processor's cache. */
const BATCH_BYTES = 64 * 1024;

function describeBlocks(kernel: Kernel, { area: origin, blocks }: Band): void {
  if (blocks.length > 1) blocks.sort((a, b) => a.area.y0 - b.area.y0 || a.area.x0 - b.area.x0);
  for (const { area, planes, wholePasses, chunks } of blocks) {
    if (planes > MAX_PLANES) throw unsupported(`coefficients of ${planes} bits`);
    const { x0, y0, x1, y1 } = area;
    kernel.addBlock(x0 - origin.x0, y0 - origin.y0, x1 - x0, y1 - y0, planes, wholePasses);
    for (const chunk of chunks) kernel.addChunk(chunk.start, chunk.length, chunk.passes, chunk.continues);
  }
}

function describeComponent(kernel: Kernel, component: TileComponent, discard: number): void {
  const { reversible, blockStyle, levels } = component.coding;
  const resolutions = component.resolutions.slice(0, levels + 1 - discard);
  resolutions.forEach(({ area, bands }, index) => {
    kernel.addResolution(area.x1 - area.x0, area.y1 - area.y0, area.x0 % 2, area.y0 % 2, reversible);
    for (const band of bands) {
      const step = reversible ? 0 : liftingStep(resolutions, index, band);
      kernel.addBand(band.kind, band.area.x1 - band.area.x0, blockStyle, step, component.roiShift);
      describeBlocks(kernel, band);
    }
  });
  kernel.endComponent(component.depth);
}

/** Components that are decoded side by side: `count` of them from `first`, with the same sampling. */
interface Group {
  first: number;
  count: number;
  dx: number;
  dy: number;
}

function groupsOf({ components }: Tile): Group[] {
  const groups: Group[] = [];
  components.forEach(({ dx, dy }, first) => {
    const last = groups.at(-1);
    if (last?.dx === dx && last.dy === dy) last.count++;
    else groups.push({ first, count: 1, dx, dy });
  });
  return groups;
}

/** Repeats each sample of row `y` over the pixels that it stands for. The first also fills any edge before it. */
function spreadRow(
  { pixels, area }: Canvas,
  { first, count, dx, dy }: Group,
  from: Area,
  y: number,
  row: Uint8Array,
): void {
  const start = (sample: number, step: number, edge: number): number =>
    sample * step - step < edge ? edge : sample * step;
  const right = Math.min(area.x1, from.x1 * dx);
  for (let top = start(y, dy, area.y0); top < Math.min(area.y1, (y + 1) * dy); top++) {
    for (let x = start(from.x0, dx, area.x0); x < right; x++) {
      const source = Math.max(0, Math.floor(x / dx) - from.x0) * count;
      const target = ((top - area.y0) * pixels.width + x - area.x0) * pixels.components + first;
      for (let i = 0; i < count; i++) pixels.data[target + i] = row[source + i] ?? 0;
    }
  }
}

/** Puts decoded rows of a group in the picture. `area` is the group's part of the tile, and `top` the first row. */
function placeRows(canvas: Canvas, group: Group, area: Area, top: number, rows: Uint8Array): void {
  const { width, components, data } = canvas.pixels;
  const rowSize = (area.x1 - area.x0) * group.count;
  const isPlain = group.count === components && group.dx === 1 && group.dy === 1;
  const offsetOf = (y: number): number => ((y - canvas.area.y0) * width + area.x0 - canvas.area.x0) * components;
  if (isPlain && rowSize === width * components) {
    data.set(rows, offsetOf(top));
    return;
  }
  for (let y = top, at = 0; at < rows.length; y++, at += rowSize) {
    const row = rows.subarray(at, at + rowSize);
    if (isPlain) data.set(row, offsetOf(y));
    else spreadRow(canvas, group, area, y, row);
  }
}

/** A picture in which every sample is 0, as those of a tile without data stay. For a signed component that is grey. */
export function blankPixels({ x0, y0, x1, y1 }: Area, components: Component[]): Pixels {
  const [width, height] = [x1 - x0, y1 - y0];
  const data = new Uint8Array(width * height * components.length);
  components.forEach(({ signed, depth }, first) => {
    if (!signed) return;
    const zero = Math.max(128, Math.floor((255 << (depth - 1)) / (2 ** depth - 1)));
    for (let at = first; at < data.length; at += components.length) data[at] = zero;
  });
  return { width, height, components: components.length, data };
}

export function renderTile(kernel: Kernel, tile: Tile, canvas: Canvas): void {
  for (const group of groupsOf(tile)) {
    const { first, count, dx, dy } = group;
    const area = shrink(shrink(tile.area, dx, dy), 2 ** canvas.discard);
    if (isEmpty(area)) continue;
    const rowSize = (area.x1 - area.x0) * count;
    const batch = Math.min(area.y1 - area.y0, Math.ceil(BATCH_BYTES / rowSize));
    const address = kernel.startTile(area.x1 - area.x0, count, batch);
    for (const component of tile.components.slice(first, first + count)) {
      describeComponent(kernel, component, canvas.discard);
    }
    for (let y = area.y0; y < area.y1; y += batch) {
      const rows = Math.min(batch, area.y1 - y);
      kernel.decodeRows(rows, tile.colorTransform && first === 0);
      placeRows(canvas, group, area, y, new Uint8Array(kernel.memory.buffer, address, rows * rowSize));
    }
  }
}
