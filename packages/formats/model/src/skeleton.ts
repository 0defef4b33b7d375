// What the loaders need to know of the skeleton in avatar_skeleton.xml.
import { findJoint } from "@gridlens/animation/skeleton/internal";
import type { Skin, Vector } from "./model.ts";

/** A bone or a collision volume at rest. The joints of `standardAvatar()` in `@gridlens/shape` have this form. */
export interface SkeletonJoint {
  name: string;
  kind: "base" | "extended" | "volume";
  /** An index into the same list, or -1. Parents come first. */
  parent: number;
  position: Vector;
  scale: Vector;
  rotation: Vector;
}

export type Skeleton = readonly SkeletonJoint[];

/** The most joints that one mesh may list. */
export const MAX_JOINTS = 110;

/** The viewer's own name for a bone, one of its aliases, a collision volume or an attachment point. */
export function viewerName(name: string | undefined): string | undefined {
  return findJoint(name ?? "")?.name;
}

/** The first pattern that fits a bone's name gives its group. */
const GROUPS = Object.entries({
  Torso: /^m(Pelvis|Torso|Chest|Neck|Head)$/,
  Spine: /^mSpine/,
  Extra: /^m(Skull|Eye|Foot|Toe)/,
  Eyes: /^mFaceEye(brow|Lid)/,
  Ears: /^mFaceEar/,
  Mouth: /^mFace(Jaw$|Chin|Teeth|Tongue)/,
  Lips: /^mFaceLip/,
  Nose: /^mFaceNose(Base|Bridge)/,
  Face: /^mFace/,
  Arms: /^m(Collar|Shoulder|Elbow|Wrist)/,
  Hand: /^mHand/,
  Wing: /^mWing/,
  Legs: /^m(Hip|Knee|Ankle)/,
  Tail: /^mTail/,
  Groin: /^mGroin/,
  Limb: /^mHindLimb/,
  Collision: /^[A-Z_]+$/,
});

/** The part of the body that the viewer counts a joint to. An attachment point has none. */
export function groupOf(joint: string): string {
  return GROUPS.find(([, pattern]) => pattern.test(joint))?.[0] ?? "";
}

/** A joint counts as moved when it lies further than this from its usual place, in metres. */
const OFFSET_THRESHOLD = 0.0001;

export interface JointOffset {
  joint: string;
  /** Relative to its parent. */
  position: Vector;
  /** From its usual place, in metres. */
  distance: number;
}

/** The bones and collision volumes that "Include joint positions" would move. */
export function jointOffsets({ joints, jointPositions }: Skin, skeleton: Skeleton): JointOffset[] {
  const usual = new Map(skeleton.map(({ name, position }) => [name, position]));
  return joints.flatMap((joint, index) => {
    const [from, position] = [usual.get(joint), jointPositions[index]];
    if (!from || !position) return [];
    const distance = Math.hypot(position[0] - from[0], position[1] - from[1], position[2] - from[2]);
    return distance > OFFSET_THRESHOLD ? [{ joint, position, distance }] : [];
  });
}
