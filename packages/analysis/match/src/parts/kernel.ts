// The WebAssembly half of the search for parts (../../assembly). What it returns is valid until the next call.
import { KernelHost } from "@gridlens/decoder/internal";
import { KERNEL_BASE64 } from "../kernel-binary.js";
import type { Axis } from "../spectrum.ts";
import { type Area, WHOLE } from "./area.ts";
import type { Plane } from "./plane.ts";

type Routine = (...values: number[]) => number;
type Kernel = Record<"heapBase" | "filterColumns" | "subtract" | "findPeaks" | "describe" | "sumBlocks", Routine> & {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
};

/** Samples across and down. */
export interface Grid {
  width: number;
  height: number;
}

/** The most samples along a side of a plane or a grid. */
const MOST_SIDE = 512;
const ROOM_BYTES = 4 * MOST_SIDE * MOST_SIDE + 65_536;
const ROOMS = ["source", "half", "coarse", "detail", "other", "peaks", "results"] as const;

/** Detail is the difference between two blurs, of these widths in samples of the grid. */
const BLUR = { fine: 0.9, coarse: 1.6 };
/** A narrower Gaussian would leave a ripple between the samples that it reads. */
const NARROWEST = 0.6;
export const BLOCK = 8;
/** Around the blocks, for their slopes and for the blur to settle. */
export const RIM = 2;
/** The numbers that `compareBlocks` gives for each block. */
export const SUMS = 14;

let loaded: { kernel: Kernel; floats: Float32Array; at: Record<(typeof ROOMS)[number], number> } | undefined;
let inSource: Float32Array | undefined;

const host = /* @__PURE__ */ new KernelHost<Kernel>(KERNEL_BASE64, "searching");

function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  // Its rooms are laid out once, so the one instance is kept here.
  const kernel = host.run((instance) => instance);
  kernel.memory.grow(Math.ceil((ROOMS.length * ROOM_BYTES) / 65_536) + 1);
  const at = Object.fromEntries(ROOMS.map((room, i) => [room, kernel.heapBase() + i * ROOM_BYTES]));
  loaded = { kernel, floats: new Float32Array(kernel.memory.buffer), at: at as NonNullable<typeof loaded>["at"] };
  return loaded;
}

/** Where `count` samples over a stretch of an axis lie among the axis's own, and the blur that each is read through. */
function sampling(axis: Axis, from: number, length: number, count: number): [number, number, number, number] {
  const step = length / count / axis.step;
  const sigma = Math.sqrt(Math.max(NARROWEST ** 2, (BLUR.fine * step) ** 2 - 0.1));
  return [count, (from - axis.start) / axis.step + step / 2 - 0.5, step, sigma];
}

/** Stretches an area of a plane over a grid. Leaves its detail at `target`, and the rest in the room `coarse`. */
function extractDetail(plane: Plane, area: Area, { width, height }: Grid, target: number): void {
  const { kernel, floats, at } = load();
  const { data, x, y } = plane;
  if (Math.max(x.count, y.count, width, height) > MOST_SIDE) throw new RangeError("a plane was not reduced");
  if (inSource !== data) floats.set(data, at.source / 4);
  inSource = data;
  kernel.filterColumns(at.source, x.count, y.count, at.half, ...sampling(y, area.y, area.height, height));
  kernel.filterColumns(at.half, height, x.count, target, ...sampling(x, area.x, area.width, width));
  const further = Math.sqrt(BLUR.coarse ** 2 - BLUR.fine ** 2);
  kernel.filterColumns(target, width, height, at.half, height, 0, 1, further);
  kernel.filterColumns(at.half, height, width, at.coarse, width, 0, 1, further);
  kernel.subtract(target, at.coarse, width * height);
}

/** Stretches a plane over a grid, and gives x, y and strength of each peak of curvature, in samples of the grid. */
export function findPeaks(plane: Plane, grid: Grid, margin: number, least: number): Float32Array {
  const { kernel, floats, at } = load();
  extractDetail(plane, WHOLE, grid, at.detail);
  const count = kernel.findPeaks(at.coarse, grid.width, grid.height, margin, least, at.other, at.peaks);
  return floats.subarray(at.peaks / 4, at.peaks / 4 + 3 * count);
}

let coefficients: Float32Array | undefined;

/** The 8x8 cosine coefficients of the detail around a point, on the grid of the last `findPeaks`. */
export function describe({ width, height }: Grid, x: number, y: number): Float32Array {
  const { kernel, floats, at } = load();
  kernel.describe(at.detail, width, height, x, y, at.results);
  coefficients ??= floats.subarray(at.results / 4, at.results / 4 + 64);
  return coefficients;
}

/** Lays an area of each of two planes over one grid of blocks, and gives the sums of `sumBlocks` for each block. */
export function compareBlocks(a: Plane, inA: Area, b: Plane, inB: Area, columns: number, rows: number): Float32Array {
  const { kernel, floats, at } = load();
  const grid = { width: columns * BLOCK + 2 * RIM, height: rows * BLOCK + 2 * RIM };
  extractDetail(a, inA, grid, at.detail);
  extractDetail(b, inB, grid, at.other);
  kernel.sumBlocks(at.detail, at.other, columns, rows, RIM, at.results);
  return floats.subarray(at.results / 4, at.results / 4 + SUMS * columns * rows);
}
