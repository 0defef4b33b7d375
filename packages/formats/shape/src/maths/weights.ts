import { type Avatar, SEX_ID } from "../avatar/avatar.ts";
import type { DrivenRow, Sex } from "../avatar/data.ts";
import { clamp } from "../numbers.ts";
import { paramsById, type Shape } from "../shape.ts";
import type { ParamRange } from "./scales.ts";

const f32 = Math.fround;

/** The sex that a viewer gives a shape. */
export function sexOf(shape: Shape): Sex {
  return (shape.params.findLast(({ id }) => id === SEX_ID)?.value ?? 0) > 0.5 ? "male" : "female";
}

/** The value of a driven param, for a value of its driver: a ramp up, a plateau and a ramp down. */
export function drivenValue(driver: ParamRange, link: DrivenRow, driven: ParamRange, value: number): number {
  const [min1, max1, max2, min2] = [f32(link[1]), f32(link[2]), f32(link[3]), f32(link[4])];
  const [low, high] = [f32(driven.min), f32(driven.max)];
  const x = f32(clamp(value, driver.min, driver.max));
  const ramp = (from: number, to: number, start: number, end: number): number =>
    f32(start + f32(f32(f32(x - from) / f32(to - from)) * f32(end - start)));
  if (x <= min1) return min1 === max1 && min1 <= f32(driver.min) ? high : low;
  if (x <= max1) return ramp(min1, max1, low, high);
  if (x <= max2) return high;
  if (x <= min2) return ramp(max2, min2, high, low);
  return max2 >= f32(driver.max) ? high : low;
}

/**
 * The value of every param, from the sliders alone. A missing slider is at its default. Driven values in the file are
 * not used: they are rounded, and may be stale. Nor are animated ones, such as a blink.
 */
export function resolveValues(shape: Shape, avatar: Avatar): Map<number, number> {
  const given = paramsById(shape);
  const values = new Map<number, number>();
  for (const param of avatar.params.values()) {
    if (param.driver !== null) continue;
    const own = param.group === 1 ? undefined : given.get(param.id)?.value;
    const value = own === undefined ? param.default : clamp(own, param.min, param.max);
    values.set(param.id, value);
    for (const link of param.driven) {
      const driven = avatar.params.get(link[0]);
      if (driven) values.set(driven.id, drivenValue(param, link, driven, value));
    }
  }
  return values;
}

/** The weight with which each param acts. One that belongs to the other sex acts at its default, not at zero. */
export function weightsOf(shape: Shape, avatar: Avatar): Map<number, number> {
  const weights = resolveValues(shape, avatar);
  const sex = sexOf(shape);
  for (const param of avatar.params.values()) {
    if (param.sex !== null && param.sex !== sex) weights.set(param.id, param.default);
  }
  return weights;
}
