import { GridlensError } from "@gridlens/core";
import { type Avatar, type ParamDefinition, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { sliderTabs } from "../avatar/tabs.ts";
import { byteOf, byteToValue, valueToSlider } from "../maths/scales.ts";
import { paramsById, type Shape, type ShapeParam } from "../shape.ts";
import { besideShape } from "./sex.ts";

/** A slider that two shapes have in different places. */
export interface SliderDifference {
  id: number;
  name: string;
  label: string;
  tab: string | null;
  /** The position in each shape: that of the default, where a shape does not give the slider. */
  a: number;
  b: number;
  change: number;
  /** The value in each shape, or `null` where it does not give one. */
  valueA: number | null;
  valueB: number | null;
}

/** Whether `stored` is what becomes of `original` as a byte, which can lie one position lower. */
function isByteOf(param: ParamDefinition, stored?: ShapeParam, original?: ShapeParam): boolean {
  if (stored?.u8 === undefined || !original) return false;
  return stored.u8 === byteOf(param, original) && stored.value === byteToValue(param, stored.u8);
}

function sharedWearables(first: Shape, second: Shape, avatar: Avatar): Set<unknown> {
  const wearablesOf = ({ params, wearable }: Shape): unknown[] =>
    wearable ? [wearable] : ["shape", ...params.flatMap(({ id }) => avatar.params.get(id)?.wearable ?? [])];
  const inSecond = new Set(wearablesOf(second));
  const shared = new Set(wearablesOf(first).filter((wearable) => inSecond.has(wearable)));
  if (shared.size > 0) return shared;
  const [a, b] = [first, second].map(({ wearable }) => (wearable ? `a ${wearable} wearable` : "this shape"));
  throw new GridlensError("invalid-argument", `${a} and ${b} have no slider in common`);
}

/**
 * The sliders that differ, in the editor's order. A wearable of which only one shape says anything is left out, so a
 * whole avatar and a lone shape compare as shapes. Two that have no wearable in common are refused.
 *
 * @example
 * for (const { label } of diffShapes(before, after)) console.log(label);
 */
export function diffShapes(first: Shape, second: Shape, avatar: Avatar = standardAvatar()): SliderDifference[] {
  const shared = sharedWearables(first, second, avatar);
  const [inFirst, inSecond] = [
    paramsById(besideShape(first, second, avatar)),
    paramsById(besideShape(second, first, avatar)),
  ];
  const sliders = [avatar.params.get(SEX_ID) ?? [], ...sliderTabs(avatar).map((tab) => tab.sliders)].flat();
  return sliders.flatMap((param) => {
    const { id, name, label, tab } = param;
    const [one, other] = [inFirst.get(id), inSecond.get(id)];
    const a = valueToSlider(param, one?.value ?? param.default);
    const b = valueToSlider(param, other?.value ?? param.default);
    if (a === b || isByteOf(param, one, other) || isByteOf(param, other, one)) return [];
    if (!shared.has(param.wearable)) return [];
    return { id, name, label, tab, a, b, change: b - a, valueA: one?.value ?? null, valueB: other?.value ?? null };
  });
}
