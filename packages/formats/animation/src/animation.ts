// An animation as the grid stores it (llkeyframemotion.cpp). X points forward, Y to the left and Z up.
import type { Quaternion, Vector } from "./rotation.ts";

export interface Key<Value> {
  /** In seconds. */
  time: number;
  value: Value;
}

/** The keys of one joint. */
export interface Track {
  /** As the file spells it, which may be an alias. */
  name: string;
  /** `USE_ANIMATION_PRIORITY`, or its own. */
  priority: number;
  /** The whole rotation from the joint's parent. */
  rotations: Key<Quaternion>[];
  /** In metres. A position replaces the joint's offset from its parent, but moves the pelvis from where it stands. */
  positions: Key<Vector>[];
}

/** Holds a part of the body to another, or to the ground, while the animation plays. */
export interface Constraint {
  /** How many joints above the source's bone may bend. */
  chainLength: number;
  /** 0 for a point and 1 for a plane. */
  type: number;
  /** A collision volume. */
  source: string;
  /** A collision volume, or `GROUND`. */
  target: string;
  /** Its offsets, its direction and its ease times. */
  numbers: number[];
}

/** Times are in seconds. */
export interface Animation {
  priority: number;
  duration: number;
  /** The facial expression that plays with it, or an empty text. */
  expression: string;
  loop: boolean;
  loopIn: number;
  loopOut: number;
  easeIn: number;
  easeOut: number;
  /** An index into `HAND_POSES`. */
  handPose: number;
  tracks: Track[];
  /** It is empty where `statedConstraints` is out of range, since a viewer then reads none. */
  constraints: Constraint[];
  statedConstraints: number;
}

export const USE_ANIMATION_PRIORITY = -1;
export const MAX_PRIORITY = 6;
export const MAX_SECONDS = 60;
export const MAX_TRACKS = 216;
export const MAX_CONSTRAINTS = 10;
/** How far a joint can move along each axis, in metres. */
export const MAX_TRAVEL = 5;

/** The priority at which a joint plays. */
export function playedPriority({ priority }: Animation, track: Track): number {
  return track.priority === USE_ANIMATION_PRIORITY ? Math.min(priority, MAX_PRIORITY) : track.priority;
}

/** In the order of their numbers (llhandmotion.h). */
export const HAND_POSES = [
  "spread",
  "relaxed",
  "point",
  "fist",
  "relaxed-left",
  "point-left",
  "fist-left",
  "relaxed-right",
  "point-right",
  "fist-right",
  "salute-right",
  "typing",
  "peace-right",
  "palm-right",
] as const;
export type HandPose = (typeof HAND_POSES)[number];

/** The facial expressions that the viewer's upload dialog offers. A file has each after `express_`. */
export const EXPRESSIONS = [
  "afraid",
  "anger",
  "bored",
  "cry",
  "disdain",
  "embarrased",
  "frown",
  "kiss",
  "laugh",
  "open_mouth",
  "repulsed",
  "sad",
  "shrug",
  "smile",
  "surprise",
  "tongue_out",
  "toothsmile",
  "wink",
  "worry",
] as const;
export type Expression = (typeof EXPRESSIONS)[number];
