// What there is to say about a BVH file, beyond the animation that it becomes.
import {
  aliasInOtherCase,
  type Bvh,
  type BvhJoint,
  degreesBetween,
  findJoint,
  fromAngles,
  IDENTITY,
  type ImportedBvh,
  jointAliases,
  PELVIS,
  type Quaternion,
  vectorAt,
} from "@gridlens/animation/internal";
import { countOf } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { listNames } from "../wording.ts";
import { finding } from "./findings.ts";
import { unknownJointFindings } from "./rules.ts";

/** A joint that is turned by more than this is posed. Animators use smaller turns only to have a joint kept. */
const POSED_DEGREES = 5;

const namesOf = (joints: BvhJoint[]): string[] => joints.map(({ name }) => name);
const placeOf = ([first]: BvhJoint[]): string | null => (first ? `line ${first.line}` : null);

function rotationAt({ angles, order }: BvhJoint, frame: number): Quaternion {
  return fromAngles(vectorAt(angles, frame), order);
}

function isPelvis(name: string | null): boolean {
  return jointAliases().get(name ?? "") === PELVIS;
}

/** Whether the joints have the names of another skeleton, as opposed to the avatar's with a few strangers among them. */
export function isOtherSkeleton({ joints }: Bvh): boolean {
  const [root, ...others] = namesOf(joints);
  const known = others.filter((name) => aliasInOtherCase(name) !== null || findJoint(name)?.kind === "volume").length;
  const isRootKnown = isPelvis(aliasInOtherCase(root ?? PELVIS));
  // Most skeletons have a head, a neck and a chest, so those three prove nothing.
  return known <= 3 && others.length - known >= (isRootKnown ? 8 : 1);
}

function nameFindings(bvh: Bvh, { moving }: ImportedBvh): Finding[] {
  const [root] = bvh.joints;
  const findings: Finding[] = [];
  const isForeign = isOtherSkeleton(bvh);
  if (root && !isPelvis(root.name)) {
    const rule = `its root joint is ${root.name}, and the viewer takes only hip or mPelvis`;
    const where = placeOf([root]);
    if (isForeign)
      return [
        finding("other-skeleton", `${rule}: it was made for another skeleton, as a motion capture usually is`, {
          where,
        }),
      ];
    findings.push(finding("bvh-root", rule, { where }));
  }
  const unknown = moving.filter((joint) => joint !== root && !findJoint(joint.name));
  if (isForeign && unknown.length > 0) {
    const message = `it was made for another skeleton: the viewer does not know ${listNames(namesOf(unknown))}`;
    return [finding("other-skeleton", message, { where: placeOf(unknown) })];
  }
  return [...findings, ...unknownJointFindings(namesOf(unknown), placeOf(unknown))];
}

function motionFindings({ frames, joints }: Bvh, { moving, still }: ImportedBvh): Finding[] {
  if (joints.length === 0 || frames === 0)
    return [finding("no-joints", `it has no ${frames === 0 ? "frames" : "joints"}`)];
  if (moving.length === 0)
    return [finding("no-motion", "no joint differs from the first frame, so the viewer finds nothing to play")];
  if (still.length === 0) return [];
  const findings = [
    finding(
      "still-joints",
      `the viewer drops ${countOf(still.length, "joint")} for never moving: ${listNames(namesOf(still))}`,
    ),
  ];
  const posed = still.filter(
    (joint) => findJoint(joint.name) && degreesBetween(IDENTITY, rotationAt(joint, 0)) > POSED_DEGREES,
  );
  const hasReference = moving.some(
    (joint) => degreesBetween(rotationAt(joint, 0), rotationAt(joint, 1)) > 2 * POSED_DEGREES,
  );
  if (posed.length > 0 && !hasReference) {
    const message = `it has no reference frame, so the pose that is held by ${listNames(namesOf(posed))} is lost`;
    findings.push(finding("pose-lost", message, { where: placeOf(posed) }));
  }
  return findings;
}

function channelFindings({ moving, tooFar }: ImportedBvh, { joints }: Bvh): Finding[] {
  const about = (code: Parameters<typeof finding>[0], found: BvhJoint[], say: (names: string) => string): Finding[] =>
    found.length > 0 ? [finding(code, say(listNames(namesOf(found))), { where: placeOf(found) })] : [];
  return [
    ...about(
      "unusual-channels",
      joints.filter((joint) => !joint.hasUsualChannels),
      (names) => `the viewer may misread the channels of ${names}, since it ignores their names`,
    ),
    ...about(
      "wrong-axes",
      moving.filter(({ name }) => findJoint(name) && !jointAliases().has(name)),
      (names) =>
        `the viewer takes ${names} for a collision volume or an attachment point, and moves it about the wrong axes`,
    ),
    ...about("too-far", tooFar, (names) => `the viewer stops ${names} at 5 m, which is as far as a joint can go`),
    ...about(
      "joint-positions",
      moving.filter(({ name, channels, parent }) => parent >= 0 && channels === 6 && jointAliases().has(name)),
      (names) => `it sets the position of ${names}, which overrides the wearer's shape there`,
    ),
  ];
}

export function bvhFindings(bvh: Bvh, imported: ImportedBvh): Finding[] {
  const { frameTime, frames, extraFrames, notFiniteLine } = bvh;
  const names = nameFindings(bvh, imported);
  // Nothing else that is said of another skeleton's joints would help.
  if (names.some(({ code }) => code === "other-skeleton")) return names;
  return [
    ...names,
    ...motionFindings(bvh, imported),
    ...channelFindings(imported, bvh),
    frameTime === 0 && finding("no-duration", "the viewer reads its Frame Time as 0, so it takes no time"),
    extraFrames > 0 &&
      finding("extra-frames", `it states ${frames} frames, and the viewer ignores the ${extraFrames} after those`),
    notFiniteLine !== null &&
      finding("not-a-number", "a value is infinite or not a number", { where: `line ${notFiniteLine}` }),
  ].filter((each) => each !== false);
}
