import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import { parseDecimal, round } from "../numbers.ts";
import type { Shape } from "../shape.ts";
import { computeJoints, type Joint } from "./joints.ts";

/** An avatar's height in metres, by the two measures in use. Shoes count, and hover does not. */
export interface Height {
  /** As the official viewer shows it. It falls short of the top of the head. */
  body: number;
  /** As Firestorm shows it, which is close to what a tape would measure. */
  firestorm: number;
}

const FIRESTORM_ALLOWANCE = 0.195;
const INCH = 0.0254;

/** The terms of the viewer's sum. The hip's sign is a slip of the viewer's, which content has come to rely on. */
const TERMS: [factor: number, joint: string, parent: string][] = [
  [1, "mHipLeft", "mPelvis"],
  [-1, "mKneeLeft", "mHipLeft"],
  [-1, "mAnkleLeft", "mKneeLeft"],
  [-1, "mFootLeft", "mAnkleLeft"],
  [Math.SQRT2, "mSkull", "mHead"],
  [1, "mHead", "mNeck"],
  [1, "mNeck", "mChest"],
  [1, "mChest", "mTorso"],
  [1, "mTorso", "mPelvis"],
];

export function heightFor(joints: readonly Joint[]): Height {
  const find = (name: string): Joint | undefined => joints.find((joint) => joint.name === name);
  let body = 0;
  for (const [factor, joint, parent] of TERMS)
    body += factor * (find(joint)?.position[2] ?? 0) * (find(parent)?.scale[2] ?? 0);
  return { body: round(body, 4), firestorm: round(body + FIRESTORM_ALLOWANCE, 4) };
}

/** How much of the height is heels and platforms. They lower the foot joint, which nothing else moves. */
export function shoesFor(joints: readonly Joint[], avatar: Avatar): number {
  const isFoot = ({ name }: Joint): boolean => name === "mFootLeft";
  const drop = (avatar.joints.find(isFoot)?.position[2] ?? 0) - (joints.find(isFoot)?.position[2] ?? 0);
  return round(drop * (joints.find(({ name }) => name === "mAnkleLeft")?.scale[2] ?? 1), 4);
}

/**
 * The height that a shape's sliders give, to a tenth of a millimetre.
 *
 * @example
 * const { firestorm } = computeHeight(shape); // in metres
 */
export function computeHeight(shape: Shape, avatar: Avatar = standardAvatar()): Height {
  return heightFor(computeJoints(shape, avatar));
}

/** A height in both units: "1.751 m (5 ft 8.9 in)". */
export function formatHeight(metres: number): string {
  const tenths = Math.round((metres / INCH) * 10);
  return `${round(metres, 3).toFixed(3)} m (${Math.floor(tenths / 120)} ft ${((tenths % 120) / 10).toFixed(1)} in)`;
}

const AMOUNT = "(\\d+(?:[.,]\\d+)?)";
const INCHES = `(?:in|inch|inches|"|”|″|'')`;
const METRIC = new RegExp(`^${AMOUNT}(m|met(?:er|re)s?|cm|centimet(?:er|re)s?)?$`);
const IMPERIAL = new RegExp(`^(?:${AMOUNT}(?:ft|feet|foot|['’′])(?:${AMOUNT}${INCHES}?)?|${AMOUNT}${INCHES})$`);

/**
 * Reads `1.85m`, `1m85`, `185cm`, `6ft1`, `6'1"` or `73in` as metres. A bare number is metres below 3, and centimetres
 * above 100, where it cannot be a slider position or inches. Anything else gives `null`.
 */
export function parseHeight(text: string): number | null {
  const typed = text
    .toLowerCase()
    .replace(/\s+|\band\b|\btall\b|\.$/g, "")
    .replace(/^(\d)m(\d\d)$/, "$1.$2m");
  const amount = (digits = ""): number => parseDecimal(digits) ?? 0;
  const [metric, digits, unit] = METRIC.exec(typed) ?? [];
  const length = amount(digits);
  if (unit) return unit.startsWith("c") ? length / 100 : length;
  if (metric) return length < 3 ? length : length > 100 && length < 300 ? length / 100 : null;
  const [imperial, feet, rest, inches] = IMPERIAL.exec(typed) ?? [];
  return imperial && amount(rest) < 12 ? (amount(feet) * 12 + amount(rest ?? inches)) * INCH : null;
}
