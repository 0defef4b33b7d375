import type { RotationOrder, Vector } from "../rotation.ts";

/** A joint of a BVH file. Y points up, Z forward and X to the left, and lengths are in inches. */
export interface BvhJoint {
  name: string;
  /** The line that names it, from 1. */
  line: number;
  /** An index into the same list, or -1. Parents come first. */
  parent: number;
  /** Its place on its parent at rest. A viewer ignores it. */
  offset: Vector;
  /** The place of its `End Site`, if it has one. */
  end: Vector | null;
  /** The number of channels that it states. With 6, a viewer reads a position. */
  channels: number;
  /** Whether its channels are what a viewer takes them for: X, Y and Z position if there are six, and then rotations. */
  hasUsualChannels: boolean;
  order: RotationOrder;
  /** X, Y and Z for each frame. They are 0 where it has no position. */
  positions: Float32Array;
  /** The degrees about X, Y and Z for each frame. */
  angles: Float32Array;
}

export interface Bvh {
  joints: BvhJoint[];
  frames: number;
  /** In seconds. */
  frameTime: number;
  /** How many lines of numbers follow the frames that it states. A viewer ignores them. */
  extraFrames: number;
  /** The first line with `nan` or `inf` for a number. */
  notFiniteLine: number | null;
}

export function vectorAt(values: Float32Array, frame: number): Vector {
  return [values[3 * frame] ?? 0, values[3 * frame + 1] ?? 0, values[3 * frame + 2] ?? 0];
}
