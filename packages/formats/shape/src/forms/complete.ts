import type { Avatar, ParamRules } from "../avatar/avatar.ts";
import { resolveValues } from "../maths/weights.ts";
import { paramsById, type Shape, type ShapeParam } from "../shape.ts";

/** Every param of the avatar that is `wanted`, by id: as the shape gives it, or else driven or at its default. */
export function completeParams(shape: Shape, wanted: (param: ParamRules) => boolean, avatar: Avatar): ShapeParam[] {
  const [given, values] = [paramsById(shape), resolveValues(shape, avatar)];
  return [...avatar.params.values()]
    .filter(wanted)
    .map(({ id }) => given.get(id) ?? { id, value: values.get(id) ?? 0 });
}
