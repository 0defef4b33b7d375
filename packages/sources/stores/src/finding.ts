import { type FindingTable, findingMaker } from "@gridlens/core/internal";

const COPY_AGAIN = "Copy the source again, with the viewer closed.";
const CARVE = "Carving may recover what the index no longer gives.";
const SAVE_AGAIN = "Save the archive again from a grid that still has this asset, or upload the asset again.";
const DISTRUST = "Do not rely on this entry: its data may be another asset's.";

/** Each thing that a check can find, with how grave it is and what to do. An `error` means that data is lost or cannot be trusted. */
const FINDINGS = {
  unreadable: ["error"],
  "bad-checksum": ["error", "The zip was damaged after it was made. Get another copy of it."],
  "damaged-index": ["error", CARVE],
  "cut-file": ["error", COPY_AGAIN],
  "missing-file": ["error", "Copy the whole folder, and not only some of its files."],
  "corrupt-record": ["error", CARVE],
  "duplicate-record": ["error", DISTRUST],
  overlap: ["error", DISTRUST],
  "missing-body": ["error", COPY_AGAIN],
  "short-body": ["error", COPY_AGAIN],
  "foreign-slot": ["error", DISTRUST],
  "damaged-asset": ["error"],
  "count-mismatch": ["error", COPY_AGAIN],
  "source-changed": ["error", "Close the viewer, or work on a copy."],
  "missing-asset": ["error", SAVE_AGAIN],
  "cut-asset": ["error", "Get the whole asset from where this copy came from."],
  "damaged-object": ["error"],
  "no-assets": ["warning", "Save the archive again without the option that leaves assets out."],
  "unloadable-object": ["warning"],
  "stale-entries": ["warning"],
  "partial-record": ["warning"],
  "duplicate-uuid": ["warning"],
  "long-body": ["warning"],
  "cut-on-grid": ["warning", "Its owner can upload the texture again."],
  "orphan-body": ["warning", CARVE],
  "foreign-thumbnail": ["warning"],
  "type-mismatch": ["warning"],
  "empty-asset": ["warning"],
  "packed-image": ["warning", "Unpack it with another program first."],
  "index-only": ["warning", "Put the data file in the same folder as its index."],
  "unreadable-names": ["warning"],
  "unknown-version": ["warning", "A newer gridlens may read it."],
  "no-zone": ["warning", "State the time zone of the computer that made the zip."],
} as const;

export type FindingCode = keyof typeof FINDINGS;

/** Something that is wrong with a store, or that an examiner should know. */
export interface Finding {
  severity: "error" | "warning";
  code: FindingCode;
  message: string;
  /** What to do about it. It is chosen by the code. */
  advice: string | null;
  /** The file that it is about. */
  path: string;
  /** The place inside that file, in words: "slot 4". */
  where: string | null;
  slot: number | null;
  uuid: string | null;
}

const makeFinding = findingMaker(FINDINGS satisfies FindingTable<FindingCode>);

export function finding(
  code: FindingCode,
  message: string,
  path: string,
  { slot = null, uuid = null }: Partial<Pick<Finding, "slot" | "uuid">> = {},
): Finding {
  const made = makeFinding(code, message, { where: slot === null ? null : `slot ${slot}` });
  return { ...made, severity: FINDINGS[code][0], path, slot, uuid };
}
