import { durationOf, type ImportSettings, readBvh } from "@gridlens/animation/internal";
import { GridlensError } from "@gridlens/core";
import { type AnimationCheck, checkBvh } from "@gridlens/upload/animation/internal";
import type { Task } from "../pool/task.ts";

/** Loop points may pass the end by this much, since people read the duration off a rounded figure. */
const ROUNDING = 0.005;

/** Makes the `.anim` file of a BVH file. It throws where a viewer would refuse the result. */
export const task: Task<{ bytes: Uint8Array; settings: ImportSettings }, Omit<AnimationCheck, "bvh">> = ({
  bytes,
  settings,
}) => {
  const { bvh } = readBvh(bytes);
  const duration = durationOf(bvh);
  const { loopIn = 0, loopOut = duration } = settings;
  if (duration >= 0 && Math.max(loopIn, loopOut) > duration + ROUNDING) {
    throw new GridlensError(
      "invalid-argument",
      `the loop must lie within the animation, which is ${Number(duration.toFixed(4))} s long`,
    );
  }
  const { facts, findings, anim } = checkBvh(bvh, {
    ...settings,
    loopIn: Math.min(loopIn, duration),
    loopOut: Math.min(loopOut, duration),
  });
  const errors = findings.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return { facts, findings, anim };
  const reasons = errors.map(({ where, message }) => (where ? `${where}: ${message}` : message)).join("; ");
  throw new GridlensError("malformed", `${reasons}; "gridlens upload check" says what to do`);
};
