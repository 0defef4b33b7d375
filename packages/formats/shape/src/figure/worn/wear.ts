// Skins a rigged mesh on a shape, as llskinningutil.cpp does.
import type { Avatar } from "../../avatar/avatar.ts";
import type { Vector } from "../../avatar/data.ts";
import { combine, type Skeleton } from "../geometry.ts";
import { type Matrix, multiply, scaling, skin, TO_Y_UP, translation } from "../skinning.ts";
import { anchorOf, type RiggedMesh, type RiggedModel } from "./rigged-model.ts";

/** A rigged mesh on a shape, in the axes of a figure. */
export type WornMesh = Pick<RiggedMesh, "positions" | "normals" | "indices">;

/** A joint's place, its rotation and its own scale. It inherits no scale, though its parent's has moved it. */
export function jointMatrix(name: string, { placed, offsets }: Skeleton, avatar: Avatar): Matrix {
  const { joint, attachment, rotation } = anchorOf(name, avatar);
  const { position, scale } = placed[joint] ?? { position: [0, 0, 0], scale: [1, 1, 1] };
  if (attachment === null) return multiply(translation(position), rotation, scaling(scale));
  const local = offsets.get(name) ?? attachment;
  return multiply(translation(combine((k) => position[k] + scale[k] * local[k])), rotation);
}

export function wearModel({ meshes }: RiggedModel, skeleton: Skeleton, avatar: Avatar): WornMesh[] {
  // The faces of one mesh share their list of joints.
  const palettes = new Map<RiggedMesh["binds"], Matrix[]>();
  return meshes.map((mesh) => {
    const { binds, joints, indices } = mesh;
    const palette =
      palettes.get(binds) ??
      binds.map((bind, at) => multiply(TO_Y_UP, jointMatrix(joints[at] ?? "", skeleton, avatar), bind));
    palettes.set(binds, palette);
    return { ...skin(mesh, palette), indices };
  });
}

/** The depth, the width and the height of the box around some worn meshes, in metres. */
export function sizeOf(meshes: readonly WornMesh[]): Vector {
  const extent = (axis: number): number => {
    let [low, high] = [Infinity, -Infinity];
    for (const { positions, indices } of meshes) {
      for (const vertex of indices) {
        low = Math.min(low, positions[3 * vertex + axis] as number);
        high = Math.max(high, positions[3 * vertex + axis] as number);
      }
    }
    return Math.max(0, high - low);
  };
  return [extent(2), extent(0), extent(1)];
}
