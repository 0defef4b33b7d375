// The kinds of value that arguments and options have. Each message says what was expected.
import { GridlensError, parseUuid } from "@gridlens/core";
import * as v from "valibot";

export type Schema<Value> = v.GenericSchema<unknown, Value>;

/** A job that cannot be carried out as it was asked for. The command exits with status 2. */
export class UsageError extends GridlensError {
  /** Write an option's name between backticks. The command shows it as a flag. */
  constructor(message: string) {
    super("invalid-argument", message);
  }
}

export const flag: Schema<boolean> = v.boolean("true or false");

export const text: Schema<string> = v.string("a text");

export const path: Schema<string> = v.pipe(v.string("a path"), v.nonEmpty("a path"));

/** A `Date`, or the text that the command's flag takes. */
export const time: Schema<Date | string> = v.union([v.date(), v.string()], "a valid Date, or a date as text");

export const uuid: Schema<string> = v.pipe(
  v.string("a UUID"),
  v.transform(parseUuid),
  v.string("a UUID, which has 32 hexadecimal digits"),
);

export function numberIn(min: number, max: number): Schema<number> {
  const expected = `a number from ${min} to ${max}`;
  return v.pipe(v.number(expected), v.minValue(min, expected), v.maxValue(max, expected));
}

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): Schema<number> {
  const expected = `a whole number from ${min} ${max === Number.MAX_SAFE_INTEGER ? "up" : `to ${max}`}`;
  return v.pipe(v.number(expected), v.integer(expected), v.minValue(min, expected), v.maxValue(max, expected));
}

export function choice<const Choice extends string | number>(choices: readonly Choice[]): Schema<Choice> {
  return v.picklist(choices, `one of ${choices.join(", ")}`);
}

export function listOf<Value>(item: Schema<Value>): Schema<Value[]> {
  return v.array(item, "an array");
}

export function either<A, B>(first: Schema<A>, second: Schema<B>, expected: string): Schema<A | B> {
  return v.union([first, second], expected);
}

/** For an argument that may be left out. Options always may. */
export function optional<Value>(schema: Schema<Value>): Schema<Value | undefined> {
  // An array in JSON spells a missing value as `null`.
  return v.pipe(
    v.nullish(schema),
    v.transform((value) => value ?? undefined),
  );
}

/** One path or several, which the operation always gets as an array. */
export const paths: Schema<string[]> = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === "string" ? [value] : value)),
  v.array(path, "a path, or an array of paths"),
  v.nonEmpty("at least one path"),
);

/** Gives the value as the schema reads it. `subject` names it in the error. */
export function readValue<Value>(schema: Schema<Value>, value: unknown, subject: string): Value {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ message, received }] = result.issues;
  throw new UsageError(`${subject} takes ${message}, and was given ${received}`);
}

/** Reads the text of an option with a parser of its own. What the parser refuses is wrong usage. */
export function parseOption<Value>(name: string, given: string, parse: (text: string) => Value): Value {
  try {
    return parse(given);
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    throw new UsageError(`\`${name}\` ${given} cannot be used: ${error.message}`);
  }
}
