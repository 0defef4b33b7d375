// Changes to a BVH file that let a viewer take it.
import { multiply, type Quaternion, toAngles, type Vector } from "../rotation.ts";
import type { Bvh, BvhJoint } from "./bvh.ts";
import { rotationsOf } from "./import.ts";

/** Puts a frame at rest before the first one, where the first one stands. */
export function withReferenceFrame(bvh: Bvh): Bvh {
  const after = (first: ArrayLike<number>, values: Float32Array): Float32Array => {
    const longer = new Float32Array(values.length + 3);
    longer.set(first);
    longer.set(values, 3);
    return longer;
  };
  const joints = bvh.joints.map((joint) => ({
    ...joint,
    positions: after(joint.positions.subarray(0, 3), joint.positions),
    angles: after([0, 0, 0], joint.angles),
  }));
  return { ...bvh, joints, frames: bvh.frames + 1 };
}

/** The angles that turn `target` as `outer` and `inner` do together. */
function combinedAngles(outer: BvhJoint, inner: BvhJoint, { order }: BvhJoint): Float32Array {
  const [outers, angles] = [rotationsOf(outer), new Float32Array(outer.angles.length)];
  for (const [frame, rotation] of rotationsOf(inner).entries()) {
    const degrees = toAngles(multiply(outers[frame] as Quaternion, rotation), order);
    // Whole turns are taken out against the frame before, since a jump of one would defeat the viewer's thinning.
    for (const [axis, angle] of degrees.entries()) {
      const before = angles[3 * (frame - 1) + axis] ?? 0;
      angles[3 * frame + axis] = angle - 360 * Math.round((angle - before) / 360);
    }
  }
  return angles;
}

/**
 * Takes some joints out, though never the root. The children of each take on its rotation, and so point where they did.
 * With `intoParents`, one that has no child hands its rotation to its parent, and otherwise that rotation is lost.
 */
export function foldJoints(bvh: Bvh, unwanted: ReadonlySet<BvhJoint>, intoParents = false): Bvh {
  const joints = bvh.joints.map((joint) => ({ ...joint }));
  const isFolded = bvh.joints.map((joint) => unwanted.has(joint) && joint.parent >= 0);
  const hasChild = new Set(joints.map(({ parent }) => parent));
  for (const [index, joint] of joints.entries()) {
    const outer = joints[joint.parent];
    if (outer && isFolded[joint.parent]) {
      joint.angles = combinedAngles(outer, joint, joint);
      joint.offset = joint.offset.map((each, axis) => each + (outer.offset[axis] ?? 0)) as Vector;
      joint.parent = outer.parent;
    }
    const parent = joints[joint.parent];
    if (intoParents && parent && isFolded[index] && !hasChild.has(index))
      parent.angles = combinedAngles(parent, joint, parent);
  }
  const kept = joints.filter((_, index) => !isFolded[index]);
  const places = new Map(kept.map((joint, index) => [joint, index]));
  return {
    ...bvh,
    joints: kept.map((joint) => ({ ...joint, parent: places.get(joints[joint.parent] as BvhJoint) ?? -1 })),
  };
}
