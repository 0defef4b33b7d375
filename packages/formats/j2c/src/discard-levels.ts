import type { ImageSize } from "./segments.ts";

/** The picture with `level` halvings of each side. */
export interface DiscardLevel {
  level: number;
  width: number;
  height: number;
  gpuBytes: number;
}

/** The memory that a picture takes on a graphics card, which pads RGB to four bytes. Mipmaps add a third to this. */
export function gpuBytes(width: number, height: number, components: number): number {
  return width * height * (components < 3 ? components : 4);
}

function reduce(from: number, length: number, scale: number): number {
  return Math.max(1, Math.ceil((from + length) / scale) - Math.ceil(from / scale));
}

/** Levels 0 to `levels`, sized by equation B-14. */
export function discardLevels(size: ImageSize, levels: number): DiscardLevel[] {
  const found: DiscardLevel[] = [];
  for (let level = 0, scale = 1; level <= levels; level++, scale *= 2) {
    const width = reduce(size.x0, size.width, scale);
    const height = reduce(size.y0, size.height, scale);
    found.push({ level, width, height, gpuBytes: gpuBytes(width, height, size.components) });
  }
  return found;
}
