// An animation between its keys, as a viewer plays it (RotationCurve and PositionCurve in llkeyframemotion.cpp).
import type { Animation, Key } from "./animation.ts";
import { blendRotations, mixVectors, type Quaternion, type Vector } from "./rotation.ts";
import { findJoint } from "./skeleton.ts";

/** A joint at one time. What the animation does not set is `null`. */
export interface JointPose {
  rotation: Quaternion | null;
  position: Vector | null;
}

/** The joints by the viewer's own names. Those that it does not know are left out. */
export type Pose = Map<string, JointPose>;

/** Of two keys at one time, the later one wins. */
function inOrder<Value>(keys: Key<Value>[]): Key<Value>[] {
  return [...new Map(keys.map((key) => [key.time, key])).values()].sort((a, b) => a.time - b.time);
}

/** The first and the last key hold outside their range. */
function valueAt<Value>(
  keys: Key<Value>[],
  time: number,
  blend: (a: Value, b: Value, t: number) => Value,
): Value | null {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((keys[middle]?.time ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  const [before, after] = [keys[low - 1], keys[low]];
  if (!before || !after) return (before ?? after)?.value ?? null;
  return blend(before.value, after.value, (time - before.time) / (after.time - before.time));
}

/** Gives the function that samples an animation at a time in seconds. It leaves out constraints and easing. */
export function poseSampler({ tracks }: Pick<Animation, "tracks">): (time: number) => Pose {
  const curves = tracks.flatMap(({ name, rotations, positions }) => {
    const joint = findJoint(name);
    return joint ? { name: joint.name, rotations: inOrder(rotations), positions: inOrder(positions) } : [];
  });
  return (time) => {
    const pose: Pose = new Map();
    for (const { name, rotations, positions } of curves) {
      const earlier = pose.get(name);
      const rotation = earlier?.rotation ?? valueAt(rotations, time, blendRotations);
      pose.set(name, { rotation, position: earlier?.position ?? valueAt(positions, time, mixVectors) });
    }
    return pose;
  };
}

/** Where an animation stands after it has played so long. A loop plays from 0 once, and then from its start. */
export function timeAfter({ duration, loop, loopIn, loopOut }: Animation, elapsed: number): number {
  if (!loop || elapsed <= loopOut) return Math.min(elapsed, duration);
  return loopOut > loopIn ? loopIn + ((elapsed - loopOut) % (loopOut - loopIn)) : loopOut;
}
