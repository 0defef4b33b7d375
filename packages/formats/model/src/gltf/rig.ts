// Moves a glTF skin onto the viewer's skeleton, as llgltfloader.cpp does.
import type { Skin as GltfSkin, Node } from "@gltf-transform/core";
import { vectorOf } from "../geometry/box.ts";
import { identity, inverse, placement, product, translationOf, yUpToZUp } from "../geometry/matrix.ts";
import type { Matrix, Vector } from "../model.ts";
import { groupOf, MAX_JOINTS, type Skeleton, viewerName } from "../skeleton.ts";
import { numbersOf } from "./primitive.ts";

export interface RigJoint {
  /** The node's name. */
  label: string;
  /** The viewer's name, or `undefined` if it does not know the joint. */
  name: string | undefined;
  inverseBindMatrix: Matrix;
  position: Vector;
}

interface FileJoint {
  label: string;
  /** Its place at rest, which takes in the node above the topmost joint, but none above that. */
  rest: Matrix;
  inverseBind: Matrix | null;
}

export function localMatrix(node: Node): Matrix {
  return new Float32Array(node.getMatrix());
}

function fileJoints(skin: GltfSkin): FileJoint[] {
  const nodes = skin.listJoints();
  const isJoint = new Set(nodes);
  const rests = new Map<Node, Matrix>();
  const restOf = (node: Node): Matrix => {
    const parent = isJoint.has(node) ? node.getParentNode() : null;
    const rest = rests.get(node) ?? (parent ? product(restOf(parent), localMatrix(node)) : localMatrix(node));
    rests.set(node, rest);
    return rest;
  };
  const binds = numbersOf(skin.getInverseBindMatrices());
  return nodes.map((node, at) => ({
    label: node.getName(),
    rest: restOf(node),
    inverseBind: binds && binds.length >= 16 * (at + 1) ? binds.subarray(16 * at, 16 * (at + 1)) : null,
  }));
}

/** From glTF's axes to the viewer's. It adds a quarter turn if both shoulders of the first skin look turned. */
export function axesMatrix(skin: GltfSkin | undefined): Matrix {
  const shoulders = (skin ? fileJoints(skin) : []).filter(({ label }) => viewerName(label)?.startsWith("mShoulder"));
  const isTurned = ({ rest, inverseBind }: FileJoint): boolean => {
    const test = product(inverse(rest), inverseBind ?? identity());
    return [0, 5, 10].every((at) => Math.abs(test[at] as number) < 0.5);
  };
  if (shoulders.length !== 2 || !shoulders.every(isTurned)) return yUpToZUp();
  return product(Float32Array.of(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1), yUpToZUp());
}

/** The joints of a skin, in its order. Each keeps its place, but takes the rotation and the scale of the viewer's. */
export function readRig(skin: GltfSkin, axes: Matrix, skeleton: Skeleton): RigJoint[] {
  const joints = fileJoints(skin);
  const byName = new Map(joints.map((joint) => [viewerName(joint.label), joint]));
  const rebased = new Map<FileJoint, { position: Vector; rest: Matrix }>();
  const places: { own: Vector; lastBase: Vector }[] = [];
  for (const { name, kind, parent, position, scale } of skeleton) {
    const above = places[parent] ?? { own: [0, 0, 0], lastBase: [0, 0, 0] };
    const joint = byName.get(name);
    const own = joint ? translationOf(product(axes, joint.rest)) : vectorOf((axis) => above.own[axis] + position[axis]);
    places.push({ own, lastBase: kind === "extended" ? above.lastBase : own });
    const from = kind === "volume" ? above.lastBase : above.own;
    // A collision volume has a rotation too, which the viewer leaves out here.
    if (joint)
      rebased.set(joint, { position: vectorOf((axis) => own[axis] - from[axis]), rest: placement(own, scale) });
  }

  return joints.map((joint): RigJoint => {
    const { label, rest, inverseBind } = joint;
    const moved = rebased.get(joint);
    const inverseBindMatrix = moved
      ? product(inverseBind ?? yUpToZUp(), rest, inverse(moved.rest))
      : product(inverseBind ?? yUpToZUp(), inverse(yUpToZUp()));
    return { label, name: viewerName(label), inverseBindMatrix, position: moved?.position ?? [0, 0, 0] };
  });
}

/** The joints that one mesh lists. Of too many, it keeps those in use, and then others of the same parts of the body. */
export function chooseJoints(rig: RigJoint[], inUse: Set<number>, skeleton: Skeleton): number[] {
  const known = [...rig.keys()].filter((at) => rig[at]?.name !== undefined);
  if (known.length <= MAX_JOINTS) return known;
  const nameAt = (at: number): string => rig[at]?.name ?? "";
  const used = known.filter((at) => inUse.has(at));
  const parents = new Map(skeleton.map(({ name, parent }) => [name, skeleton[parent]?.name ?? ""]));
  const groups = new Set([
    "Torso",
    ...used.map(nameAt).flatMap((name) => [name, parents.get(name) ?? ""].map(groupOf)),
  ]);
  const related = known.filter((at) => !inUse.has(at) && groups.has(groupOf(nameAt(at))));
  return [...used, ...related.slice(0, Math.max(0, MAX_JOINTS - used.length))];
}
