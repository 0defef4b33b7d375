import type { Avatar } from "../avatar/avatar.ts";
import type { Vector } from "../avatar/data.ts";
import { type Joint, jointsFor } from "../maths/joints.ts";

/** Triangles in the shaped rest pose, ready to draw. Between figures only `positions`, `normals` and `uvs` change. */
export interface FigureMesh {
  /** `head`, `upper_body`, `lower_body`, `left_eye` and `right_eye`, or `mannequin`. */
  name: string;
  positions: Float32Array;
  normals: Float32Array;
  /** From the top left of a texture, as in glTF. The mannequin has none. */
  uvs: Float32Array | null;
  /** Three for each triangle, anticlockwise from outside. */
  indices: Uint16Array;
  /** Four indices into the figure's joints for each vertex, and their weights. */
  skinJoints: Uint16Array;
  skinWeights: Float32Array;
}

/** A joint of the shaped skeleton, in the viewer's axes. */
export interface PlacedJoint {
  /** From the avatar's origin. */
  position: Vector;
  scale: Vector;
  /** Where the unshaped meshes have it. */
  pivot: Vector;
}

/** How far the sole lies below the foot joint. */
export const SOLE = 0.012;

const ORIGIN: PlacedJoint = { position: [0, 0, 0], scale: [1, 1, 1], pivot: [0, 0, 0] };

export function combine(make: (axis: 0 | 1 | 2) => number): Vector {
  return [make(0), make(1), make(2)];
}

/** In the viewer a joint's scale moves its children, and does not pass on to them. */
function placeJoints(joints: readonly Joint[], avatar: Avatar): PlacedJoint[] {
  const placed: PlacedJoint[] = [];
  avatar.joints.forEach(({ parent: index, pivot }, at) => {
    const [parent = ORIGIN, { position, scale } = ORIGIN] = [placed[index], joints[at]];
    placed.push({
      position: combine((axis) => parent.position[axis] + parent.scale[axis] * position[axis]),
      scale,
      pivot: combine((axis) => parent.pivot[axis] + pivot[axis]),
    });
  });
  return placed;
}

/** The joints of a shape: as the viewer keeps them, local to their parents, and placed in space. */
export interface Skeleton {
  local: Joint[];
  placed: PlacedJoint[];
  /** The places that a worn mesh gives some joints in their parents, whatever the sliders say. */
  offsets: ReadonlyMap<string, Vector>;
}

export function skeletonFor(
  weights: ReadonlyMap<number, number>,
  avatar: Avatar,
  offsets: Skeleton["offsets"] = new Map(),
): Skeleton {
  const local = jointsFor(weights, avatar);
  for (const joint of local) joint.position = offsets.get(joint.name) ?? joint.position;
  return { local, placed: placeJoints(local, avatar), offsets };
}

/** The viewer stands an avatar on its left foot joint, which goes down with heels and platforms. */
export function standOnFloor(joints: PlacedJoint[], avatar: Avatar): void {
  const ground = joints[avatar.joints.findIndex(({ name }) => name === "mFootLeft")]?.position[2] ?? 0;
  for (const { position } of joints) position[2] += SOLE - ground;
}

/** From the viewer's axes (x forward, y left, z up) to those of glTF (x left, y up, z forward). */
export function toYUp([x, y, z]: Vector): Vector {
  return [y, z, x];
}

/** Stores a vertex that is given in the viewer's axes, with its normal at unit length. */
export function putVertex(mesh: FigureMesh, vertex: number, position: Vector, normal: Vector): void {
  const length = Math.hypot(...normal);
  mesh.positions.set(toYUp(position), 3 * vertex);
  mesh.normals.set(length > 0 ? toYUp(combine((axis) => normal[axis] / length)) : [0, 1, 0], 3 * vertex);
}
