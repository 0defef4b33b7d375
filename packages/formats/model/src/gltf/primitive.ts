// Prepares a glTF primitive as the viewer does before it makes a face of it (gltf/primitive.cpp).
import type { Accessor, Primitive } from "@gltf-transform/core";
import { GridlensError } from "@gridlens/core";
import { normalizeAll } from "../geometry/matrix.ts";
import { pick, renumber, sequence, weldIndices } from "../geometry/weld.ts";

const TRIANGLES = 4;
const TRIANGLE_STRIP = 5;
const TRIANGLE_FAN = 6;

/** How many numbers a vertex has in each attribute that is read. */
const WIDTHS = { POSITION: 3, NORMAL: 3, TEXCOORD_0: 2, JOINTS_0: 4, WEIGHTS_0: 4, WEIGHTS_1: 4 } as const;
type Attribute = keyof typeof WIDTHS;

export interface PreparedPrimitive {
  attributes: Partial<Record<Attribute, Float32Array>> & { POSITION: Float32Array };
  /** The viewer takes these for triangles, whatever the primitive's mode. */
  indices: Uint32Array;
  /** Whether they are triangles, and not points, lines or a strip that the viewer failed to convert. */
  hasTriangles: boolean;
}

export function numbersOf(accessor: Accessor | null): Float32Array | null {
  const array = accessor?.getArray();
  return array ? new Float32Array(array) : null;
}

function asTriangles(indices: Uint32Array, mode: number): Uint32Array {
  if (mode === TRIANGLES) return indices.subarray(0, indices.length - (indices.length % 3));
  const triangles = new Uint32Array(Math.max(0, indices.length - 2) * 3);
  for (let at = 0; at * 3 < triangles.length; at++) {
    const isFlipped = mode === TRIANGLE_STRIP && at % 2 === 1;
    triangles[at * 3] = indices[mode === TRIANGLE_FAN ? 0 : at] as number;
    triangles[at * 3 + 1] = indices[at + (isFlipped ? 2 : 1)] as number;
    triangles[at * 3 + 2] = indices[at + (isFlipped ? 1 : 2)] as number;
  }
  return triangles;
}

/** One normal for each corner, at right angles to its triangle. */
function flatNormals(corners: Float32Array): Float32Array {
  const f32 = Math.fround;
  const normals = new Float32Array(corners.length);
  for (let at = 0; at < corners.length; at += 9) {
    const edge = (to: number, axis: number): number =>
      f32((corners[at + to + (axis % 3)] as number) - (corners[at + (axis % 3)] as number));
    for (let axis = 0; axis < 3; axis++) {
      const value = f32(edge(3, axis + 1) * edge(6, axis + 2)) - f32(edge(6, axis + 1) * edge(3, axis + 2));
      for (let corner = 0; corner < 9; corner += 3) normals[at + corner + axis] = value;
    }
  }
  return normalizeAll(normals);
}

type Attributes = PreparedPrimitive["attributes"];

function pickAll(attributes: Attributes, vertices: Uint32Array): Attributes {
  const picked = Object.entries(attributes).map(([name, list]) => [
    name,
    pick(list, WIDTHS[name as Attribute], vertices),
  ]);
  return Object.fromEntries(picked);
}

function readAttributes(primitive: Primitive, owner: string): Attributes {
  const attributes: Attributes = { POSITION: new Float32Array() };
  const count = primitive.getAttribute("POSITION")?.getCount() ?? 0;
  for (const [name, width] of count > 0 ? Object.entries(WIDTHS) : []) {
    const list = numbersOf(primitive.getAttribute(name));
    if (!list) continue;
    if (list.length !== count * width) {
      throw new GridlensError("malformed", `${name} of ${owner} does not have ${width} numbers for each vertex`);
    }
    attributes[name as Attribute] = list;
  }
  if (!attributes.POSITION.every(Number.isFinite)) {
    throw new GridlensError("malformed", `${owner} has a position that is not a number`);
  }
  return attributes;
}

/** `owner` names the mesh for an error. */
export function preparePrimitive(primitive: Primitive, isUnlit: boolean, owner: string): PreparedPrimitive {
  let attributes = readAttributes(primitive, owner);
  const count = attributes.POSITION.length / 3;
  const listed = primitive.getIndices()?.getArray();
  let indices = listed && count > 0 ? new Uint32Array(listed) : sequence(count);
  const stray = indices.find((index) => index >= count);
  if (stray !== undefined) throw new GridlensError("malformed", `${owner} refers to vertex ${stray}, but has ${count}`);

  // Strips become triangles, and equal vertices are merged, only while the viewer makes normals or tangents.
  const mode = primitive.getMode();
  const isComplete = attributes.NORMAL && primitive.getAttribute("TANGENT");
  if (isUnlit || isComplete || mode < TRIANGLES || mode > TRIANGLE_FAN) {
    return { attributes, indices, hasTriangles: mode === TRIANGLES };
  }
  indices = asTriangles(indices, mode);
  if (!attributes.NORMAL) {
    attributes = pickAll(attributes, indices);
    attributes.NORMAL = flatNormals(attributes.POSITION);
    indices = sequence(indices.length);
  }
  const total = attributes.POSITION.length / 3;
  const welded = renumber(weldIndices(indices, total, Object.values(attributes)), total);
  return { attributes: pickAll(attributes, welded.vertices), indices: welded.indices, hasTriangles: true };
}
