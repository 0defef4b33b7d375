import type { AnyOperation } from "./operation.ts";
import { readValue, UsageError } from "./schemas.ts";

/** Checks the arguments of an operation against its schemas. */
export function readArgs({ name, args }: AnyOperation, given: readonly unknown[]): unknown[] {
  if (given.length > args.length) {
    throw new UsageError(`${name} was given ${given.length} arguments before its options, and takes ${args.length}`);
  }
  return args.map((schema, index) => readValue(schema, given[index], `argument ${index + 1} of ${name}`));
}

/** Checks the options of an operation. A name that it does not know is an error, since ignoring it would mislead. */
export function readOptions({ name, options }: AnyOperation, given: object): object {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([option, value]) => {
      const schema = Object.hasOwn(options, option) ? options[option] : undefined;
      if (schema) return [option, readValue(schema, value, `\`${option}\``)];
      const known = Object.keys(options);
      throw new UsageError(
        `${name} has no option "${option}"${known.length > 0 ? `; its options are ${known.join(", ")}` : ""}`,
      );
    }),
  );
}
