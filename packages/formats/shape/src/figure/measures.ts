import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import { heightFor, shoesFor } from "../maths/height.ts";
import { weightsOf } from "../maths/weights.ts";
import { round } from "../numbers.ts";
import type { Shape } from "../shape.ts";
import { shapeBodyPart } from "./body.ts";
import type { Character } from "./character.ts";
import { type PlacedJoint, SOLE, skeletonFor } from "./geometry.ts";

/** The proportions of a shape, without its shoes. Lengths are in metres. */
export interface Measures {
  /** The height that Firestorm shows, less the shoes. */
  barefoot: number;
  /** From the sole to the crown, as a tape would measure it. */
  stature: number;
  /** From the chin to the crown. */
  headHeight: number;
  /** `stature` over `headHeight`. */
  headsTall: number;
  /** From fingertip to fingertip, with the arms out. */
  armSpan: number;
  /** The height of the hip joints, as a share of `stature`. */
  legShare: number;
  /** From one shoulder joint to the other. */
  shoulderWidth: number;
  /** Where the crown, chin and fingertips were found: on the system `body`, or estimated from the `skeleton`. */
  measuredOn: "body" | "skeleton";
}

type Landmarks = Record<"crown" | "chin" | "fingertip", number>;
const NOWHERE: PlacedJoint = { position: [0, 0, 0], scale: [1, 1, 1], pivot: [0, 0, 0] };

/** How far the crown and the chin of the system head lie above its joint, and what each param adds to that. */
const HEAD = { crown: 0.1899, chin: -0.0473 };
const HEAD_CHANGES: [id: number, crown: number, chin: number][] = [
  [20185, 0, -0.0139], // Deep_Chin
  [20007, 0, 0.0074], // Weak_Chin
  [20008, 0, -0.0037], // Double_Chin
  [187, 0.0167, -0.0156], // Squash_Stretch_Head
  [189, -0.0057, 0.0064], // Round_Head
  [633, 0, -0.0077], // Fat_Head
  [40, 0, -0.0038], // Male_Head
];

function estimate(joint: (name: string) => PlacedJoint, weights: Map<number, number>): Landmarks {
  const [head, wrist] = [joint("mHead"), joint("mWristLeft")];
  const level = (start: number, column: 1 | 2): number =>
    head.position[2] +
    head.scale[2] * HEAD_CHANGES.reduce((sum, row) => sum + (weights.get(row[0]) ?? 0) * row[column], start);
  // The hand's length is a least-squares line through real shapes.
  const fingertip = wrist.position[1] + 0.2355 * wrist.scale[1] - 0.0086;
  return { crown: level(HEAD.crown, 1), chin: level(HEAD.chin, 2), fingertip };
}

/** The head's mesh takes in the neck, which lies lower than the chin. This far forward there is only the face. */
const FACE_FROM = 0.07;

function landmarksOf(character: Character, weights: Map<number, number>, joints: PlacedJoint[]): Landmarks {
  const found = { crown: 0, chin: Number.POSITIVE_INFINITY, fingertip: 0 };
  for (const part of character.parts) {
    if (part.name !== "head" && part.name !== "upper_body") continue;
    const { positions } = shapeBodyPart(part, weights, joints, character.avatar);
    for (let at = 0; at < positions.length; at += 3) {
      const [left, up] = [positions[at] ?? 0, positions[at + 1] ?? 0];
      found.crown = Math.max(found.crown, up);
      found.fingertip = Math.max(found.fingertip, left);
      if (part.name === "head" && (part.mesh.positions[at] ?? 0) > FACE_FROM) found.chin = Math.min(found.chin, up);
    }
  }
  return found;
}

/** As `measureShape`, unrounded, and with the length of the neck. */
export function measureExactly(shape: Shape, model: Character | Avatar): Measures & { neck: number } {
  const avatar = "avatar" in model ? model.avatar : model;
  const weights = weightsOf(shape, avatar);
  const { local, placed } = skeletonFor(weights, avatar);
  const joint = (wanted: string): PlacedJoint => placed[local.findIndex(({ name }) => name === wanted)] ?? NOWHERE;
  const body = "parts" in model ? landmarksOf(model, weights, placed) : null;
  const isMeasured = body !== null && Number.isFinite(body.chin);
  const { crown, chin, fingertip } = isMeasured ? body : estimate(joint, weights);
  const shoes = shoesFor(local, avatar);
  const sole = joint("mFootLeft").position[2] - SOLE + shoes;
  return {
    barefoot: heightFor(local).firestorm - shoes,
    stature: crown - sole,
    headHeight: crown - chin,
    headsTall: (crown - sole) / (crown - chin),
    armSpan: 2 * fingertip,
    legShare: (joint("mHipLeft").position[2] - sole) / (crown - sole),
    shoulderWidth: 2 * joint("mShoulderLeft").position[1],
    measuredOn: isMeasured ? "body" : "skeleton",
    neck: joint("mHead").position[2] - joint("mNeck").position[2],
  };
}

/**
 * The proportions of a shape. With a `Character` they are measured on the system body, and else from the skeleton.
 *
 * @example
 * const { headsTall, armSpan } = measureShape(shape, character);
 */
export function measureShape(shape: Shape, model: Character | Avatar = standardAvatar()): Measures {
  const exact = measureExactly(shape, model);
  return {
    barefoot: round(exact.barefoot, 4),
    stature: round(exact.stature, 3),
    headHeight: round(exact.headHeight, 3),
    headsTall: round(exact.headsTall, 2),
    armSpan: round(exact.armSpan, 3),
    legShare: round(exact.legShare, 3),
    shoulderWidth: round(exact.shoulderWidth, 3),
    measuredOn: exact.measuredOn,
  };
}
