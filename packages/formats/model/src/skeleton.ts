// The names that a rig may use, from avatar_skeleton.xml and avatar_lad.xml.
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

/** The names that Poser gives the first bones. Every bone also answers to its name after `avatar_`. */
const ALIASES = {
  hip: "mPelvis",
  abdomen: "mTorso",
  chest: "mChest",
  neck: "mNeck",
  head: "mHead",
  figureHair: "mSkull",
  lCollar: "mCollarLeft",
  lShldr: "mShoulderLeft",
  lForeArm: "mElbowLeft",
  lHand: "mWristLeft",
  rCollar: "mCollarRight",
  rShldr: "mShoulderRight",
  rForeArm: "mElbowRight",
  rHand: "mWristRight",
  lThigh: "mHipLeft",
  lShin: "mKneeLeft",
  lFoot: "mAnkleLeft",
  rThigh: "mHipRight",
  rShin: "mKneeRight",
  rFoot: "mAnkleRight",
};

const ATTACHMENT_POINTS = `Chest, Skull, Left Shoulder, Right Shoulder, Left Hand, Right Hand, Left Foot, Right Foot,
  Spine, Pelvis, Mouth, Chin, Left Ear, Right Ear, Left Eyeball, Right Eyeball, Nose, R Upper Arm, R Forearm,
  L Upper Arm, L Forearm, Right Hip, R Upper Leg, R Lower Leg, Left Hip, L Upper Leg, L Lower Leg, Stomach, Left Pec,
  Right Pec, Center 2, Top Right, Top, Top Left, Center, Bottom Left, Bottom, Bottom Right, Neck, Avatar Center,
  Left Ring Finger, Right Ring Finger, Tail Base, Tail Tip, Left Wing, Right Wing, Jaw, Alt Left Ear, Alt Right Ear,
  Alt Left Eye, Alt Right Eye, Tongue, Groin, Left Hind Foot, Right Hind Foot`;

/** The viewer's own name for each name that it accepts. */
export function jointNames(skeleton: Skeleton): Map<string, string> {
  const names = new Map(Object.entries(ALIASES));
  for (const { name, kind } of skeleton) {
    names.set(name, name);
    if (kind !== "volume") names.set(`avatar_${name}`, name);
  }
  for (const name of ATTACHMENT_POINTS.split(/,\s+/)) names.set(name, name).set(name.replaceAll(" ", "_"), name);
  return names;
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
