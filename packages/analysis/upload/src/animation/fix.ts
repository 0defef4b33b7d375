import {
  aliasInOtherCase,
  type Bvh,
  findJoint,
  foldJoints,
  importBvh,
  jointAliases,
  PELVIS,
  withReferenceFrame,
  writeBvh,
} from "@gridlens/animation/internal";
import { listNames } from "../wording.ts";
import { type AnimationCheck, checkAnimation, checkBvh } from "./check.ts";

export interface FixedAnimation {
  /** A BVH file. */
  file: Uint8Array;
  changes: string[];
  check: AnimationCheck;
}

/** Corrects the capitals of the bones' names, and names the root of what is otherwise the avatar's skeleton. */
function withKnownNames(bvh: Bvh, changes: string[]): Bvh {
  const taken = new Set(bvh.joints.map(({ name }) => jointAliases().get(name)));
  const renamed: string[] = [];
  const joints = bvh.joints.map((joint, index) => {
    if (jointAliases().has(joint.name) || findJoint(joint.name)?.kind === "volume") return joint;
    const name = aliasInOtherCase(joint.name) ?? (index === 0 && !taken.has(PELVIS) ? "hip" : null);
    if (name === null || taken.has(jointAliases().get(name))) return joint;
    renamed.push(`${joint.name} to ${name}`);
    return { ...joint, name };
  });
  if (renamed.length > 0) changes.push(`renamed ${listNames(renamed)}`);
  return { ...bvh, joints };
}

function withoutUnknownJoints(bvh: Bvh, changes: string[]): Bvh {
  const moving = importBvh(bvh).moving.filter(({ name, parent }) => parent >= 0 && !findJoint(name));
  if (moving.length === 0) return bvh;
  // A still stranger below a moving one would start to move once it took on that one's rotation, so it goes too.
  const unknown = new Set(moving);
  for (const joint of bvh.joints) {
    const parent = bvh.joints[joint.parent];
    if (parent && unknown.has(parent) && !findJoint(joint.name)) unknown.add(joint);
  }
  const folded = foldJoints(bvh, unknown);
  const leadsToBone = new Set<number>();
  for (const [index, { name, parent }] of [...bvh.joints.entries()].reverse()) {
    if (findJoint(name) || leadsToBone.has(index)) leadsToBone.add(parent);
  }
  const [inner, tips] = [true, false].map((wanted) =>
    moving.filter((joint) => leadsToBone.has(bvh.joints.indexOf(joint)) === wanted).map(({ name }) => name),
  ) as [string[], string[]];
  if (inner.length > 0) changes.push(`folded ${listNames(inner)} into the joints below`);
  // The turn of a finger must not become that of its hand, unless it is all the motion that there is.
  const isAllMotion = importBvh(folded).moving.length === 0;
  if (tips.length > 0)
    changes.push(isAllMotion ? `folded ${listNames(tips)} into the joint above` : `left out ${listNames(tips)}`);
  return isAllMotion ? foldJoints(bvh, unknown, true) : folded;
}

/** A BVH file that a viewer takes. It gives `null` where there is nothing to fix, or no way to, and for a `.anim` file. */
export function fixAnimation({ bvh: original, findings }: AnimationCheck): FixedAnimation | null {
  const has = (...codes: string[]): boolean => findings.some(({ code }) => codes.includes(code));
  // Writing these again would pass off a guess as the animator's numbers.
  if (!original || has("other-skeleton", "no-joints", "unusual-channels", "not-a-number")) return null;
  const changes = has("bvh-layout", "extension") ? ["saved in the layout that the viewer reads"] : [];
  let bvh = has("bvh-root", "unknown-joint", "wrong-axes") ? withKnownNames(original, changes) : original;
  if (has("no-motion", "pose-lost")) {
    const longer = withReferenceFrame(bvh);
    // A file that is at rest throughout has no pose to show, and one more frame can make a long one too long.
    const refusals = checkBvh(longer).findings.filter(({ code }) => code === "no-motion" || code === "too-long");
    if (refusals.length === 0) {
      bvh = longer;
      changes.push("added a reference frame at rest");
    }
  }
  bvh = withoutUnknownJoints(bvh, changes);
  if (changes.length === 0) return null;
  const file = writeBvh(bvh);
  return { file, changes, check: checkAnimation(file, "fixed.bvh") };
}
