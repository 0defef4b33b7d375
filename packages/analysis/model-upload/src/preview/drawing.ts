// What the app needs in order to draw a model, and the form in which that travels from a job to the page.
import { viewOf } from "@gridlens/core";

/** The triangles of one material, in the unit cube. */
export interface DrawnFace {
  material: string;
  positions: Float32Array;
  normals: Float32Array | null;
  indices: Uint32Array;
}

export interface DrawnMesh {
  name: string;
  /** The faces of High, Medium, Low, Lowest and the physics shape. One that it lacks has none. */
  levels: DrawnFace[][];
  /** For each of its prims, 16 numbers that lead from the unit cube to the scene. */
  matrices: number[][];
}

/** The vertices that a finding is about, in the unit cube of a mesh. */
export interface Mark {
  code: string;
  mesh: string;
  level: number;
  points: number[];
}

export interface Drawing {
  meshes: DrawnMesh[];
  marks: Mark[];
}

const LISTS = { floats: Float32Array, integers: Uint32Array };

/** Stands in the JSON for a list of numbers that follows it. */
interface StoredList {
  list: keyof typeof LISTS;
  start: number;
  length: number;
}

/** The length of the JSON, the JSON, and then the lists of numbers as they lie in memory. */
export function packDrawing(drawing: Drawing): Uint8Array<ArrayBuffer> {
  const lists: Uint8Array[] = [];
  let size = 0;
  const json = new TextEncoder().encode(
    JSON.stringify(drawing, (_, value) => {
      if (!(value instanceof Float32Array || value instanceof Uint32Array)) return value;
      lists.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      const start = size;
      size += value.byteLength;
      return {
        list: value instanceof Float32Array ? "floats" : "integers",
        start,
        length: value.length,
      } satisfies StoredList;
    }),
  );
  let at = listsStart(json.length);
  const bytes = new Uint8Array(at + size);
  viewOf(bytes).setUint32(0, json.length);
  bytes.set(json, 4);
  for (const list of lists) {
    bytes.set(list, at);
    at += list.length;
  }
  return bytes;
}

/** The lists must start at a multiple of four bytes. */
function listsStart(jsonLength: number): number {
  return 4 + Math.ceil(jsonLength / 4) * 4;
}

export function unpackDrawing(buffer: ArrayBuffer): Drawing {
  const length = new DataView(buffer).getUint32(0);
  return JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)), (_, value: StoredList | null) =>
    value?.list ? new LISTS[value.list](buffer, listsStart(length) + value.start, value.length) : value,
  );
}
