/** An `error` means that something is refused, lost or not to be trusted. A `warning` may matter, and a `note` is worth knowing. */
export type Severity = "error" | "warning" | "note";

/** Something that a check found. Each kind of check may add fields, such as `slot` or `line`. */
export interface Finding<Code extends string = string> {
  severity: Severity;
  /** Codes are stable, while messages and advice may be reworded. */
  code: Code;
  message: string;
  /** What to do about it. It is chosen by the code. */
  advice: string | null;
  /** The file that it is about. */
  path: string | null;
  /** The place inside that file, in words: "line 12", "slot 4" or "material brass". */
  where: string | null;
}

/** The severity and the advice that go with each code of one kind of check. */
export type FindingTable<Code extends string> = Record<Code, readonly [severity: Severity, advice?: string]>;

export type FindingMaker<Code extends string> = (
  code: Code,
  message: string,
  details?: Partial<Pick<Finding, "path" | "where" | "severity">>,
) => Finding<Code>;

/** Gives the function that makes the findings of one table. */
export function findingMaker<Code extends string>(table: FindingTable<Code>): FindingMaker<Code> {
  return (code, message, { path = null, where = null, severity } = {}) => {
    const [usualSeverity, advice = null] = table[code];
    return { severity: severity ?? usualSeverity, code, message, advice, path, where };
  };
}
