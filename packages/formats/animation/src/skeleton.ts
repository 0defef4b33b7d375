// The names that a viewer knows for the parts of an avatar (avatar_skeleton.xml, avatar_lad.xml, and getJointAliases in
// llavatarappearance.cpp). All of them are case-sensitive.
import { standardAvatar } from "@gridlens/shape";

/** A `volume` is a collision volume, to which fitted mesh is rigged. */
export type JointKind = "bone" | "volume" | "attachment";

export interface Joint {
  /** The viewer's own name for it. */
  name: string;
  kind: JointKind;
  /** It is `null` for the pelvis and for attachment points. */
  parent: string | null;
}

export const PELVIS = "mPelvis";

const SIDES = [
  ["l", "L", "Left"],
  ["r", "R", "Right"],
] as const;

/** The names that Poser gives the first bones. */
const POSER_NAMES: [alias: string, bone: string][] = [
  ...Object.entries({
    hip: PELVIS,
    abdomen: "mTorso",
    chest: "mChest",
    neck: "mNeck",
    head: "mHead",
    figureHair: "mSkull",
  }),
  ...Object.entries({
    Collar: "mCollar",
    Shldr: "mShoulder",
    ForeArm: "mElbow",
    Hand: "mWrist",
    Thigh: "mHip",
    Shin: "mKnee",
    Foot: "mAnkle",
  }).flatMap(([alias, bone]) => SIDES.map(([letter, , side]): [string, string] => [letter + alias, bone + side])),
];

const ATTACHMENT_POINTS: string[] = [
  ...["Chest", "Skull", "Spine", "Pelvis", "Mouth", "Chin", "Nose", "Stomach", "Neck", "Jaw", "Tongue", "Groin"],
  ...["Avatar Center", "Tail Base", "Tail Tip", "Center", "Center 2", "Top", "Bottom"],
  ...SIDES.flatMap(([, letter, side]) => [
    ...["Shoulder", "Hand", "Foot", "Ear", "Eyeball", "Hip", "Pec", "Ring Finger", "Wing", "Hind Foot"].map(
      (part) => `${side} ${part}`,
    ),
    ...["Upper Arm", "Forearm", "Upper Leg", "Lower Leg"].map((part) => `${letter} ${part}`),
    ...[`Alt ${side} Ear`, `Alt ${side} Eye`, `Top ${side}`, `Bottom ${side}`],
  ]),
];

interface Names {
  joints: Map<string, Joint>;
  aliases: Map<string, string>;
}

let names: Names | undefined;

function listNames(): Names {
  const skeleton = standardAvatar().joints;
  const joints = new Map<string, Joint>();
  const aliases = new Map(POSER_NAMES);
  for (const { name, kind, parent } of skeleton) {
    joints.set(name, { name, kind: kind === "volume" ? kind : "bone", parent: skeleton[parent]?.name ?? null });
    if (kind !== "volume") aliases.set(name, name).set(`avatar_${name}`, name);
  }
  for (const name of ATTACHMENT_POINTS) {
    joints.set(name, { name, kind: "attachment", parent: null });
    if (name.includes(" ")) aliases.set(name.replaceAll(" ", "_"), name);
  }
  return { joints, aliases };
}

/** The viewer's table of aliases. It has each bone under its own name too, and no collision volume. */
export function jointAliases(): ReadonlyMap<string, string> {
  names ??= listNames();
  return names.aliases;
}

/** The joint that has this name or alias, if a viewer knows one. */
export function findJoint(name: string): Joint | null {
  names ??= listNames();
  return names.joints.get(names.aliases.get(name) ?? name) ?? null;
}

/** The alias that differs from `name` only in its capitals, if there is one. */
export function aliasInOtherCase(name: string): string | null {
  const wanted = name.toLowerCase();
  return [...jointAliases().keys()].find((alias) => alias.toLowerCase() === wanted) ?? null;
}
