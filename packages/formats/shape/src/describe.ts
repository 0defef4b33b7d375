import { countOf } from "@gridlens/core";
import { type Avatar, SEX_ID, standardAvatar } from "./avatar/avatar.ts";
import type { Sex, Vector } from "./avatar/data.ts";
import { TEXTURE_SLOTS } from "./avatar/texture-slots.ts";
import { positionsAsValues } from "./check/positions.ts";
import { type Height, heightFor, shoesFor } from "./maths/height.ts";
import { computeJoints, type Joint } from "./maths/joints.ts";
import { valueToByte, valueToSlider } from "./maths/scales.ts";
import { sexOf } from "./maths/weights.ts";
import { round } from "./numbers.ts";
import { paramsById, type Shape, type ShapeParam } from "./shape.ts";

/** A param on all three scales. What the slider table would tell is `null` for an unknown id. */
export interface ParamInfo {
  id: number;
  name: string | null;
  label: string | null;
  value: number;
  u8: number | null;
  /** From 0 to 100. It comes from `value`, and from `u8` only for an unknown id. */
  slider: number | null;
  type: string | null;
  wearable: string | null;
  /** The editor's tab, or `null` where the editor has no slider for it. */
  tab: string | null;
}

/** What a shape holds and what follows from it. A wearable other than a shape has no sex, height or joints. */
export interface ShapeInfo {
  name: string | null;
  /** The type of the one wearable that it is, or `null` where it may describe a whole avatar. */
  wearable: string | null;
  sex: Sex | null;
  /** `shoes` is the part of both heights that is heels and platforms. */
  height: (Height & { shoes?: number }) | null;
  params: ParamInfo[];
  textures: { te: number; name: string | null; uuid: string }[];
  /** Computed from the sliders, local to the parent. */
  joints: Joint[];
  warnings: string[];
}

export function describeParam({ id, value, u8: given, name }: ShapeParam, avatar: Avatar): ParamInfo {
  const rules = avatar.params.get(id);
  const u8 = given !== undefined && Number.isInteger(given) && given >= 0 && given <= 255 ? given : null;
  if (!rules) {
    const slider = u8 === null ? null : Math.round((u8 / 255) * 100);
    return { id, name: name ?? null, label: null, value, u8, slider, type: null, wearable: null, tab: null };
  }
  const { label, type, wearable, tab } = rules;
  const slider = valueToSlider(rules, value);
  return { id, name: rules.name, label, value, u8: u8 ?? valueToByte(rules, value), slider, type, wearable, tab };
}

function warningsOf(shape: Shape, params: ShapeParam[], avatar: Avatar): string[] {
  const repeats = shape.params.length - params.length;
  const outside = params.filter(({ id, value }) => {
    const rules = avatar.params.get(id);
    return rules?.isSlider && (value < rules.min - 0.005 || value > rules.max + 0.005);
  });
  const warnings: string[] = [];
  if (repeats > 0) warnings.push(`${countOf(repeats, "param repeats", "params repeat")} an id; the last value counts`);
  if (outside.length > 0) {
    const count = countOf(outside.length, "slider lies", "sliders lie");
    warnings.push(`${count} out of range, the first being id ${outside[0]?.id}; the nearest end counts`);
  }
  if (positionsAsValues(shape, avatar).size > 0)
    warnings.push("some values look like slider positions from 0 to 100, which is not how this form holds them");
  const assumed = params.filter((param) => param.assumed);
  if (assumed.some(({ id }) => id === SEX_ID))
    warnings.push("it states no sex; its male sliders make it count as male");
  else if (assumed[0]) {
    const label = avatar.params.get(assumed[0].id)?.label;
    warnings.push(`it states no sex, so "${label}" counts as the female slider, except in a merge onto a male shape`);
  }
  return warnings;
}

/**
 * A shape as plain data: its params as sliders, its sex, its height and its joints.
 *
 * @example
 * const { sex, height } = describeShape(shape);
 * console.log(sex, height?.firestorm);
 */
export function describeShape(shape: Shape, avatar: Avatar = standardAvatar()): ShapeInfo {
  const hasBody = shape.wearable === null || shape.wearable === "shape";
  const joints = hasBody ? computeJoints(shape, avatar) : [];
  const params = [...paramsById(shape).values()];
  const rounded = (vector: Vector): Vector => vector.map((part) => round(part, 6)) as Vector;
  return {
    name: shape.name,
    wearable: shape.wearable,
    sex: hasBody ? sexOf(shape) : null,
    height: hasBody ? { ...heightFor(joints), shoes: shoesFor(joints, avatar) } : null,
    params: params.map((param) => describeParam(param, avatar)),
    textures: shape.textures.map(({ te, uuid }) => ({ te, name: TEXTURE_SLOTS[te]?.[0] ?? null, uuid })),
    joints: joints.map(({ name, position, scale }) => ({ name, position: rounded(position), scale: rounded(scale) })),
    warnings: warningsOf(shape, params, avatar),
  };
}
