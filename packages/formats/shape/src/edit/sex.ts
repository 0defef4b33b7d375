// Cards and tables name sliders by label, often without stating the sex, and "Torso Muscles" is another slider for each.
import { type Avatar, type ParamRules, SEX_ID } from "../avatar/avatar.ts";
import type { Sex } from "../avatar/data.ts";
import { keyOf } from "../avatar/labels.ts";
import { TRANSLATIONS } from "../avatar/translations.ts";
import { valueAtSlider, valueToSlider } from "../maths/scales.ts";
import { sexOf } from "../maths/weights.ts";
import type { Shape, ShapeParam } from "../shape.ts";

const SEX_WORDS: [Sex, RegExp][] = [
  ["female", /^(?:f|female|woman|girl|feminine|♀\ufe0f?)$/i],
  ["male", /^(?:m|male|man|boy|masculine|♂\ufe0f?)$/i],
];

let translatedSexes: Map<string, Sex> | undefined;

export function parseSex(word: string): Sex | null {
  const [english] = SEX_WORDS.find(([, spellings]) => spellings.test(word.trim())) ?? [];
  if (english) return english;
  translatedSexes ??= new Map(
    Object.values(TRANSLATIONS).flatMap(({ sexes: [female, male] }): [string, Sex][] => [
      [keyOf(female), "female"],
      [keyOf(male), "male"],
    ]),
  );
  return translatedSexes.get(keyOf(word)) ?? null;
}

/** The slider that the other sex has in the place of this one, under the same label. */
export function twinOf({ id, sex, label, tab }: ParamRules, avatar: Avatar): ParamRules | undefined {
  if (sex === null || tab === null) return undefined;
  return [...avatar.params.values()].find((other) => other.id !== id && other.label === label && other.tab === tab);
}

function forSex(param: ShapeParam, sex: Sex, avatar: Avatar): ShapeParam {
  const rules = param.assumed ? avatar.params.get(param.id) : undefined;
  const twin = rules && rules.sex !== sex && twinOf(rules, avatar);
  return twin ? { ...param, id: twin.id, value: valueAtSlider(twin, valueToSlider(rules, param.value)) } : param;
}

/** A shape that states no sex is male if only its male sliders tell one. That is marked, so that a merge can undo it. */
export function assumeSex(shape: Shape, avatar: Avatar): Shape {
  if (shape.params.some(({ id }) => id === SEX_ID)) return shape;
  const told = shape.params.flatMap(({ id, assumed }) => {
    const rules = avatar.params.get(id);
    return (!assumed && rules?.wearable === "shape" && rules.sex) || [];
  });
  if (!told.includes("male") || told.includes("female")) return shape;
  const params = shape.params.map((param) => forSex(param, "male", avatar));
  return { ...shape, params: [...params, { id: SEX_ID, value: 1, assumed: true }] };
}

/** A shape with `sex` in the place of whatever was assumed about its sex. One that states its sex stays as it is. */
export function settleSex(shape: Shape, sex: Sex, avatar: Avatar): Shape {
  if (!shape.params.some(({ assumed }) => assumed)) return shape;
  const params = shape.params.flatMap((param) => {
    if (param.id === SEX_ID && param.assumed) return [];
    const { assumed: _, ...settled } = forSex(param, sex, avatar);
    return settled;
  });
  return { ...shape, params };
}

/** `shape` as it is meant beside `other`, whose sex it takes where it states none. */
export function besideShape(shape: Shape, other: Shape, avatar: Avatar): Shape {
  const states = other.params.some(({ id }) => id === SEX_ID);
  return states || !other.params.some(({ assumed }) => assumed) ? settleSex(shape, sexOf(other), avatar) : shape;
}
