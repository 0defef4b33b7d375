import { countOf, GridlensError } from "@gridlens/core";
import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { slidersFor } from "../avatar/tabs.ts";
import { sexOf } from "../maths/weights.ts";
import { clamp, round } from "../numbers.ts";
import { paramsById, type Shape } from "../shape.ts";
import { besideShape } from "./sex.ts";
import { setValues } from "./values.ts";

export interface MergeOptions {
  /** The groups to take from the other shape, as `slidersIn` names them. */
  take: readonly string[];
  /** How far to go, from 0 (not at all) to 1 (all the way, the default). The sex changes only above a half. */
  blend?: number;
}

/**
 * `base` with some of the sliders of `other`. Those that `other` does not give stay as they are, and where it states
 * no sex it has that of `base`.
 *
 * @example
 * const merged = mergeShapes(mine, readShapeFile("Head Size 55\nEye Size 40").shapes[0], { take: ["head"] });
 */
export function mergeShapes(
  base: Shape,
  other: Shape,
  { take, blend = 1 }: MergeOptions,
  avatar: Avatar = standardAvatar(),
): Shape {
  if (!(blend >= 0 && blend <= 1)) throw new GridlensError("invalid-argument", "the blend must be from 0 to 1");
  const [own, others] = [paramsById(base), paramsById(besideShape(other, base, avatar))];
  const values = new Map<number, number>();
  for (const id of slidersFor(base.wearable ?? other.wearable, take, avatar)) {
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

/** What a merge was asked to take and cannot, in words: `other` lacks it, or `base` has no room or no use for it. */
export function listUnmerged(
  base: Shape,
  other: Shape,
  options: MergeOptions,
  avatar: Avatar = standardAvatar(),
): string[] {
  const given = paramsById(besideShape(other, base, avatar));
  const sex = sexOf(mergeShapes(base, other, options, avatar));
  return options.take.flatMap((group) => {
    const ids = [...slidersFor(base.wearable ?? other.wearable, [group], avatar)];
    const offered = ids.flatMap((id) => (given.has(id) && avatar.params.get(id)) || []);
    if (offered.length === 0) return [`the other shape has no sliders of ${group}, so none are taken`];
    const homeless = offered.filter(({ wearable }) => base.wearable !== null && wearable !== base.wearable);
    const homes = [...new Set(homeless.map(({ wearable }) => wearable))].join(", ");
    // A file that states its sex holds the sliders of both. On a card, a slider of the other sex was meant to show.
    const idle = given.has(SEX_ID) ? [] : offered.filter((param) => param.sex !== null && param.sex !== sex);
    const count = countOf(homeless.length, "slider");
    return [
      ...(homes
        ? [`${count} of ${group} cannot be taken: a ${base.wearable} wearable has no room for those of ${homes}`]
        : []),
      ...idle.map(({ label }) => `"${label}" has no effect while the shape is ${sex}`),
    ];
  });
}
