import { type Avatar, type ParamRules, SEX_ID } from "../avatar/avatar.ts";
import { TEXTURE_SLOTS } from "../avatar/texture-slots.ts";
import { titleOf } from "../edit/find-param.ts";
import { setValues } from "../edit/values.ts";
import { byteFitsValue, PRINT_ERROR, valueToByte } from "../maths/scales.ts";
import { drivenValue } from "../maths/weights.ts";
import { clamp, round } from "../numbers.ts";
import { paramsById, type Shape, type ShapeParam } from "../shape.ts";
import { isBodyPart } from "../wearable/layout.ts";
import { type Finding, finding } from "./finding.ts";
import { positionsAsValues } from "./positions.ts";

/** Half of the last digit that wearables print. XML made from a wearable inherits it. */
const WEARABLE_ERROR = 0.00501;

/** The value that a driven param should have, unless the one given could have come from rounding. */
function freshValue(
  param: ShapeParam,
  rules: ParamRules,
  given: Map<number, ShapeParam>,
  avatar: Avatar,
): number | null {
  const driver = avatar.params.get(rules.driver ?? -1);
  const [value, link] = [given.get(rules.driver ?? -1)?.value, driver?.driven.find(([id]) => id === rules.id)];
  // A viewer dumps the params of clothes that are not worn, and of physics in motion, without running their drivers.
  if (!driver?.isSlider || !isBodyPart(driver.wearable) || value === undefined || !link) return null;
  const at = (x: number): number => drivenValue(driver, link, rules, x);
  const possible = [at(value - WEARABLE_ERROR), at(value), at(value + WEARABLE_ERROR)];
  const fits =
    param.value >= Math.min(...possible) - WEARABLE_ERROR && param.value <= Math.max(...possible) + WEARABLE_ERROR;
  return fits ? null : round(at(value), 3);
}

/** Checks one known param, and gives it fixed. */
function checkParam(
  param: ShapeParam,
  rules: ParamRules,
  given: Map<number, ShapeParam>,
  avatar: Avatar,
  findings: Finding[],
): ShapeParam {
  const { value, u8 } = param;
  const report = (severity: Finding["severity"], code: Finding["code"], fault: string): number =>
    findings.push(finding(severity, code, `${titleOf(rules)} ${fault}`, param));
  let fixed = value;

  // The params of clothes that are not worn are dumped as 0, even where that lies below their minimum.
  if ((value < rules.min - PRINT_ERROR || value > rules.max + PRINT_ERROR) && (value !== 0 || rules.isSlider)) {
    fixed = clamp(value, rules.min, rules.max);
    const fault = `is ${value}, outside ${rules.min} to ${rules.max}; viewers take ${fixed}`;
    report(rules.isSlider ? "error" : "warning", "out-of-range", fault);
  }
  const fresh = freshValue(param, rules, given, avatar);
  if (fresh !== null) {
    fixed = fresh;
    const driver = titleOf(avatar.params.get(rules.driver ?? -1) ?? rules);
    report(
      "error",
      "stale-driven",
      `is ${value}, but its driver ${driver} gives ${fresh}; an import can undo that slider`,
    );
  }
  const isWrongByte = u8 !== undefined && !byteFitsValue(rules, u8, value);
  if (isWrongByte) {
    report(
      "error",
      "wrong-u8",
      `has u8 ${u8}, but its value ${value} gives ${valueToByte(rules, value)}; importers read the value`,
    );
  }
  return fixed === value && !isWrongByte ? param : { ...param, value: fixed, u8: undefined };
}

/** The faults in a shape's params and textures, and the shape without those that can be fixed. */
export function checkValues(read: Shape, avatar: Avatar): { findings: Finding[]; fixed: Shape } {
  const positions = [...positionsAsValues(read, avatar)];
  const findings = positions.map(([param, value]) => {
    const title = titleOf(avatar.params.get(param.id) ?? { ...param, label: "" });
    const message = `${title} is ${param.value}, which looks like a slider position; that position is the value ${value}`;
    return finding("error", "slider-position", message, param);
  });
  const meant = new Map(positions.map(([{ id }, value]) => [id, value]));
  const shape = meant.size > 0 ? setValues(read, meant, avatar) : read;
  const given = paramsById(shape);
  const params: ShapeParam[] = [];
  for (const param of shape.params) {
    const { id, value } = param;
    const [rules, last = param] = [avatar.params.get(id), given.get(id)];
    if (last !== param) {
      const again = `${rules ? titleOf(rules) : `id ${id}`} is given again${last.line ? ` on line ${last.line}` : ""}`;
      if (last.value === value) findings.push(finding("warning", "repeated-id", again, param));
      else
        findings.push(
          finding(
            "error",
            "repeated-id",
            `${again}; most importers take that ${last.value}, and some this ${value}`,
            param,
          ),
        );
      continue;
    }
    if (!rules) findings.push(finding("warning", "unknown-id", `id ${id} is unknown; importers pass over it`, param));
    params.push(rules ? checkParam(param, rules, given, avatar, findings) : param);
  }
  if (shape.params.length === 0 && shape.wearable === null)
    findings.push(finding("warning", "no-params", "an archetype has no params"));

  const textures = shape.textures.filter(({ te }) => {
    if (te < TEXTURE_SLOTS.length) return true;
    const message = `texture index ${te} is unknown; an avatar has 0 to ${TEXTURE_SLOTS.length - 1}`;
    findings.push(finding(shape.wearable === null ? "warning" : "error", "unknown-texture", message));
    return false;
  });
  const fixed = { ...shape, params, textures };
  const sex = given.get(SEX_ID);
  if (!sex || sex.value <= 0 || sex.value > 0.5) return { findings, fixed };
  findings.push(
    finding("warning", "unclear-sex", `the sex is ${sex.value}, which viewers take as female and Avastar as male`, sex),
  );
  return { findings, fixed: setValues(fixed, new Map([[SEX_ID, 0]]), avatar) };
}
