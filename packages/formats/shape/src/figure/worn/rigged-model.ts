import { ATTACHMENT_POINTS } from "../../avatar/attachments.generated.ts";
import type { Avatar, JointDefinition } from "../../avatar/avatar.ts";
import type { Vector } from "../../avatar/data.ts";
import { eulerRotation, type Matrix, multiply, type SkinnedVertices, translation } from "../skinning.ts";

/** Triangles that are bound to joints, as a viewer has them after an upload. */
export interface RiggedMesh extends SkinnedVertices {
  indices: Uint32Array;
  /** The bones, collision volumes and attachment points that `skinJoints` counts through. */
  joints: readonly string[];
  /** For each of them, the matrix from a vertex to the space of the joint: inverse bind matrix times bind shape. */
  binds: readonly Matrix[];
}

/** Where some joints are put, each relative to its parent. No slider moves them from there. */
export type JointOffsets = ReadonlyMap<string, Vector>;

/** The rigged meshes of one model file. */
export interface RiggedModel {
  meshes: RiggedMesh[];
  /** They count only if the model is uploaded with "Include joint positions". */
  offsets: JointOffsets;
}

/** How a mesh's joint hangs on the skeleton. */
export interface Anchor {
  /** An index into the avatar's joints. */
  joint: number;
  /** The place of an attachment point on that joint, or `null` for the joint itself. */
  attachment: Vector | null;
  rotation: Matrix;
}

/** The attachment points, in the form of joints without a parent. */
export function attachmentJoints(): JointDefinition[] {
  return ATTACHMENT_POINTS.map(([name, , position, rotation]) => {
    return { name, kind: "extended", parent: -1, position, scale: [1, 1, 1], pivot: position, rotation };
  });
}

const anchorCache = new WeakMap<Avatar, Map<string, Anchor>>();

function listAnchors({ joints }: Avatar): Map<string, Anchor> {
  const anchors = new Map<string, Anchor>(
    joints.map(({ name, rotation }, joint) => [name, { joint, attachment: null, rotation: eulerRotation(rotation) }]),
  );
  for (const [name, bone, attachment, [x, y, z]] of ATTACHMENT_POINTS) {
    // Unlike a collision volume, an attachment point is turned about z first.
    const rotation = multiply(eulerRotation([x, 0, 0]), eulerRotation([0, y, 0]), eulerRotation([0, 0, z]));
    // The root and the screen are no bones, and the pelvis stands in for them.
    anchors.set(name, { joint: anchors.get(bone)?.joint ?? 0, attachment, rotation });
  }
  return anchors;
}

export function anchorOf(name: string, avatar: Avatar): Anchor {
  const anchors = anchorCache.get(avatar) ?? listAnchors(avatar);
  anchorCache.set(avatar, anchors);
  return anchors.get(name) ?? { joint: 0, attachment: null, rotation: translation([0, 0, 0]) };
}
