// Which frames of a joint become keys (optimize in llbvhloader.cpp). Frame 0 is only a reference, unless it is alone.
import { distance, mixRotations, mixVectors, type Quaternion, rotate, type Vector } from "../rotation.ts";

const f = Math.fround;

/** A joint is left out unless it gets further than this from frame 0: in inches, and as `turnBetween` measures. */
const MOTION = f(0.001);
/** A frame is dropped if it is nearer than this to the blend of its neighbours. */
const KEY_INCHES = f(0.03);
const KEY_TURN = f(0.01);

/** The viewer's measure: how far apart two rotations send the ends of the X and Y axes. */
function turnBetween(a: Quaternion, b: Quaternion): number {
  return f(distance(rotate([1, 0, 0], a), rotate([1, 0, 0], b)) + distance(rotate([0, 1, 0], a), rotate([0, 1, 0], b)));
}

/** Whether a joint moves. The viewer's loop never looks at the position of frame 2, nor at the last rotation of many. */
export function hasMotion(rotations: Quaternion[], positions: Vector[]): boolean {
  const [[restRotation], [restPosition]] = [rotations, positions];
  if (!restRotation || !restPosition) return false;
  return (
    rotations.length === 1 ||
    rotations.slice(1, Math.max(2, rotations.length - 1)).some((each) => turnBetween(restRotation, each) > MOTION) ||
    positions.some((each, frame) => frame !== 2 && distance(restPosition, each) > MOTION)
  );
}

function withEnds(kept: Set<number>, frames: number): number[] {
  return [...kept.add(Math.min(1, frames - 1)).add(frames - 1)].sort((a, b) => a - b);
}

export function positionFrames(positions: Vector[]): number[] {
  const at = (frame: number): Vector => positions[frame] as Vector;
  const kept = new Set<number>();
  let good = 1;
  for (let next = 3; next < positions.length; next++) {
    if (distance(mixVectors(at(next), at(good), f(1 / (next - good))), at(next - 1)) < KEY_INCHES) continue;
    good = next - 1;
    kept.add(good);
  }
  return withEnds(kept, positions.length);
}

/** `levelsBelow` is the length of the longest chain of joints under this one. A long chain makes a small turn matter. */
export function rotationFrames(rotations: Quaternion[], levelsBelow: number): number[] {
  const at = (frame: number): Quaternion => rotations[frame] as Quaternion;
  const threshold = f(KEY_TURN / Math.max(f(levelsBelow * f(0.33)), 1));
  const kept = new Set<number>();
  let good = 1;
  let worst = { error: 0, frame: 1 };
  for (let next = 3; next < rotations.length; next++) {
    const error = turnBetween(mixRotations(at(next), at(good), f(1 / (next - good))), at(next - 1));
    if (error >= threshold || (next === rotations.length - 1 && next - good > 2)) {
      good = next - 1;
      // The frame after the one that strayed most since the last key comes back too.
      kept.add(good).add(worst.frame);
      worst = { error: 0, frame: 1 };
    } else if (error > worst.error) worst = { error, frame: next };
  }
  return withEnds(kept, rotations.length);
}
