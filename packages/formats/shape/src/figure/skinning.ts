// Moves vertices with their joints, as the viewer does for a rigged mesh.
import type { Vector } from "../avatar/data.ts";

/** A 4 by 4 matrix, column by column, whose last row is 0, 0, 0, 1. */
export type Matrix = ArrayLike<number>;

/** Vertices that follow up to four joints each. */
export interface SkinnedVertices {
  positions: Float32Array;
  /** Empty where they are not wanted. */
  normals: Float32Array;
  skinJoints: Uint16Array;
  skinWeights: Float32Array;
}

/** From the viewer's axes (x forward, y left, z up) to those of a figure (x left, y up, z forward). */
export const TO_Y_UP: Matrix = [0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1];

/** The product of some matrices. The last acts first. */
export function multiply(...matrices: [Matrix, ...Matrix[]]): Matrix {
  return matrices.reduce((a, b) => {
    const product = new Float64Array(16);
    for (let at = 0; at < 16; at++) {
      const [row, column] = [at & 3, at & 12];
      let sum = 0;
      for (let k = 0; k < 4; k++) sum += (a[row + 4 * k] ?? 0) * (b[column + k] ?? 0);
      product[at] = sum;
    }
    return product;
  });
}

export function translation([x, y, z]: Vector): Matrix {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

export function scaling([x, y, z]: Vector): Matrix {
  return [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
}

/** A turn, given as a quaternion of unit length. */
export function rotation([x, y, z, w]: readonly [number, number, number, number]): Matrix {
  return [
    ...[1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    ...[2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    ...[2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
    ...[0, 0, 0, 1],
  ];
}

/** Turns about x, then y, then z, by degrees, as avatar_skeleton.xml turns a collision volume. */
export function eulerRotation(degrees: Vector): Matrix {
  const about = (axis: 0 | 1 | 2): Matrix => {
    const half = (degrees[axis] * Math.PI) / 360;
    const quaternion: [number, number, number, number] = [0, 0, 0, Math.cos(half)];
    quaternion[axis] = Math.sin(half);
    return rotation(quaternion);
  };
  return multiply(about(2), about(1), about(0));
}

export function transform(m: Matrix, [x, y, z]: Vector): Vector {
  const row = (k: number): number => (m[k] ?? 0) * x + (m[4 + k] ?? 0) * y + (m[8 + k] ?? 0) * z + (m[12 + k] ?? 0);
  return [row(0), row(1), row(2)];
}

/** Stores a direction at unit length. One without length points up. */
export function putNormal(normals: Float32Array, at: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  normals[at] = length > 0 ? x / length : 0;
  normals[at + 1] = length > 0 ? y / length : 1;
  normals[at + 2] = length > 0 ? z / length : 0;
}

/** Gives each vertex the weighted sum of what the `matrices` of its joints make of it. It runs for every frame. */
export function skin(
  { positions, normals, skinJoints, skinWeights }: SkinnedVertices,
  matrices: readonly Matrix[],
): Pick<SkinnedVertices, "positions" | "normals"> {
  const palette = new Float64Array(16 * matrices.length);
  for (const [joint, matrix] of matrices.entries()) palette.set(matrix, 16 * joint);
  const moved = { positions: new Float32Array(positions.length), normals: new Float32Array(normals.length) };
  for (let at = 0, slot = 0; at < positions.length; at += 3) {
    // The columns of the blended matrix are a, b, c and t.
    let ax = 0;
    let ay = 0;
    let az = 0;
    let bx = 0;
    let by = 0;
    let bz = 0;
    let cx = 0;
    let cy = 0;
    let cz = 0;
    let tx = 0;
    let ty = 0;
    let tz = 0;
    for (const end = slot + 4; slot < end; slot++) {
      const weight = skinWeights[slot] as number;
      if (weight === 0) continue;
      const m = 16 * (skinJoints[slot] as number);
      ax += weight * (palette[m] as number);
      ay += weight * (palette[m + 1] as number);
      az += weight * (palette[m + 2] as number);
      bx += weight * (palette[m + 4] as number);
      by += weight * (palette[m + 5] as number);
      bz += weight * (palette[m + 6] as number);
      cx += weight * (palette[m + 8] as number);
      cy += weight * (palette[m + 9] as number);
      cz += weight * (palette[m + 10] as number);
      tx += weight * (palette[m + 12] as number);
      ty += weight * (palette[m + 13] as number);
      tz += weight * (palette[m + 14] as number);
    }
    const x = positions[at] as number;
    const y = positions[at + 1] as number;
    const z = positions[at + 2] as number;
    moved.positions[at] = ax * x + bx * y + cx * z + tx;
    moved.positions[at + 1] = ay * x + by * y + cy * z + ty;
    moved.positions[at + 2] = az * x + bz * y + cz * z + tz;
    if (normals.length === 0) continue;
    // A normal stays at right angles to a stretched surface if it follows the cross products of the columns.
    const u = normals[at] as number;
    const v = normals[at + 1] as number;
    const w = normals[at + 2] as number;
    putNormal(
      moved.normals,
      at,
      (by * cz - bz * cy) * u + (cy * az - cz * ay) * v + (ay * bz - az * by) * w,
      (bz * cx - bx * cz) * u + (cz * ax - cx * az) * v + (az * bx - ax * bz) * w,
      (bx * cy - by * cx) * u + (cx * ay - cy * ax) * v + (ax * by - ay * bx) * w,
    );
  }
  return moved;
}

/** For each vertex, the mean direction of the triangles around it. */
export function normalsOf(positions: Float32Array, indices: ArrayLike<number>): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = 3 * (indices[corner] as number);
    const b = 3 * (indices[corner + 1] as number);
    const c = 3 * (indices[corner + 2] as number);
    const ux = (positions[b] as number) - (positions[a] as number);
    const uy = (positions[b + 1] as number) - (positions[a + 1] as number);
    const uz = (positions[b + 2] as number) - (positions[a + 2] as number);
    const vx = (positions[c] as number) - (positions[a] as number);
    const vy = (positions[c + 1] as number) - (positions[a + 1] as number);
    const vz = (positions[c + 2] as number) - (positions[a + 2] as number);
    for (let each = corner; each < corner + 3; each++) {
      const at = 3 * (indices[each] as number);
      (normals[at] as number) += uy * vz - uz * vy;
      (normals[at + 1] as number) += uz * vx - ux * vz;
      (normals[at + 2] as number) += ux * vy - uy * vx;
    }
  }
  for (let at = 0; at < normals.length; at += 3)
    putNormal(normals, at, normals[at] as number, normals[at + 1] as number, normals[at + 2] as number);
  return normals;
}
