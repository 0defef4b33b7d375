// Makes triangles of the surface on which a distance is zero, by the method called surface nets: each cell of a grid
// that the surface crosses gets one vertex, and each crossed edge joins the vertices of the four cells around it.
// The surface is the same on both sides of y = 0, and only the left half is made here.
import type { Vector } from "../../avatar/data.ts";
import { putNormal } from "../skinning.ts";
import type { Distance } from "./solids.ts";

/**
 * Where the planes of the grid lie along x, y and z, in rising order. They may be closer where there is detail. The
 * first two along y lie on either side of 0, and the vertices between them lie exactly on it.
 */
export type Grid = readonly [number[], number[], number[]];

export interface Surface {
  positions: Float32Array;
  normals: Float32Array;
  indices: number[];
}

const AXES = [0, 1, 2] as const;
/** The step over which the slope of the distance is measured. */
const STEP = 0.5;

/** Draws each vertex on to the surface, and gives the direction that the surface faces there. */
function settle(positions: Float32Array, distance: Distance): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    const x = positions[at] as number;
    const y = positions[at + 1] as number;
    const z = positions[at + 2] as number;
    const here = distance(x, y, z);
    const dx = (distance(x + STEP, y, z) - here) / STEP;
    const dy = y === 0 ? 0 : (distance(x, y + STEP, z) - here) / STEP;
    const dz = (distance(x, y, z + STEP) - here) / STEP;
    const way = here / Math.max(0.5, dx * dx + dy * dy + dz * dz);
    positions[at] = x - way * dx;
    positions[at + 1] = y - way * dy;
    positions[at + 2] = z - way * dz;
    putNormal(normals, at, dx, dy, dz);
  }
  return normals;
}

/** Follows the surface from the first place where it lies in front of `inside`. The grid must reach past it all round. */
export function traceSurface(distance: Distance, grid: Grid, inside: Vector): Surface {
  const [xs, ys, zs] = grid;
  const strides = [1, xs.length, xs.length * ys.length] as const;
  const coordinate = (point: number, axis: 0 | 1 | 2): number =>
    grid[axis][Math.floor(point / strides[axis]) % grid[axis].length] as number;
  const isMiddle = (point: number): boolean => point % strides[2] < strides[1];
  const known = new Float32Array(strides[2] * zs.length).fill(Number.NaN);
  const distanceAt = (point: number): number => {
    if (Number.isNaN(known[point]))
      known[point] = distance(coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
    return known[point] as number;
  };

  // A cell is known by its lowest corner. `vertices` holds the number of its vertex, counted from 1.
  const cells: number[] = [];
  const vertices = new Int32Array(known.length);
  const vertexOf = (cell: number): number => {
    vertices[cell] ||= cells.push(cell);
    return (vertices[cell] as number) - 1;
  };
  const sums: number[] = [];
  const indices: number[] = [];
  const isDone = new Uint8Array(known.length);

  /** Makes two triangles around the edge that leaves a point along an axis, if the surface crosses it. */
  const cross = (point: number, axis: 0 | 1 | 2): void => {
    if ((isDone[point] as number) & (1 << axis) || isMiddle(point)) return;
    (isDone[point] as number) |= 1 << axis;
    const from = distanceAt(point);
    const to = distanceAt(point + strides[axis]);
    if (from < 0 === to < 0) return;
    const u = strides[(axis + 1) % 3] as number;
    const v = strides[(axis + 2) % 3] as number;
    const around = [point, point - u, point - u - v, point - v].map(vertexOf);
    const [a, b, c, d] = (from < 0 ? around : around.reverse()) as [number, number, number, number];
    indices.push(a, b, c, a, c, d);
    // A vertex starts as the mean of the crossings on the edges of its cell.
    const crossing = [coordinate(point, 0), coordinate(point, 1), coordinate(point, 2), 1];
    (crossing[axis] as number) +=
      (coordinate(point + strides[axis], axis) - coordinate(point, axis)) * (from / (from - to));
    while (sums.length < 4 * cells.length) sums.push(0);
    for (const vertex of around) for (let k = 0; k < 4; k++) (sums[4 * vertex + k] as number) += crossing[k] as number;
  };

  let seed = AXES.reduce<number>((sum, k) => sum + strides[k] * grid[k].findIndex((place) => place >= inside[k]), 0);
  while (cells.length === 0 && seed < known.length) cross(seed++, 0);
  // The list grows while it is walked.
  for (const cell of cells) {
    for (const axis of AXES) {
      const u = strides[(axis + 1) % 3] as number;
      const v = strides[(axis + 2) % 3] as number;
      cross(cell, axis);
      cross(cell + u, axis);
      cross(cell + v, axis);
      cross(cell + u + v, axis);
    }
  }
  const positions = new Float32Array(3 * cells.length).map((_, at) => {
    const sum = 4 * Math.floor(at / 3);
    if (at % 3 === 1 && isMiddle(cells[sum / 4] as number)) return 0;
    return (sums[sum + (at % 3)] as number) / (sums[sum + 3] as number);
  });
  return { positions, normals: settle(positions, distance), indices };
}
