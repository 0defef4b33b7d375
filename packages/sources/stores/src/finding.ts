/** Each thing that a check can find, with how grave it is. An `error` means that data is lost or cannot be trusted. */
const SEVERITIES = {
  unreadable: "error",
  "damaged-index": "error",
  "cut-file": "error",
  "missing-file": "error",
  "corrupt-record": "error",
  "duplicate-record": "error",
  overlap: "error",
  "missing-body": "error",
  "short-body": "error",
  "foreign-slot": "error",
  "damaged-asset": "error",
  "count-mismatch": "error",
  "source-changed": "error",
  "missing-asset": "error",
  "cut-asset": "error",
  "damaged-object": "error",
  "no-assets": "warning",
  "unloadable-object": "warning",
  "stale-entries": "warning",
  "partial-record": "warning",
  "duplicate-uuid": "warning",
  "long-body": "warning",
  "cut-on-grid": "warning",
  "orphan-body": "warning",
  "foreign-thumbnail": "warning",
  "type-mismatch": "warning",
  "empty-asset": "warning",
  "packed-image": "warning",
  "index-only": "warning",
  "unreadable-names": "warning",
} as const;

export type FindingCode = keyof typeof SEVERITIES;

/** Something that is wrong with a store, or that an examiner should know. */
export interface Finding {
  severity: "error" | "warning";
  code: FindingCode;
  message: string;
  /** The file that it is about. */
  path: string;
  slot: number | null;
  uuid: string | null;
}

export function finding(
  code: FindingCode,
  message: string,
  path: string,
  { slot = null, uuid = null }: Partial<Pick<Finding, "slot" | "uuid">> = {},
): Finding {
  return { severity: SEVERITIES[code], code, message, path, slot, uuid };
}
