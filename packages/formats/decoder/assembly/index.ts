// What the TypeScript side calls; ../src/kernel.ts describes each function. It lists a tile from the bottom up:
// each resolution, then that resolution's bands, each band's blocks, and each block's chunks.
import { allocate, create, mark, release } from "./arena";
import { allocateZeroRow, Band } from "./band";
import { Block, damageSeen, forgetDamage } from "./bit-planes";
import { Component, writePixelRow } from "./color-transform";
import { openRing } from "./ring";
import { Chunk, nextMarker } from "./segment";
import { Resolution } from "./wavelet";

let file: usize = 0;
let afterFile: usize = 0;
let components: usize = 0;
let componentCount = 0;
let resolution = changetype<Resolution>(0);
/** Where the address of the next block, and of the next chunk, is to be stored. */
let blockLink: usize = 0;
let chunkLink: usize = 0;
let pixels: usize = 0;

export function startFile(length: usize): usize {
  release(0);
  forgetDamage();
  file = allocate(length + 32);
  afterFile = mark();
  return file;
}

export function startTile(width: i32, count: i32, rows: i32): usize {
  release(afterFile);
  allocateZeroRow(width);
  components = allocate(count * offsetof<Component>());
  componentCount = 0;
  resolution = changetype<Resolution>(0);
  pixels = allocate((width * rows + 4) * count + 16);
  return pixels;
}

export function addResolution(width: i32, height: i32, oddX: i32, oddY: i32, reversible: bool): void {
  const added = create<Resolution>();
  added.lower = resolution;
  openRing(added, width, height, reversible);
  added.oddX = oddX;
  added.oddY = oddY;
  added.drawn = added.finished = added.y = 0;
  resolution = added;
}

export function addBand(kind: i32, width: i32, style: i32, step: f32, roiShift: i32): void {
  const band = create<Band>();
  band.kind = kind;
  band.width = width;
  band.style = style;
  band.step = step;
  band.roiShift = roiShift;
  band.blocks = null;
  band.y = band.stripEnd = band.stripRoom = 0;
  blockLink = changetype<usize>(band) + offsetof<Band>("blocks");
  if (kind === 0) resolution.ll = band;
  else if (kind === 1) resolution.hl = band;
  else if (kind === 2) resolution.lh = band;
  else resolution.hh = band;
}

export function addBlock(x: i32, y: i32, width: i32, height: i32, planes: i32, wholePasses: i32): void {
  const block = create<Block>();
  block.next = null;
  block.chunks = null;
  block.x = x;
  block.y = y;
  block.width = width;
  block.height = height;
  block.planes = planes;
  block.wholePasses = wholePasses;
  store<Block>(blockLink, block);
  blockLink = changetype<usize>(block) + offsetof<Block>("next");
  chunkLink = changetype<usize>(block) + offsetof<Block>("chunks");
}

export function addChunk(offset: usize, length: usize, passes: i32, continues: bool): void {
  const chunk = create<Chunk>();
  chunk.next = null;
  chunk.start = file + offset;
  chunk.length = length;
  chunk.passes = passes;
  chunk.continues = continues;
  store<Chunk>(chunkLink, chunk);
  chunkLink = changetype<usize>(chunk) + offsetof<Chunk>("next");
}

export function endComponent(depth: i32): void {
  const component = changetype<Component>(components + componentCount++ * offsetof<Component>());
  component.resolution = resolution;
  component.depth = depth;
  resolution = changetype<Resolution>(0);
}

export function decodeRows(rows: i32, transform: bool): void {
  const rowSize = changetype<Component>(components).resolution.width * componentCount;
  for (let y = 0; y < rows; y++) writePixelRow(components, componentCount, transform, pixels + y * rowSize);
}

export function foundDamage(): bool {
  return damageSeen;
}

export function findMarker(from: usize, to: usize): usize {
  return nextMarker(file + from, file + to) - file;
}
