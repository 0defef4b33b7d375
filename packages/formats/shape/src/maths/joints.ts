import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import type { Vector } from "../avatar/data.ts";
import type { Shape } from "../shape.ts";
import { weightsOf } from "./weights.ts";

/** A bone or a collision volume, local to its parent, in the viewer's axes: x forward, y left, z up. */
export interface Joint {
  name: string;
  position: Vector;
  scale: Vector;
}

const f32 = Math.fround;

function addScaled(target: Vector, weight: number, change: Vector): void {
  for (const axis of [0, 1, 2] as const) target[axis] = f32(f32(target[axis]) + f32(weight * f32(change[axis])));
}

/** The joints for the given weights, in the order of `avatar.joints`. */
export function jointsFor(weights: ReadonlyMap<number, number>, avatar: Avatar): Joint[] {
  const joints = avatar.joints.map(
    ({ name, position, scale }): Joint => ({ name, position: [...position], scale: [...scale] }),
  );
  const byName = new Map(joints.map((joint) => [joint.name, joint]));
  for (const { id, changes } of avatar.params.values()) {
    const weight = f32(weights.get(id) ?? 0);
    if (weight === 0) continue;
    for (const [name, scale, offset] of changes) {
      const joint = byName.get(name);
      if (!joint) continue;
      addScaled(joint.scale, weight, scale);
      addScaled(joint.position, weight, offset);
    }
  }
  // A collision volume grows with its bone, in proportion to its own size. Child bones inherit nothing.
  avatar.joints.forEach(({ kind, parent, scale: rest }, index) => {
    const [volume, bone, boneRest] = [joints[index], joints[parent], avatar.joints[parent]];
    if (kind !== "volume" || !volume || !bone || !boneRest) return;
    const growth = ([0, 1, 2] as const).map((axis) => rest[axis] * (bone.scale[axis] - boneRest.scale[axis]));
    addScaled(volume.scale, 1, growth as Vector);
  });
  return joints;
}

/** The bones and collision volumes that a shape's sliders give. */
export function computeJoints(shape: Shape, avatar: Avatar = standardAvatar()): Joint[] {
  return jointsFor(weightsOf(shape, avatar), avatar);
}
