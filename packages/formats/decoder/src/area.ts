/** A rectangle of samples. `x1` and `y1` lie just outside it. Coordinates have 32 bits, too many for bit operators. */
export interface Area {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/** The same area on a coarser grid (equations B-12 and B-14). */
export function shrink({ x0, y0, x1, y1 }: Area, dx: number, dy: number = dx): Area {
  return { x0: Math.ceil(x0 / dx), y0: Math.ceil(y0 / dy), x1: Math.ceil(x1 / dx), y1: Math.ceil(y1 / dy) };
}

export function isEmpty({ x0, y0, x1, y1 }: Area): boolean {
  return x1 <= x0 || y1 <= y0;
}

/** The columns and rows, in a grid of cells of this size, that an area touches. */
export function cellsOf(area: Area, width: number, height: number): Area {
  if (isEmpty(area)) return { x0: 0, y0: 0, x1: 0, y1: 0 };
  return {
    x0: Math.floor(area.x0 / width),
    y0: Math.floor(area.y0 / height),
    x1: Math.ceil(area.x1 / width),
    y1: Math.ceil(area.y1 / height),
  };
}

/** The part of an area that lies in the rectangle with this corner and size. */
export function clip(area: Area, x: number, y: number, width: number, height: number): Area {
  return {
    x0: Math.max(area.x0, x),
    y0: Math.max(area.y0, y),
    x1: Math.min(area.x1, x + width),
    y1: Math.min(area.y1, y + height),
  };
}

export function sizeOf({ x0, y0, x1, y1 }: Area): number {
  return (x1 - x0) * (y1 - y0);
}
