import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { drivenValue } from "../maths/weights.ts";
import { round } from "../numbers.ts";
import { paramsById, type Shape, type ShapeParam } from "../shape.ts";
import { settleSex } from "./sex.ts";

/**
 * A shape with other values, by id. The driven params that it holds follow their drivers, since Firestorm would
 * import a stale one over the edit. A param that it lacks is added; the driven params that it lacks are not.
 */
export function setValues(given: Shape, values: ReadonlyMap<number, number>, avatar: Avatar = standardAvatar()): Shape {
  const sex = values.get(SEX_ID);
  const shape = sex === undefined ? given : settleSex(given, sex > 0.5 ? "male" : "female", avatar);
  const old = paramsById(shape);
  const next = new Map(values);
  for (const [id, value] of values) {
    const driver = avatar.params.get(id);
    if (!driver) continue;
    for (const link of driver.driven) {
      const driven = avatar.params.get(link[0]);
      if (driven) next.set(driven.id, round(drivenValue(driver, link, driven, value), 3));
    }
  }

  // Added params go where the viewer would write them: before the first one with a higher id.
  const added = [...values].filter(([id]) => !old.has(id)).sort(([a], [b]) => b - a);
  const params: ShapeParam[] = [];
  const addBelow = (limit: number): void => {
    for (let last = added.at(-1); last && last[0] < limit; last = added.at(-1)) {
      params.push({ id: last[0], value: last[1] });
      added.pop();
    }
  };
  for (const param of shape.params) {
    addBelow(param.id);
    const value = next.get(param.id) ?? param.value;
    const isCurrent = value === param.value && !values.has(param.id);
    params.push(isCurrent ? param : { ...param, value, u8: undefined });
  }
  addBelow(Number.POSITIVE_INFINITY);
  return { ...shape, params };
}
