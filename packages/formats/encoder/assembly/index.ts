// What the TypeScript side calls; ../src/kernel.ts describes each function.
import { allocate, create, release } from "../../decoder/assembly/arena";
import { openRing } from "../../decoder/assembly/ring";
import { startCoder } from "./arithmetic-encoder";
import { Band, CELL_SAMPLES_SIZE, createBand } from "./band";
import { codeDownTo, guessRegularity, promiseOf, stopCoding } from "./bit-planes";
import { Block, bitsDownTo, Cut, cutAt, passCount } from "./block";
import { splitPixelRow } from "./color-transform";
import { magnitudeBits } from "./masks";
import { allocateHalves, nextRowOf, Resolution, takeRow } from "./wavelet";

/** The highest resolution of each component. */
const COMPONENTS: usize = memory.data(4 * 4, 4);

let components = 0;
let pixels: usize = 0;
const NO_BLOCK = changetype<Block>(0);
let blocks = NO_BLOCK;

function componentAt(index: i32): Resolution {
  return load<Resolution>(index * 4, COMPONENTS);
}

export function startPicture(width: i32, count: i32, rows: i32): usize {
  release(0);
  memory.fill(COMPONENTS, 0, 4 * 4);
  components = count;
  blocks = NO_BLOCK;
  allocateHalves(width);
  pixels = allocate(width * rows * count + 16);
  return pixels;
}

export function addResolution(component: i32, width: i32, height: i32, reversible: bool): void {
  const added = create<Resolution>();
  openRing(added, width, height, reversible);
  added.lower = componentAt(component);
  added.y = 0;
  store<Resolution>(component * 4, added, COMPONENTS);
}

export function addBand(component: i32, kind: i32, width: i32, height: i32, planes: i32, step: f32, weight: f32): Band {
  const band = createBand(kind, width, height, planes, step, weight);
  const resolution = componentAt(component);
  if (kind < 2) resolution.first = band;
  else if (kind === 2) resolution.lh = band;
  else resolution.hh = band;
  return band;
}

export function transformRows(rows: i32): void {
  const first = componentAt(0);
  for (let y = 0; y < rows; y++) {
    const from = pixels + y * first.width * components;
    const blue = nextRowOf(componentAt(1));
    const red = nextRowOf(componentAt(2));
    const alpha = nextRowOf(componentAt(components - 1));
    splitPixelRow(from, first.width, components, first.reversible, nextRowOf(first), blue, red, alpha);
    for (let index = 0; index < components; index++) takeRow(componentAt(index));
  }
}

export function addBlock(band: Band, x: i32, y: i32, width: i32, height: i32): Block {
  const block = create<Block>();
  memory.fill(changetype<usize>(block), 0, offsetof<Block>());
  startCoder(block);
  block.band = band;
  block.samples = band.samples + usize(y >> 2) * band.pitch + usize(x >> 3) * CELL_SAMPLES_SIZE;
  block.width = width;
  block.height = height;
  block.planes = max(0, magnitudeBits(block) - band.fraction);
  guessRegularity(block);
  block.cuts = allocate(passCount(block) * offsetof<Cut>());
  block.next = blocks;
  blocks = block;
  return block;
}

export function bestPromise(): f32 {
  let best: f32 = -1;
  for (let block = blocks; block !== NO_BLOCK; block = block.next) best = max(best, promiseOf(block));
  return best;
}

export function codeBlocks(slope: f32): f64 {
  let bits: f64 = 0;
  for (let block = blocks; block !== NO_BLOCK; block = block.next) {
    codeDownTo(block, slope);
    bits += bitsDownTo(block, slope);
  }
  return bits / 8;
}

export function finishBlock(block: Block): i32 {
  stopCoding(block);
  return block.cutCount;
}

export function planesOf(block: Block): i32 {
  return block.planes;
}

export function codeOf(block: Block): usize {
  return block.code;
}

export function cutPasses(block: Block, index: i32): i32 {
  return cutAt(block, index).passes;
}

export function cutLength(block: Block, index: i32): i32 {
  return cutAt(block, index).length;
}

export function cutSlope(block: Block, index: i32): f32 {
  return cutAt(block, index).slope;
}
