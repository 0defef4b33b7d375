import { escapeAttribute } from "@gridlens/core/xml/internal";
import type { Avatar } from "../../avatar/avatar.ts";
import type { Vector } from "../../avatar/data.ts";
import { byteOf, formatValue } from "../../maths/scales.ts";
import { formatFixed } from "../../numbers.ts";
import type { ShapeParam } from "../../shape.ts";

/** The viewer's XML before 2012 (`terse`), from 2012 (`ssa`), and since 2016 with bones (`full`). */
export type Dialect = "terse" | "ssa" | "full";

/** The attributes of a param in each dialect, in the viewer's order. */
export const PARAM_ATTRIBUTES: Record<Dialect, readonly string[]> = {
  terse: ["id", "name", "value"],
  ssa: ["id", "name", "value", "u8", "type", "wearable"],
  full: ["id", "name", "display", "value", "u8", "type", "wearable", "group"],
};

type Attributes = Record<string, string | number | undefined>;

export function emptyTag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`).join("")}/>`;
}

export function formatVector(vector: Vector): string {
  return vector.map((part) => formatFixed(part, 6)).join(" ");
}

/** The text of a param's value: three decimals, as the viewer writes. */
export function valueText({ id, value }: ShapeParam, avatar: Avatar): string {
  return formatValue(avatar.params.get(id), value, 3);
}

/** A param as it will be read back. Bytes and bones are worked out from this, so that the file agrees with itself. */
export function asWritten(param: ShapeParam, avatar: Avatar): ShapeParam {
  return { ...param, value: Number(valueText(param, avatar)) };
}

/** The element of a param, with those of the viewer's attributes that `keys` names. */
export function paramTag(param: ShapeParam, keys: readonly string[], avatar: Avatar): string {
  const rules = avatar.params.get(param.id);
  const all: Attributes = {
    id: param.id,
    name: rules?.name ?? param.name,
    display: rules?.label,
    value: valueText(param, avatar),
    u8: rules ? byteOf(rules, asWritten(param, avatar)) : param.u8,
    type: rules?.type,
    wearable: rules && (rules.wearable ?? "invalid"),
    group: rules?.group,
  };
  return emptyTag("param", Object.fromEntries(Object.entries(all).filter(([key]) => keys.includes(key))));
}
