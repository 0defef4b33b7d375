import { GridlensError } from "@gridlens/core";
import { type Avatar, HEIGHT_ID, type ParamRules, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { quote } from "../lines.ts";
import { computeHeight, formatHeight, type Height } from "../maths/height.ts";
import { valueAtSlider, valueToSlider } from "../maths/scales.ts";
import { sexOf } from "../maths/weights.ts";
import { parseDecimal } from "../numbers.ts";
import { paramsById, type Shape } from "../shape.ts";
import { findParam, titleOf } from "./find-param.ts";
import { parseSex } from "./sex.ts";
import { setValues } from "./values.ts";

/** A change to one param, which `param` gives by name, label or id. */
export interface SliderEdit {
  param: string | number;
  /** `to` a slider position, `by` so many positions, or to a `raw` value as files hold it. */
  mode: "to" | "by" | "raw";
  amount: number;
}

function refusal(message: string): GridlensError {
  return new GridlensError("invalid-argument", message);
}

/**
 * Reads `height=70`, `Body Fat=+5` or `sex=male`. With `raw`, the number is a value and its sign belongs to it.
 *
 * @example
 * const heavier = setSliders(shape, [parseEdit("Body Fat=+5")]);
 */
export function parseEdit(text: string, { raw = false }: { raw?: boolean } = {}): SliderEdit {
  const at = text.lastIndexOf("=");
  const [param, typed] = [text.slice(0, Math.max(0, at)).trim(), text.slice(at + 1).trim()];
  if (param === "")
    throw refusal(`${quote(text)} is not NAME=VALUE, as in height=70; put a name with spaces in quotes: "Body Fat=20"`);
  const sex = /^(?:sex|gender|80)$/i.test(param) ? parseSex(typed) : null;
  if (sex !== null) return { param, mode: "to", amount: sex === "male" ? 100 : 0 };
  // Files hold the sex as 0 or 1, and nobody means a hundredth of the way to male.
  if (!raw && typed === "1" && /^(?:sex|gender|male)$/i.test(param)) return { param, mode: "to", amount: 100 };
  const amount = parseDecimal(raw ? typed : typed.replace(/%$/, ""));
  if (amount === null) {
    const hint = /^height$/i.test(param) ? "; the Height slider takes a position from 0 to 100, not a stature" : "";
    throw refusal(`${quote(typed)} in ${quote(text)} is not a number${hint}`);
  }
  return { param, mode: raw ? "raw" : /^[+\u2212-]/.test(typed) ? "by" : "to", amount };
}

function editedValue(param: ParamRules, current: number, { mode, amount }: SliderEdit): number {
  const title = titleOf(param);
  if (mode === "raw") {
    if (amount >= param.min && amount <= param.max) return amount;
    throw refusal(`${amount} is outside the range of ${title}, ${param.min} to ${param.max}`);
  }
  if (!Number.isInteger(amount)) {
    const stature = param.id === HEIGHT_ID ? "a stature or " : "";
    throw refusal(`${title} takes a whole number from 0 to 100, not ${stature}a raw value`);
  }
  const from = valueToSlider(param, current);
  const slider = mode === "by" ? from + amount : amount;
  if (slider >= 0 && slider <= 100) return valueAtSlider(param, slider);
  throw refusal(
    `${title} ${mode === "by" ? `is at ${from} and ` : ""}cannot go to ${slider}: a slider runs from 0 to 100`,
  );
}

function checkSettable(param: ParamRules, shape: Shape, avatar: Avatar): void {
  const driver = avatar.params.get(param.driver ?? -1);
  if (driver) throw refusal(`${titleOf(param)} follows ${titleOf(driver)}; set that instead`);
  if (shape.wearable !== null && param.wearable !== shape.wearable) {
    throw refusal(`${titleOf(param)} is no part of a ${shape.wearable} wearable, which is all that this file holds`);
  }
}

/**
 * Applies edits in order, though a change of sex comes first: it decides which "Torso Muscles" is meant.
 *
 * @example
 * const taller = setSliders(shape, [{ param: "Height", mode: "to", amount: 70 }]);
 */
export function setSliders(shape: Shape, edits: readonly SliderEdit[], avatar: Avatar = standardAvatar()): Shape {
  const find = (edit: SliderEdit, on: Shape): ParamRules =>
    findParam(String(edit.param), { sex: sexOf(on), wearable: on.wearable }, avatar);
  const isSex = (edit: SliderEdit): number => Number(find(edit, shape).id === SEX_ID);
  const ordered = edits.map((edit) => ({ edit, first: isSex(edit) })).sort((a, b) => b.first - a.first);
  return ordered.reduce((current, { edit }) => {
    const param = find(edit, current);
    checkSettable(param, current, avatar);
    const value = editedValue(param, paramsById(current).get(param.id)?.value ?? param.default, edit);
    return setValues(current, new Map([[param.id, value]]), avatar);
  }, shape);
}

/** A warning for each slider whose edit a later one undoes, as in `height=70 33=20`. Steps add up, and undo nothing. */
export function listOverriddenEdits(
  shape: Shape,
  edits: readonly SliderEdit[],
  avatar: Avatar = standardAvatar(),
): string[] {
  const wearer = { sex: sexOf(setSliders(shape, edits, avatar)), wearable: shape.wearable };
  const seen = new Set<ParamRules>();
  const overridden = new Set<ParamRules>();
  for (const edit of edits) {
    const param = findParam(String(edit.param), wearer, avatar);
    if (seen.has(param) && edit.mode !== "by") overridden.add(param);
    seen.add(param);
  }
  return [...overridden].map((param) => `${titleOf(param)} is set more than once; the last counts`);
}

/**
 * Moves the Height slider to the position that comes nearest to a stature, by one of the two measures.
 *
 * @example
 * const shorter = setHeight(shape, 1.75, "firestorm");
 */
export function setHeight(
  shape: Shape,
  metres: number,
  measure: keyof Height,
  avatar: Avatar = standardAvatar(),
): Shape {
  const at = (amount: number): Shape => setSliders(shape, [{ param: HEIGHT_ID, mode: "to", amount }], avatar);
  const [lowest = 0, highest = 0] = [0, 100].map((slider) => computeHeight(at(slider), avatar)[measure]);
  // Each term of the height is a position times a scale, and this slider changes only scales: height is linear in it.
  const slider = Math.round(((metres - lowest) / (highest - lowest)) * 100);
  if (slider >= 0 && slider <= 100) return at(slider);
  const reach = `${formatHeight(lowest)} to ${formatHeight(highest)}`;
  throw refusal(
    `the Height slider reaches ${reach} on this shape; to go further, also set "Leg Length" or "Torso Length"`,
  );
}
