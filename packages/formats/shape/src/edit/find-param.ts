import { GridlensError } from "@gridlens/core";
import { distance } from "fastest-levenshtein";
import { type Avatar, type ParamRules, SEX_ID } from "../avatar/avatar.ts";
import type { Sex } from "../avatar/data.ts";
import { keyOf, labelKeys } from "../avatar/labels.ts";
import { quote } from "../lines.ts";
import { parseWhole } from "../numbers.ts";

/** What decides between params of the same name. */
export interface Wearer {
  sex: Sex;
  wearable: string | null;
}

const keyCache = new WeakMap<ParamRules, string[]>();

function keysOf(param: ParamRules): string[] {
  const keys = keyCache.get(param) ?? [
    keyOf(param.name),
    ...labelKeys(param),
    ...(param.id === SEX_ID ? ["sex", "gender"] : []),
  ];
  keyCache.set(param, keys);
  return keys;
}

/** A param as messages name it: `"Body Fat" (id 637)`. */
export function titleOf({ label, id }: Pick<ParamRules, "label" | "id">): string {
  return `"${label}" (id ${id})`;
}

function suggestions(key: string, avatar: Avatar): string {
  const gap = (known: string): number =>
    key.length > 2 && known.includes(key) ? 1 + (known.length - key.length) / 100 : distance(key, known);
  const near = [...avatar.params.values()]
    .filter(({ isSlider }) => isSlider)
    .map((param) => ({ param, gap: Math.min(...keysOf(param).map(gap)) + (param.wearable === "shape" ? 0 : 0.5) }))
    .filter(({ gap }) => gap <= Math.max(2, key.length / 3))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 5);
  if (near.length === 0) return "no slider has a name like it";
  return `did you mean ${near.map(({ param }) => titleOf(param)).join(" or ")}?`;
}

/** The param with a name, label or id, in any letter case and with any spaces and punctuation. */
export function findParam(name: string, { sex, wearable }: Wearer, avatar: Avatar): ParamRules {
  const [key, id] = [keyOf(name).slice(0, 100), parseWhole(name)];
  let found = [...avatar.params.values()].filter((param) => param.id === id || keysOf(param).includes(key));
  const preferences: ((param: ParamRules) => boolean)[] = [
    (param) => param.isSlider,
    (param) => param.sex === null || param.sex === sex,
    (param) => param.wearable === (wearable ?? "shape"),
  ];
  for (const preferred of preferences) if (found.some(preferred)) found = found.filter(preferred);

  const [first, second] = found;
  if (!first)
    throw new GridlensError("invalid-argument", `there is no slider ${quote(name)}; ${suggestions(key, avatar)}`);
  if (!second) return first;
  const choices = found.map((param) => `${param.id} (${param.label}, ${param.wearable ?? "no wearable"})`);
  throw new GridlensError("ambiguous", `${quote(name)} names several params; give an id: ${choices.join(", ")}`);
}
