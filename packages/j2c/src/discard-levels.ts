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

/** Levels 0 to `levels`, sized by equation B-14. */
export function discardLevels(size: ImageSize, levels: number): DiscardLevel[] {
  return Array.from({ length: levels + 1 }, (_, level) => {
    const reduce = (from: number, length: number): number =>
      Math.max(1, Math.ceil((from + length) / 2 ** level) - Math.ceil(from / 2 ** level));
    const [width, height] = [reduce(size.x0, size.width), reduce(size.y0, size.height)];
    return { level, width, height, gpuBytes: gpuBytes(width, height, size.components) };
  });
}
