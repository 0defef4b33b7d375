// A filter that is misread lets everything pass, or nothing, and either would be taken for an answer. So it is checked.
import { GridlensError } from "@gridlens/core";
import { NUMBER_FIELDS, TEXT_FIELDS } from "./fields.ts";

/** Gives the value to use, or `undefined` where it is not what `expected` says. */
interface Rule {
  expected: string;
  read(value: unknown): unknown;
}

function listRule(expected: string, isItem: (item: unknown) => boolean): Rule {
  return { expected, read: (value) => (Array.isArray(value) && value.every(isItem) ? value : undefined) };
}

function boundRule(isTime = false): Rule {
  return {
    expected: isTime ? "a Date, or a number of Unix seconds" : "a number",
    read(value) {
      const isNumeric = typeof value === "number" || (typeof value === "string" && value.trim() !== "");
      const number = isTime && value instanceof Date ? value.getTime() / 1000 : isNumeric ? Number(value) : Number.NaN;
      return Number.isNaN(number) ? undefined : number;
    },
  };
}

const isText = (item: unknown): item is string => typeof item === "string";
const KNOWN_LISTS = listRule(
  "an array of lists",
  (item) => typeof (item as { hasUuid?: unknown })?.hasUuid === "function",
);

const RULES = new Map<string, Rule>([
  ...TEXT_FIELDS.flatMap(({ choices }): [string, Rule][] => {
    if (!choices) return [];
    const [key, values] = choices;
    const isChoice = (item: unknown): boolean => isText(item) && values.includes(item.toLowerCase());
    return [[key, listRule(`an array of any of ${values.join(", ")}`, isChoice)]];
  }),
  ...NUMBER_FIELDS.flatMap(({ bounds, isTime }) =>
    (bounds ?? []).map((key): [string, Rule] => [key, boundRule(isTime)]),
  ),
  ["uuids", listRule("an array of UUIDs", isText)],
  ["uploaders", listRule("an array of UUIDs or names", isText)],
  ["search", { expected: "a text", read: (value) => (isText(value) ? value : undefined) }],
  ["inLists", KNOWN_LISTS],
  ["notInLists", KNOWN_LISTS],
]);

/** The filter with each `Date` as Unix seconds. Throws `invalid-argument` for an unknown field or a wrong value. */
export function checkedFilter<Filter extends object>(filter: Filter): Filter {
  const given = Object.entries(filter).filter(([, value]) => value !== undefined && value !== null);
  const checked = given.map(([key, value]) => {
    const rule = RULES.get(key);
    if (!rule) {
      const advice = RULES.has(`${key}s`)
        ? `give an array as "${key}s"`
        : `its fields are ${[...RULES.keys()].join(", ")}`;
      throw new GridlensError("invalid-argument", `a filter has no field "${key}"; ${advice}`);
    }
    const usable = rule.read(value);
    if (usable !== undefined) return [key, usable];
    throw new GridlensError("invalid-argument", `the filter's ${key} is ${String(value)}; give ${rule.expected}`);
  });
  return Object.fromEntries(checked) as Filter;
}

/** Throws `invalid-argument` where a field of a filter was given as an option, beside `filter` and not inside it. */
export function refuseFilterAsOptions(options: object): void {
  for (const [key, value] of Object.entries(options)) {
    const field = [key, `${key}s`].find((name) => RULES.has(name));
    if (field && value !== undefined)
      throw new GridlensError(
        "invalid-argument",
        `there is no option "${key}"; give it as { filter: { ${field}: … } }`,
      );
  }
}
