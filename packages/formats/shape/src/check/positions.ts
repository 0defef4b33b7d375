// People edit XML by hand, and type the editor's 55 where the file needs a value such as 0.065.
import { type Avatar, SEX_ID } from "../avatar/avatar.ts";
import { valueAtSlider } from "../maths/scales.ts";
import { paramsById, type Shape, type ShapeParam } from "../shape.ts";

/** So far beyond its range, a whole number is no value that was pushed a little too far. */
const TELLING = 10;

/**
 * The sliders whose values look like positions, each with the value that it then means. Where every slider is a whole
 * number that goes for them all, also for a 0 or a 1 that would pass as a value.
 */
export function positionsAsValues(shape: Shape, avatar: Avatar): Map<ShapeParam, number> {
  const isPosition = ({ value }: ShapeParam): boolean => Number.isInteger(value) && value >= 0 && value <= 100;
  const tells = (param: ShapeParam): boolean =>
    param.value >= TELLING && isPosition(param) && param.value > (avatar.params.get(param.id)?.max ?? 100);
  if (!shape.params.some(tells)) return new Map();
  const sliders = [...paramsById(shape).values()].filter(({ id }) => avatar.params.get(id)?.isSlider);
  const meant = sliders.every(isPosition) && sliders.some(tells) ? sliders : sliders.filter(tells);
  return new Map(
    meant.flatMap((param): [ShapeParam, number][] => {
      const rules = avatar.params.get(param.id);
      const value = rules && valueAtSlider(rules, param.value);
      const stays = value === undefined || value === param.value || (param.id === SEX_ID && param.value === 1);
      return stays ? [] : [[param, value]];
    }),
  );
}
