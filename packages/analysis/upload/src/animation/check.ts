import {
  type Animation,
  type Bvh,
  findJoint,
  HAND_POSES,
  type HandPose,
  type ImportSettings,
  importBvh,
  MAX_PRIORITY,
  playedPriority,
  readAnimation,
  readBvh,
  writeAnimation,
} from "@gridlens/animation/internal";
import type { Finding } from "@gridlens/core/internal";
import { rounded } from "../wording.ts";
import { bvhFindings } from "./bvh-findings.ts";
import { finding } from "./findings.ts";
import { animationFindings, describeJump, findLoopJump, type LoopJump, unknownJointFindings } from "./rules.ts";

/** An animation as the grid will store it. For a BVH file, the settings are those that the upload dialog starts with. */
export interface AnimationFacts {
  format: "bvh" | "anim";
  /** In seconds, as are the loop points and the eases. */
  duration: number;
  /** How many joints it moves. */
  joints: number;
  /** Its size as a `.anim` file. */
  bytes: number;
  priority: number;
  loop: boolean;
  loopIn: number;
  loopOut: number;
  easeIn: number;
  easeOut: number;
  handPose: HandPose | null;
  expression: string | null;
  constraints: number;
  /** The joints that it moves, each with the priority that it plays at. */
  moved: { joint: string; priority: number; rotationKeys: number; positionKeys: number }[];
  /** The joints of a BVH file that are left out because they never move. */
  dropped: string[];
  /** The largest step from the end of its loop to the start, or from its last frame to its first. `null` where it is smooth. */
  loopJump: LoopJump | null;
}

export interface AnimationCheck {
  facts: AnimationFacts;
  findings: Finding[];
  /** The `.anim` file that is uploaded. */
  anim: Uint8Array;
  /** What was read, where the file is a BVH. */
  bvh: Bvh | null;
}

function factsOf(
  animation: Animation,
  format: AnimationFacts["format"],
  bytes: number,
  dropped: string[],
): AnimationFacts {
  const { duration, loop, loopIn, loopOut, easeIn, easeOut, tracks } = animation;
  const priority = Math.min(animation.priority, MAX_PRIORITY);
  const seconds = (value: number): number => rounded(value, 4);
  return {
    ...{ format, duration: seconds(duration), joints: tracks.length, bytes, priority, loop },
    ...{ loopIn: seconds(loopIn), loopOut: seconds(loopOut), easeIn: seconds(easeIn), easeOut: seconds(easeOut) },
    handPose: HAND_POSES[animation.handPose] ?? null,
    expression: animation.expression || null,
    constraints: animation.constraints.length,
    moved: tracks.map((track) => ({
      joint: findJoint(track.name)?.name ?? track.name,
      priority: playedPriority(animation, track),
      rotationKeys: track.rotations.length,
      positionKeys: track.positions.length,
    })),
    dropped,
    loopJump: findLoopJump(animation),
  };
}

function checkAnim(bytes: Uint8Array): AnimationCheck {
  const animation = readAnimation(bytes);
  const facts = factsOf(animation, "anim", bytes.length, []);
  const findings = [
    ...(facts.joints === 0 ? [finding("no-joints", "it moves no joint")] : []),
    ...unknownJointFindings(animation.tracks.flatMap(({ name }) => (findJoint(name) ? [] : name || '""'))),
    ...animationFindings(animation, bytes.length, facts.loopJump),
  ];
  return { facts, findings, anim: bytes, bvh: null };
}

/** Says what a viewer makes of a BVH file that has been read. */
export function checkBvh(bvh: Bvh, settings?: ImportSettings): AnimationCheck {
  const imported = importBvh(bvh, settings);
  const { animation, still } = imported;
  // The viewer reads its own conversion for the preview, and writes it again to upload it. Each time rounds down a little.
  const anim = writeAnimation(readAnimation(writeAnimation(animation)));
  const facts = factsOf(
    animation,
    "bvh",
    anim.length,
    still.map(({ name }) => name),
  );
  const findings = [...bvhFindings(bvh, imported), ...animationFindings(animation, anim.length, facts.loopJump)];
  if (facts.loopJump && !facts.loop && findings.every(({ severity }) => severity !== "error")) {
    findings.push(finding("would-jump", `if it is looped it will jump: ${describeJump(facts.loopJump)}`));
  }
  return { facts, findings, anim, bvh };
}

/** A `.anim` file starts with its version, which is 1.0 or 0.1, and a BVH file is text. */
function formatOf(bytes: Uint8Array, name: string): AnimationFacts["format"] {
  if (bytes.length >= 4 && ["1,0,0,0", "0,0,1,0"].includes(bytes.subarray(0, 4).join())) return "anim";
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  return /\.anim$/i.test(name) && !start.includes("HIERARCHY") ? "anim" : "bvh";
}

/** Says what a viewer makes of a BVH or `.anim` file. It throws for one that cannot be read at all. */
export function checkAnimation(bytes: Uint8Array, name: string): AnimationCheck {
  const format = formatOf(bytes, name);
  const first: Finding[] = [];
  if (!name.toLowerCase().endsWith(`.${format}`)) {
    first.push(
      finding("extension", `it is a .${format} file under another extension, and the viewer goes by the extension`),
    );
  }
  const reading = format === "bvh" ? readBvh(bytes) : null;
  if (reading?.layoutFault) {
    const { message, line } = reading.layoutFault;
    first.push(finding("bvh-layout", message, { where: line === undefined ? null : `line ${line}` }));
  }
  const check = reading ? checkBvh(reading.bvh) : checkAnim(bytes);
  return { ...check, findings: [...first, ...check.findings] };
}
