import type { Vector } from "../rotation.ts";
import { type Bvh, type BvhJoint, vectorAt } from "./bvh.ts";

/** Seven digits are all that a viewer keeps. */
function spell(values: readonly number[]): string {
  return values.map((value) => (Math.abs(value) >= 1e-6 ? Number(value.toPrecision(7)) : 0)).join(" ");
}

function valuesOf({ channels, order, positions, angles }: BvhJoint, frame: number): string {
  const degrees = vectorAt(angles, frame);
  const rotations = [...order].map((axis) => degrees["XYZ".indexOf(axis)] ?? 0);
  return spell(channels === 6 ? [...vectorAt(positions, frame), ...rotations] : rotations);
}

/** Writes a BVH file in the layout that a viewer reads. */
export function writeBvh({ joints, frames, frameTime }: Bvh): Uint8Array {
  const lines = ["HIERARCHY"];
  const open: number[] = [];
  const add = (...texts: string[]): void => {
    // Deeper levels are not indented further, so that a long chain cannot make the file huge.
    for (const text of texts) lines.push("\t".repeat(Math.min(open.length, 32)) + text);
  };
  const endSite = (end: Vector): void => add("End Site", "{", `\tOFFSET ${spell(end)}`, "}");
  const closeUpTo = (parent: number): void => {
    while (open.length > 0 && open.at(-1) !== parent) {
      open.pop();
      add("}");
    }
  };
  for (const [index, { name, parent, offset, end, channels, order }] of joints.entries()) {
    closeUpTo(parent);
    add(`${parent < 0 ? "ROOT" : "JOINT"} ${name}`, "{");
    open.push(index);
    const rotations = [...order].map((axis) => `${axis}rotation`).join(" ");
    add(`OFFSET ${spell(offset)}`, `CHANNELS ${channels === 6 ? "6 Xposition Yposition Zposition" : "3"} ${rotations}`);
    if (joints[index + 1]?.parent !== index) endSite(end ?? [0, 0, 0]);
  }
  closeUpTo(-1);
  lines.push("MOTION", `Frames: ${frames}`, `Frame Time: ${spell([frameTime])}`);
  for (let frame = 0; frame < frames; frame++) lines.push(joints.map((joint) => valuesOf(joint, frame)).join(" "));
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
