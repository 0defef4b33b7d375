import type { Vector } from "../avatar/data.ts";
import type { Figure } from "./figure.ts";
import { combine, toYUp } from "./geometry.ts";
import { type Matrix, multiply, rotation, skin, transform, translation } from "./skinning.ts";

/** What an animation does to a joint at one moment, in the viewer's axes: x forward, y left and z up. */
export interface JointPose {
  /** A quaternion of unit length, as x, y, z and w, relative to the parent. */
  rotation?: readonly [number, number, number, number];
  /** In metres. It is a shift of the pelvis. Of any other joint it is the place in its parent, before that one's scale. */
  position?: Vector;
}

/** A figure with its joints turned and moved. `pose` is by the name of the joint. It is quick enough for every frame. */
export function poseFigure(figure: Figure, pose: ReadonlyMap<string, JointPose>): Figure {
  // Each matrix takes what belongs to a joint from the T pose to the new one.
  const matrices: Matrix[] = [];
  const joints = figure.joints.map((joint) => {
    const { rotation: [x, y, z, w] = [0, 0, 0, 1], position } = pose.get(joint.name) ?? {};
    const { position: origin, scale = [1, 1, 1] } = figure.joints[joint.parent] ?? joint;
    const given = position && toYUp(position);
    const place = given ? combine((k) => origin[k] + given[k] * (joint.parent < 0 ? 1 : scale[k])) : joint.position;
    const inParent = matrices[joint.parent] ?? translation([0, 0, 0]);
    const toJoint = translation(combine((k) => -joint.position[k]));
    matrices.push(multiply(inParent, translation(place), rotation([y, z, x, w]), toJoint));
    return { ...joint, position: transform(inParent, place) };
  });
  return { ...figure, joints, meshes: figure.meshes.map((mesh) => ({ ...mesh, ...skin(mesh, matrices) })) };
}
