import { GridlensError } from "@gridlens/core";
import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { slidersIn } from "../avatar/tabs.ts";
import { clamp, round } from "../numbers.ts";
import { paramsById, type Shape } from "../shape.ts";
import { setValues } from "./values.ts";

export interface MergeOptions {
  /** The groups to take from the other shape, as `slidersIn` names them. */
  take: readonly string[];
  /** How far to go, from 0 (not at all) to 1 (all the way, the default). The sex changes only above a half. */
  blend?: number;
}

/** `base` with some of the sliders of `other`. Those that `other` does not give stay as they are. */
export function mergeShapes(
  base: Shape,
  other: Shape,
  { take, blend = 1 }: MergeOptions,
  avatar: Avatar = standardAvatar(),
): Shape {
  if (!(blend >= 0 && blend <= 1)) throw new GridlensError("invalid-argument", "the blend must be from 0 to 1");
  const [own, others] = [paramsById(base), paramsById(other)];
  const values = new Map<number, number>();
  for (const id of slidersIn(take, avatar)) {
    const [param, target] = [avatar.params.get(id), others.get(id)?.value];
    if (!param || target === undefined || (base.wearable !== null && param.wearable !== base.wearable)) continue;
    const start = own.get(id)?.value ?? param.default;
    const [from, to] = [clamp(start, param.min, param.max), clamp(target, param.min, param.max)];
    const share = id === SEX_ID ? Number(blend > 0.5) : blend;
    values.set(id, share === 0 ? start : share === 1 ? to : round(from + (to - from) * share, 5));
  }
  if (values.size === 0) {
    throw new GridlensError(
      "invalid-argument",
      `the other shape has no sliders of ${take.join(", ")} that this one can hold`,
    );
  }
  return setValues(base, new Map([...values].filter(([id, value]) => own.get(id)?.value !== value)), avatar);
}
