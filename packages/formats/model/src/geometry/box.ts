import type { Vector } from "../model.ts";

export interface Box {
  min: Vector;
  max: Vector;
}

/** The smallest box around lists of points, which have `width` numbers each. */
export function boxAround(lists: Iterable<ArrayLike<number>>, width: 2 | 3 = 3): Box {
  const box: Box = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  for (const points of lists) {
    for (let axis = 0; axis < width; axis++) {
      let min = box.min[axis] as number;
      let max = box.max[axis] as number;
      for (let at = axis; at < points.length; at += width) {
        const value = points[at] as number;
        if (value < min) min = value;
        if (value > max) max = value;
      }
      box.min[axis] = min;
      box.max[axis] = max;
    }
  }
  return box;
}

export function vectorOf(valueAt: (axis: 0 | 1 | 2) => number): Vector {
  return [valueAt(0), valueAt(1), valueAt(2)];
}
