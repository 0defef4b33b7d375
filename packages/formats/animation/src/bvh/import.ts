// Turns a BVH file into an animation, as the viewer does (applyTranslations and serialize in llbvhloader.cpp).
import { type Animation, type Key, MAX_TRAVEL, type Track } from "../animation.ts";
import { fromAngles, IDENTITY, inverse, multiply, type Quaternion, rotate, type Vector } from "../rotation.ts";
import { jointAliases, PELVIS } from "../skeleton.ts";
import { type Bvh, type BvhJoint, vectorAt } from "./bvh.ts";
import { hasMotion, positionFrames, rotationFrames } from "./thin.ts";

const METRES_AN_INCH = Math.fround(0.02540005);
/** The turn that takes X to Y, Y to Z and Z to X. */
const BVH_TO_VIEWER: Quaternion = [0.5, 0.5, 0.5, 0.5];
const DEFAULT_PRIORITY = 2;
const DEFAULT_EASE = 0.3;

/** What the viewer's upload dialog asks for. */
export type ImportSettings = Partial<
  Pick<Animation, "priority" | "loop" | "loopIn" | "loopOut" | "easeIn" | "easeOut" | "handPose" | "expression">
>;

export interface ImportedBvh {
  animation: Animation;
  /** The joint of each track. */
  moving: BvhJoint[];
  /** The joints that are left out, because no frame differs from the first. */
  still: BvhJoint[];
  /** The joints that go further than an animation can hold, and are stopped there. */
  tooFar: BvhJoint[];
}

export function rotationsOf({ angles, order }: BvhJoint): Quaternion[] {
  return Array.from({ length: angles.length / 3 }, (_, frame) => fromAngles(vectorAt(angles, frame), order));
}

function levelsBelowEach(joints: readonly BvhJoint[]): number[] {
  const levels = joints.map(() => 0);
  for (const [index, { parent }] of [...joints.entries()].reverse()) {
    if (parent >= 0) levels[parent] = Math.max(levels[parent] ?? 0, (levels[index] ?? 0) + 1);
  }
  return levels;
}

/** It gives `null` for a joint that never moves. */
function trackOf(
  joint: BvhJoint,
  levelsBelow: number,
  { frames, frameTime }: Bvh,
  priority: number | undefined,
): Track | null {
  const rotations = rotationsOf(joint);
  const positions = Array.from({ length: frames }, (_, frame) => vectorAt(joint.positions, frame));
  if (!hasMotion(rotations, positions)) return null;

  // A name outside the table of aliases gets neither the viewer's axes nor its usual priority, and always a position.
  const alias = jointAliases().get(joint.name);
  const toViewerAxes = alias ? BVH_TO_VIEWER : IDENTITY;
  // Only the pelvis is measured from the first frame.
  const undoFirst = alias === PELVIS ? inverse(rotations[0] ?? IDENTITY) : IDENTITY;
  const origin = alias === PELVIS ? vectorAt(joint.positions, 0) : ([0, 0, 0] as const);
  const keyAt = <Value>(frame: number, value: Value): Key<Value> => ({
    time: Math.fround(Math.max(frame - 1, 0) * frameTime),
    value,
  });

  const rotationKey = (frame: number): Key<Quaternion> => {
    const inOwnAxes = multiply(rotations[frame] ?? IDENTITY, inverse(toViewerAxes));
    return keyAt(frame, multiply(toViewerAxes, multiply(undoFirst, inOwnAxes)));
  };
  const positionKey = (frame: number): Key<Vector> => {
    const [x, y, z] = vectorAt(joint.positions, frame);
    const inches = rotate(
      rotate([x - origin[0], y - origin[1], z - origin[2]].map(Math.fround) as Vector, undoFirst),
      toViewerAxes,
    );
    return keyAt(frame, inches.map((each) => Math.fround(each * METRES_AN_INCH)) as Vector);
  };
  return {
    name: alias ?? joint.name,
    priority: priority ?? (alias ? DEFAULT_PRIORITY : 0),
    rotations: rotationFrames(rotations, levelsBelow).map(rotationKey),
    positions: alias && joint.channels === 3 ? [] : positionFrames(positions).map(positionKey),
  };
}

/** Neither the reference frame nor the time after the last frame is played. */
export function durationOf({ frames, frameTime }: Bvh): number {
  return Math.fround(Math.max(frames - 2, 1) * frameTime);
}

export function importBvh(bvh: Bvh, settings: ImportSettings = {}): ImportedBvh {
  const duration = durationOf(bvh);
  const {
    priority = DEFAULT_PRIORITY,
    loop = false,
    loopIn = 0,
    loopOut = duration,
    handPose = 1,
    expression = "",
  } = settings;
  const { easeIn = DEFAULT_EASE, easeOut = DEFAULT_EASE } = settings;
  const easeScale = !loop && duration > 0 ? Math.min(1, duration / (easeIn + easeOut)) : 1;
  const timing = { duration, loop, loopIn, loopOut, easeIn: easeIn * easeScale, easeOut: easeOut * easeScale };
  const animation: Animation = {
    priority,
    ...timing,
    handPose,
    expression,
    tracks: [],
    constraints: [],
    statedConstraints: 0,
  };

  const imported: ImportedBvh = { animation, moving: [], still: [], tooFar: [] };
  const levels = levelsBelowEach(bvh.joints);
  for (const [index, joint] of bvh.joints.entries()) {
    const track = trackOf(joint, levels[index] ?? 0, bvh, settings.priority);
    imported[track ? "moving" : "still"].push(joint);
    if (!track) continue;
    animation.tracks.push(track);
    if (track.positions.some(({ value }) => value.some((metres) => Math.abs(metres) > MAX_TRAVEL)))
      imported.tooFar.push(joint);
  }
  return imported;
}
