/** The kinds of fault that a check finds. Codes are stable; messages may be reworded. */
export type FindingCode =
  | "out-of-range"
  | "unknown-id"
  | "repeated-id"
  | "wrong-u8"
  | "stale-driven"
  | "unclear-sex"
  | "no-params"
  | "unknown-texture"
  | "unreadable-element"
  | "decimal-comma"
  | "declaration"
  | "encoding"
  | "unescaped"
  | "root-version"
  | "metaversion"
  | "several-archetypes"
  | "misplaced-param"
  | "slider-position"
  | "stale-height"
  | "unused-line"
  | "unclear-line";

/** One fault of a shape file. */
export interface Finding {
  /** After an `error`, an importer refuses the file or may give another shape than it says. A `warning` is harmless. */
  severity: "error" | "warning";
  code: FindingCode;
  message: string;
  line: number | null;
  /** The param that it is about. */
  id: number | null;
  /** Whether `mendShapeFile` removes it. */
  fixable: boolean;
}

const UNFIXABLE: FindingCode[] = [
  "unknown-id",
  "no-params",
  "several-archetypes",
  "misplaced-param",
  "unused-line",
  "unclear-line",
];

export function finding(
  severity: Finding["severity"],
  code: FindingCode,
  message: string,
  { line, id }: { line?: number; id?: number } = {},
): Finding {
  return { severity, code, message, line: line ?? null, id: id ?? null, fixable: !UNFIXABLE.includes(code) };
}
