import { mat4 } from "gl-matrix";
import type { Matrix, Mesh, Vector } from "../model.ts";

export function identity(): Matrix {
  return mat4.create() as Matrix;
}

/** The last matrix acts first. */
export function product(...matrices: Matrix[]): Matrix {
  const result = identity();
  for (const matrix of matrices) mat4.multiply(result, result, matrix);
  return result;
}

/** A matrix that flattens space has no inverse, and gives the identity. */
export function inverse(matrix: Matrix): Matrix {
  return (mat4.invert(identity(), matrix) as Matrix | null) ?? identity();
}

export function placement(position: Vector, scale: Vector = [1, 1, 1]): Matrix {
  return mat4.fromRotationTranslationScale(identity(), [0, 0, 0, 1], position, scale) as Matrix;
}

/** From a mesh's unit cube to the coordinates that it had in its file. */
export function fromUnitCube({ center, size }: Mesh): Matrix {
  return placement(center, size);
}

export function isMirrored(matrix: Matrix): boolean {
  return mat4.determinant(matrix) < 0;
}

export function translationOf(matrix: Matrix): Vector {
  return mat4.getTranslation([0, 0, 0], matrix) as Vector;
}

/** How long a matrix makes each axis. For a prim's matrix, this is the prim's size. */
export function scaleOf(matrix: Matrix): Vector {
  return mat4.getScaling([0, 0, 0], matrix) as Vector;
}

/** A quarter turn about x, which stands a model with y up on the viewer's z. */
export function yUpToZUp(): Matrix {
  return Float32Array.of(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);
}

const f32 = Math.fround;

/** Each step is rounded as in the viewer, because the last bits decide which vertices are equal. */
export function transformPoints(points: Float32Array, matrix: Matrix): Float32Array {
  const result = new Float32Array(points.length);
  for (let axis = 0; axis < 3; axis++) {
    const [a = 0, b = 0, c = 0, d = 0] = [0, 4, 8, 12].map((column) => matrix[column + axis]);
    for (let at = 0; at < points.length; at += 3) {
      const xy = f32(f32(a * (points[at] as number)) + f32(b * (points[at + 1] as number)));
      result[at + axis] = xy + f32(f32(c * (points[at + 2] as number)) + d);
    }
  }
  return result;
}

/** Gives each vector a length of 1, in place. One without length stays as it is. */
export function normalizeAll(vectors: Float32Array): Float32Array {
  for (let at = 0; at < vectors.length; at += 3) {
    const x = vectors[at] as number;
    const y = vectors[at + 1] as number;
    const z = vectors[at + 2] as number;
    const squared = f32(f32(f32(x * x) + f32(y * y)) + f32(z * z));
    if (squared === 0) continue;
    const factor = f32(1 / f32(Math.sqrt(squared)));
    vectors[at] = x * factor;
    vectors[at + 1] = y * factor;
    vectors[at + 2] = z * factor;
  }
  return vectors;
}

export function transformNormals(normals: Float32Array, matrix: Matrix): Float32Array {
  const linear = matrix.slice().fill(0, 12, 15);
  return normalizeAll(transformPoints(normals, mat4.transpose(identity(), inverse(linear)) as Matrix));
}
