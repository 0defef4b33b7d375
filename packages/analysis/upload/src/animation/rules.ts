// What a viewer asks of any animation, whichever file it came from (deserialize in llkeyframemotion.cpp).
import {
  type Animation,
  aliasInOtherCase,
  type Constraint,
  degreesBetween,
  distance,
  EXPRESSIONS,
  findJoint,
  HAND_POSES,
  MAX_CONSTRAINTS,
  MAX_PRIORITY,
  MAX_SECONDS,
  MAX_TRACKS,
  poseSampler,
  USE_ANIMATION_PRIORITY,
} from "@gridlens/animation/internal";
import { formatCount } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { listNames, rounded } from "../wording.ts";
import { finding } from "./findings.ts";

/** The grid's limit, by the wiki. The viewer itself does not test it. */
const MAX_BYTES = 250_000;
/** A smaller step than this passes for ordinary movement from one frame to the next. */
const JUMP = { degrees: 10, metres: 0.05 };

/** The largest step that a joint makes when a loop starts again. */
export interface LoopJump {
  joint: string;
  /** One of the two is 0. */
  degrees: number;
  metres: number;
}

/** It gives `null` where the loop is smooth. */
export function findLoopJump(animation: Animation): LoopJump | null {
  const { loop, loopIn, loopOut, duration } = animation;
  const poseAt = poseSampler(animation);
  const [start, end] = [poseAt(loop ? loopIn : 0), poseAt(loop ? loopOut : duration)];
  const steps = [...start].flatMap(([joint, { rotation, position }]): LoopJump[] => {
    const last = end.get(joint);
    return [
      {
        joint,
        degrees: rotation && last?.rotation ? rounded(degreesBetween(rotation, last.rotation), 1) : 0,
        metres: 0,
      },
      { joint, degrees: 0, metres: position && last?.position ? rounded(distance(position, last.position), 3) : 0 },
    ];
  });
  const sizeOf = ({ degrees, metres }: LoopJump): number => degrees / JUMP.degrees + metres / JUMP.metres;
  return steps.filter((step) => sizeOf(step) > 1).sort((a, b) => sizeOf(b) - sizeOf(a))[0] ?? null;
}

export function describeJump({ joint, degrees, metres }: LoopJump): string {
  return `${joint} ${degrees > 0 ? `turns by ${Math.round(degrees)}°` : `moves by ${Math.round(100 * metres)} cm`} at once`;
}

/** `where` is the place of the first of them. */
export function unknownJointFindings(names: string[], where: string | null = null): Finding[] {
  const [first] = names;
  if (first === undefined) return [];
  const meant = aliasInOtherCase(first);
  const message = `it moves ${listNames(names)}, which the viewer does not know as ${names.length > 1 ? "joints" : "a joint"} of the avatar`;
  return [finding("unknown-joint", meant ? `${message} (capitals matter: it knows ${meant})` : message, { where })];
}

/** Why a viewer refuses a constraint, if it does. */
function constraintFault({ chainLength, type, source, target }: Constraint, animated: string[]): string | null {
  if (chainLength > animated.length) return `its chain of ${chainLength} is longer than the list of joints`;
  if (type > 1) return `it is of type ${type}, which is neither a point nor a plane`;
  const stranger = (target === "GROUND" ? [source] : [source, target]).find(
    (name) => findJoint(name)?.kind !== "volume",
  );
  if (stranger !== undefined) return `"${stranger}" is not a collision volume`;
  for (let [link, joint] = [0, source]; link <= chainLength; link++) {
    const parent = findJoint(joint)?.parent;
    if (!parent) return "its chain runs past the pelvis";
    if (!animated.includes(parent)) return `its chain has ${parent}, which is not animated`;
    joint = parent;
  }
  return null;
}

function headerFindings({ priority, duration, handPose, expression, tracks }: Animation, bytes: number): Finding[] {
  const isKnownExpression = expression === "" || EXPRESSIONS.some((each) => expression === `express_${each}`);
  return [
    duration > MAX_SECONDS &&
      finding("too-long", `it is ${Math.ceil(100 * duration) / 100} s long, and the limit is ${MAX_SECONDS} s`),
    duration < 0 &&
      tracks.some(({ rotations }) => rotations.length > 0) &&
      finding("negative-duration", `its length is ${rounded(duration, 3)} s`),
    priority < USE_ANIMATION_PRIORITY && finding("bad-priority", `its priority is ${priority}`),
    priority > MAX_PRIORITY &&
      finding("priority-lowered", `its priority of ${priority} becomes ${MAX_PRIORITY}, the highest`),
    // The viewer's test lets one number too many pass.
    handPose > HAND_POSES.length &&
      finding("bad-hand-pose", `its hand pose is number ${handPose}, which does not exist`),
    !isKnownExpression &&
      finding(
        "unknown-expression",
        `"${expression}" is not one of the facial expressions that the upload dialog offers`,
      ),
    tracks.length > MAX_TRACKS &&
      finding("too-many-joints", `it moves ${tracks.length} joints, and the limit is ${MAX_TRACKS}`),
    bytes > MAX_BYTES &&
      finding(
        "too-large",
        `it has ${formatCount(bytes)} bytes, and Second Life is said to refuse more than ${formatCount(MAX_BYTES)}`,
      ),
  ].filter((each) => each !== false);
}

function jointFindings({ tracks, constraints, statedConstraints }: Animation): Finding[] {
  const names = tracks.map(({ name }) => findJoint(name)?.name ?? name);
  const repeated = [...new Set(names.filter((name, index) => names.indexOf(name) < index))];
  const low = tracks.find(({ priority }) => priority < USE_ANIMATION_PRIORITY);
  const findings = constraints.flatMap((constraint, index) => {
    const fault = constraintFault(constraint, names);
    return fault === null ? [] : finding("bad-constraint", fault, { where: `constraint ${index + 1}` });
  });
  if (low) findings.push(finding("bad-priority", `its priority is ${low.priority}`, { where: `joint ${low.name}` }));
  if (repeated.length > 0)
    findings.push(
      finding("repeated-joint", `it moves ${listNames(repeated)} more than once, and only one of those plays`),
    );
  if (statedConstraints !== constraints.length) {
    findings.push(
      finding(
        "constraints-ignored",
        `it states ${statedConstraints} constraints, and a viewer ignores them all unless there are 0 to ${MAX_CONSTRAINTS}`,
      ),
    );
  }
  return findings;
}

/** All but the names of the joints and whether there are any, which each kind of file words in its own way. */
export function animationFindings(animation: Animation, bytes: number, jump: LoopJump | null): Finding[] {
  const { loop, loopIn, loopOut, duration } = animation;
  const findings = [...headerFindings(animation, bytes), ...jointFindings(animation)];
  if (!loop) return findings;
  if (loopIn > loopOut || loopIn > duration) {
    findings.push(
      finding(
        "loop-points",
        `its loop runs from ${rounded(loopIn, 3)} s to ${rounded(loopOut, 3)} s of ${rounded(duration, 3)} s`,
      ),
    );
  } else if (jump) findings.push(finding("loop-jumps", `its loop jumps: when it starts again, ${describeJump(jump)}`));
  return findings;
}
