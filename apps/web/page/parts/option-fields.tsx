// Controls for options of an operation. What is typed or chosen lasts, and is shared by all fields of that option.
import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { kept } from "../store/kept.ts";
import { Select } from "./select.tsx";

export interface Field {
  option: string;
  label: string;
  /** The value that each choice stands for, the usual one first. Without them, the field takes a text. */
  choices?: Record<string, unknown>;
  /** Whether the text is a list, with commas or spaces between its items. */
  isList?: boolean;
  /** The values that other options must have for this one to apply. */
  needs?: Record<string, unknown>;
}

const entryOf = ({ option }: Field): Signal<string> => kept(`option.${option}`, "");

function currentValue(field: Field): unknown {
  const { value } = entryOf(field);
  if (field.choices) return field.choices[value];
  return (field.isList ? value.match(/[^\s,;]+/g) : value.trim()) || undefined;
}

function applying(fields: readonly Field[]): Field[] {
  const isMet = ([option, value]: [string, unknown]): boolean =>
    fields.some((each) => each.option === option && currentValue(each) === value);
  return fields.filter(({ needs = {} }) => Object.entries(needs).every(isMet));
}

/** The options that these fields are set to. */
export function valuesOf(fields: readonly Field[]): Record<string, unknown> {
  const values = applying(fields).map((field) => [field.option, currentValue(field)]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

function Control({ field }: { field: Field }): VNode {
  const [{ label, choices }, entry] = [field, entryOf(field)];
  const set = (value: string): void => {
    entry.value = value;
  };
  if (choices) {
    const all = Object.keys(choices).map((each, index) => [index === 0 ? "" : each, each] as const);
    return <Select label={label} value={entry.value} choices={all} onChange={set} />;
  }
  return (
    <label class="field">
      <span>{label}</span>
      <input type="text" value={entry.value} onInput={({ currentTarget }) => set(currentTarget.value)} />
    </label>
  );
}

/** Some fields, folded under a line that says what is not as usual. */
export function OptionFields({
  title,
  fields,
  children,
}: {
  title: string;
  fields: readonly Field[];
  children?: VNode | false;
}): VNode {
  const unusual = applying(fields).flatMap((field) =>
    entryOf(field).value ? `${field.label}: ${entryOf(field).value}` : [],
  );
  return (
    <details class="options">
      <summary class="muted small one-line">{[title, ...unusual].join(" · ")}</summary>
      <div>
        {applying(fields).map((field) => (
          <Control key={field.option} field={field} />
        ))}
        {children}
      </div>
    </details>
  );
}
