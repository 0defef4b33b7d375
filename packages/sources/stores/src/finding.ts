import type { Finding as CommonFinding } from "@gridlens/core/internal";

/** Each thing that a check can find, with how grave it is. An `error` means that data is lost or cannot be trusted. */
const SEVERITIES = {
  unreadable: "error",
  "bad-checksum": "error",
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
  "damaged-line": "warning",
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
  "unknown-version": "warning",
  "no-zone": "warning",
} as const;

export type FindingCode = keyof typeof SEVERITIES;

const COPY_AGAIN = "Copy the source again, with the viewer closed.";
const CARVE = "Carving may recover what the index no longer gives.";
const SAVE_AGAIN = "Save the archive again from a grid that still has this asset, or upload the asset again.";
const DISTRUST = "Do not rely on this entry: its data may be another asset's.";

const ADVICE: Partial<Record<FindingCode, string>> = {
  "bad-checksum": "The zip was damaged after it was made. Get another copy of it.",
  "damaged-index": CARVE,
  "cut-file": COPY_AGAIN,
  "missing-file": "Copy the whole folder, and not only some of its files.",
  "corrupt-record": CARVE,
  "duplicate-record": DISTRUST,
  overlap: DISTRUST,
  "missing-body": COPY_AGAIN,
  "short-body": COPY_AGAIN,
  "foreign-slot": DISTRUST,
  "count-mismatch": COPY_AGAIN,
  "source-changed": "Close the viewer, or work on a copy.",
  "missing-asset": SAVE_AGAIN,
  "cut-asset": "Get the whole asset from where this copy came from.",
  "no-assets": "Save the archive again without the option that leaves assets out.",
  "cut-on-grid": "Its owner can upload the texture again.",
  "orphan-body": CARVE,
  "packed-image": "Unpack it with another program first.",
  "index-only": "Put the data file in the same folder as its index.",
  "unknown-version": "A newer gridlens may read it.",
  "no-zone": "State the time zone of the computer that made the zip.",
};

/** Something that is wrong with a store, or that an examiner should know. Those that gridlens makes have every field. */
export interface Finding
  extends Pick<CommonFinding<FindingCode>, "code" | "message">,
    Partial<Pick<CommonFinding, "advice" | "where">> {
  severity: "error" | "warning";
  /** The file that it is about. */
  path: string;
  slot: number | null;
  uuid: string | null;
  /** For an asset of an archive: whether something that stands in a region needs it. */
  standing?: boolean;
}

export function finding(
  code: FindingCode,
  message: string,
  path: string,
  { slot = null, uuid = null }: Partial<Pick<Finding, "slot" | "uuid">> = {},
): Finding {
  const where = slot === null ? null : `slot ${slot}`;
  return { severity: SEVERITIES[code], code, message, advice: ADVICE[code] ?? null, path, where, slot, uuid };
}
