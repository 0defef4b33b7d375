import type { Geometry } from "../model.ts";

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const indices = new Uint32Array(length);
  for (let at = 0; at < length; at++) indices[at] = at;
  return indices;
}

/**
 * Replaces each index by that of the first vertex in use that equals it, bit for bit, in all the lists given.
 * `count` is the number of vertices, and each list has the same number of values for each of them.
 */
export function weldIndices(indices: Uint32Array, count: number, lists: (Float32Array | null)[]): Uint32Array {
  const present = lists.filter((list) => list !== null);
  const width = present.reduce((sum, list) => sum + list.length / count, 0) || 0;
  const keys = new Int32Array(count * width);
  let column = 0;
  for (const list of present) {
    const bits = new Int32Array(list.buffer, list.byteOffset, list.length);
    const step = list.length / count;
    for (let from = 0, to = column; from < bits.length; to += width - step) {
      for (const end = from + step; from < end; ) keys[to++] = bits[from++] as number;
    }
    column += step;
  }

  const mask = 2 ** Math.ceil(Math.log2(2 * count + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const firstEqual = (vertex: number): number => {
    const key = vertex * width;
    let hash = 0;
    for (let i = 0; i < width; i++) {
      hash = Math.imul(hash ^ (keys[key + i] as number), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const other = table[slot] as number;
      if (other < 0) {
        table[slot] = vertex;
        return vertex;
      }
      let same = 0;
      while (same < width && keys[key + same] === keys[other * width + same]) same++;
      if (same === width) return other;
    }
  };

  const known = new Int32Array(count).fill(-1);
  const welded = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) {
    const vertex = indices[at] as number;
    if ((known[vertex] as number) < 0) known[vertex] = firstEqual(vertex);
    welded[at] = known[vertex] as number;
  }
  return welded;
}

/** The values of the given vertices, from a list with `width` values for each. */
export function pick<List extends Float32Array | Uint8Array>(list: List, width: number, vertices: Uint32Array): List {
  const picked = new (list.constructor as new (length: number) => List)(vertices.length * width);
  for (let at = 0, to = 0; at < vertices.length; at++) {
    const from = (vertices[at] as number) * width;
    for (let i = 0; i < width; i++) picked[to++] = list[from + i] as number;
  }
  return picked;
}

/** Numbers the vertices that are in use in the order of their first use. `vertices` has their old numbers. */
export function renumber(old: Uint32Array, count: number): { indices: Uint32Array; vertices: Uint32Array } {
  const numbers = new Int32Array(count).fill(-1);
  const vertices = new Uint32Array(Math.min(count, old.length));
  const indices = new Uint32Array(old.length);
  let used = 0;
  for (let at = 0; at < old.length; at++) {
    const vertex = old[at] as number;
    if ((numbers[vertex] as number) < 0) {
      vertices[used] = vertex;
      numbers[vertex] = used++;
    }
    indices[at] = numbers[vertex] as number;
  }
  return { indices, vertices: vertices.subarray(0, used) };
}

/** A geometry of these triangles alone, with only the vertices that they use. */
export function withTriangles(geometry: Geometry, triangles: Uint32Array): Geometry {
  const { positions, normals, uvs, joints, weights } = geometry;
  const { indices, vertices } = renumber(triangles, positions.length / 3);
  return {
    positions: pick(positions, 3, vertices),
    normals: normals && pick(normals, 3, vertices),
    uvs: uvs && pick(uvs, 2, vertices),
    indices,
    joints: joints && pick(joints, 4, vertices),
    weights: weights && pick(weights, 4, vertices),
  };
}

/** Merges vertices that are equal in position, normal and texture coordinates, and drops those that are not used. */
export function weld(geometry: Geometry): Geometry {
  const { positions, normals, uvs, indices } = geometry;
  return withTriangles(geometry, weldIndices(indices, positions.length / 3, [positions, normals, uvs]));
}

/** Joins lists of one kind. */
export function concat<List extends Float32Array | Uint32Array | Uint8Array>(
  Kind: new (length: number) => List,
  lists: ArrayLike<number>[],
): List {
  const joined = new Kind(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) {
    joined.set(list, at);
    at += list.length;
  }
  return joined;
}
