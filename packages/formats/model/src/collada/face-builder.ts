import { pick, sequence, weldIndices } from "../geometry/weld.ts";
import type { Geometry } from "../model.ts";

/** Normals that differ by less than this on every axis are the same to the viewer. */
const SAME_NORMAL = 1e-5;
/** Only so many vertices at one position are compared, which keeps a huge fan of triangles quick. */
const MAX_COMPARED = 128;

/** A list of positions, with what is needed to find a vertex by its position. */
export class PositionList {
  readonly values: Float32Array;
  /** For each position, the first one that equals it. */
  readonly firstEqual: Uint32Array;
  /** For each such position, the newest vertex of the face that is being built, or -1. */
  readonly newestVertex: Int32Array;

  constructor(values: Float32Array) {
    const count = Math.floor(values.length / 3);
    this.values = values;
    // Adding 0 turns -0 into 0.
    this.firstEqual = weldIndices(sequence(count), count, [values.subarray(0, count * 3).map((value) => value + 0)]);
    this.newestVertex = new Int32Array(count).fill(-1);
  }
}

/** Collects the triangles of a face. Corners that are equal share a vertex. */
export class FaceBuilder {
  indices: number[] = [];
  readonly #list: PositionList;
  readonly #normals: Float32Array | null;
  readonly #uvs: Float32Array | null;
  #positionOf: number[] = [];
  #normalValues: number[] = [];
  #uvValues: number[] = [];
  /** For each vertex, the one before it at the same position, or -1. */
  #previous: number[] = [];

  constructor(list: PositionList, normals: Float32Array | null, uvs: Float32Array | null) {
    this.#list = list;
    this.#normals = normals;
    this.#uvs = uvs;
  }

  get vertexCount(): number {
    return this.#positionOf.length;
  }

  /** The vertex for a corner, given by its places in the file's lists. A value that is not there counts as 0. */
  vertex(position: number, normal: number, uv: number): number {
    const x = this.#normals?.[normal * 3] ?? 0;
    const y = this.#normals?.[normal * 3 + 1] ?? 0;
    const z = this.#normals?.[normal * 3 + 2] ?? 0;
    const u = this.#uvs?.[uv * 2] ?? 0;
    const v = this.#uvs?.[uv * 2 + 1] ?? 0;
    const normals = this.#normalValues;
    const uvs = this.#uvValues;
    const key = this.#list.firstEqual[position] as number;
    const newest = this.#list.newestVertex[key] as number;
    let found = -1;
    for (let at = newest, steps = 0; at >= 0 && steps < MAX_COMPARED; at = this.#previous[at] as number, steps++) {
      const isSame =
        uvs[at * 2] === u &&
        uvs[at * 2 + 1] === v &&
        Math.abs((normals[at * 3] as number) - x) < SAME_NORMAL &&
        Math.abs((normals[at * 3 + 1] as number) - y) < SAME_NORMAL &&
        Math.abs((normals[at * 3 + 2] as number) - z) < SAME_NORMAL;
      if (isSame) found = at;
    }
    if (found >= 0) return found;
    normals.push(x, y, z);
    uvs.push(u, v);
    this.#previous.push(newest);
    this.#list.newestVertex[key] = this.vertexCount;
    return this.#positionOf.push(position) - 1;
  }

  /** Gives what has been collected, and starts afresh. */
  finish(): Geometry {
    const geometry: Geometry = {
      positions: pick(this.#list.values, 3, Uint32Array.from(this.#positionOf)),
      normals: this.#normals && new Float32Array(this.#normalValues),
      uvs: this.#uvs && new Float32Array(this.#uvValues),
      indices: new Uint32Array(this.indices),
      joints: null,
      weights: null,
    };
    for (const position of this.#positionOf) this.#list.newestVertex[this.#list.firstEqual[position] as number] = -1;
    [this.indices, this.#positionOf, this.#normalValues, this.#uvValues, this.#previous] = [[], [], [], [], []];
    return geometry;
  }
}
