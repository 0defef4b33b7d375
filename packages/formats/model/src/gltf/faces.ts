import { isMirrored, transformNormals, transformPoints } from "../geometry/matrix.ts";
import { withTriangles } from "../geometry/weld.ts";
import type { Geometry, Matrix } from "../model.ts";
import type { PreparedPrimitive } from "./primitive.ts";

/** A primitive with this many vertices is cut into several faces. */
export const VERTEX_LIMIT = 65_525;

/** Swaps two corners of each triangle, which keeps a mirrored surface facing outwards. */
function flipped(indices: Uint32Array): Uint32Array {
  const result = indices.slice();
  for (let at = 0; at < result.length; at += 3) result.subarray(at + 1, at + 3).reverse();
  return result;
}

/** A primitive with its node's matrix baked in. */
export function placeGeometry({ attributes, indices }: PreparedPrimitive, matrix: Matrix): Geometry {
  const { POSITION, NORMAL, TEXCOORD_0 } = attributes;
  const normals = NORMAL ?? new Float32Array(POSITION.length).map((_, at) => Number(at % 3 === 2));
  const uvs = TEXCOORD_0?.slice() ?? new Float32Array((POSITION.length / 3) * 2);
  for (let at = 1; at < uvs.length; at += 2) uvs[at] = -(uvs[at] as number);
  return {
    positions: transformPoints(POSITION, matrix),
    normals: transformNormals(normals, matrix),
    uvs,
    indices: isMirrored(matrix) ? flipped(indices) : indices,
    joints: null,
    weights: null,
  };
}

/** Cuts a geometry with too many vertices. The viewer first puts neighbouring triangles together. */
export async function cutGeometry(geometry: Geometry): Promise<Geometry[]> {
  const count = geometry.positions.length / 3;
  if (count < VERTEX_LIMIT) return [geometry];
  const { MeshoptEncoder } = await import("meshoptimizer/encoder");
  await MeshoptEncoder.ready;
  const renumbered = geometry.indices.slice();
  const [newNumbers] = MeshoptEncoder.reorderMesh(renumbered, true, false);
  const oldNumbers = new Uint32Array(count);
  for (const [old, number] of newNumbers.entries()) if (number < count) oldNumbers[number] = old;
  const indices = renumbered.map((number) => oldNumbers[number] as number);

  const pieces: Geometry[] = [];
  const lastPiece = new Int32Array(count).fill(-1);
  for (let at = 0, start = 0, vertices = 0; at < indices.length; ) {
    const vertex = indices[at++] as number;
    if (lastPiece[vertex] !== pieces.length) vertices++;
    lastPiece[vertex] = pieces.length;
    if (at === indices.length || (at % 3 === 0 && vertices >= VERTEX_LIMIT)) {
      pieces.push(withTriangles(geometry, indices.subarray(start, at)));
      [start, vertices] = [at, 0];
    }
  }
  return pieces;
}
