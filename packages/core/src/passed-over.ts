import { countOf, formatCount } from "./quantities.ts";

/** Why a file was not examined, in words that follow a count: "3 files with no picture". */
export const PASS_REASONS = {
  "viewer-file": "kept by a viewer beside its assets",
  secret: "in which a viewer may keep passwords or login tokens, which gridlens never opens",
  "web-cache": "in the cache of a viewer's web browser",
  "orphan-body": "of texture data that no entry owns",
  "beside-cache": "lying loose in a viewer's cache",
  "no-index": "of assets without an index",
  "archive-part": "in an archive's other parts, such as objects and land",
  "mac-attributes": "in which a Mac keeps the attributes of another",
  "not-a-file": "that cannot be opened as a file (a device, a pipe or a link)",
  "second-route": "already read by another path",
  "too-deep": "packed inside too many archives",
  "other-packing": "packed in a form that gridlens cannot open, such as 7z or RAR",
  unrecognized: "of no kind that gridlens knows",
  "plain-text": "of plain text",
  "no-texture": "with no texture",
  "no-picture": "with no picture",
  "no-image": "in no image format that gridlens reads",
  "no-shape": "with no shape",
  "no-bvh": "with no BVH animation",
  "no-upload": "of no kind that a viewer uploads",
  "not-in-manifest": "of the source that the manifest has no hash of",
  "differs-elsewhere": "whose bytes differ only outside the entries, objects and items",
  "no-data": "whose data is not there",
};

export type PassReason = keyof typeof PASS_REASONS;

/** A file, or an entry of a store, that lies under a path that was named and was not examined. */
export interface PassedOver {
  path: string;
  reason: PassReason;
}

export type PassCounts = Partial<Record<PassReason, number>>;

/** How many were passed over for each reason. */
export function countPassedOver(files: Iterable<PassedOver>): PassCounts {
  const counts: PassCounts = {};
  for (const { reason } of files) counts[reason] = (counts[reason] ?? 0) + 1;
  return counts;
}

/** "3 files: 2 with no picture, 1 with no shape", or `null` where nothing was passed over. */
export function describePassedOver(counts: PassCounts): string | null {
  const parts = (Object.entries(counts) as [PassReason, number][]).sort((a, b) => b[1] - a[1]);
  const [first] = parts;
  if (!first) return null;
  if (parts.length === 1) return `${countOf(first[1], "file")} ${PASS_REASONS[first[0]]}`;
  const total = parts.reduce((sum, [, count]) => sum + count, 0);
  const reasons = parts.map(([reason, count]) => `${formatCount(count)} ${PASS_REASONS[reason]}`);
  return `${countOf(total, "file")}: ${reasons.join(", ")}`;
}
