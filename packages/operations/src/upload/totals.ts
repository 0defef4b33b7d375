// The counts and the total fee of a check, and the words for them.
import { countOf, formatCount } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { FEES_AS_OF, type Plan } from "@gridlens/upload/internal";
import { UPLOAD_KINDS, type UploadKind, type UploadRecord } from "./record.ts";

/** How some uploads stand. */
export interface UploadCounts {
  refused: number;
  /** Those that are accepted, and have a warning. */
  warned: number;
  /** In L$, for those that are accepted. */
  fee: number;
  /** Those that are accepted, and whose fee only the grid can tell. They are not in `fee`. */
  unpriced: number;
}

export interface UploadTotals extends UploadCounts {
  uploads: number;
  kinds: Record<UploadKind, number>;
  plan: Plan;
  /** The month of the fee table: "2026-09". */
  feesAsOf: string;
  /** How many uploads were fixed. */
  fixed: number;
  /** The counts with each fixed file in the place of its original. */
  afterFix: UploadCounts;
}

export const PLAN_NAMES: Record<Plan, string> = {
  base: "Basic or Plus",
  premium: "Premium",
  "premium-plus": "Premium Plus",
};

function count(
  counts: UploadCounts,
  { accepted, fee, findings }: { accepted: boolean; fee: number | null; findings: Finding[] },
): void {
  if (!accepted) counts.refused++;
  else if (findings.some(({ severity }) => severity === "warning")) counts.warned++;
  if (fee === null) counts.unpriced++;
  else counts.fee += fee;
}

export function emptyTotals(plan: Plan): UploadTotals {
  const none = { refused: 0, warned: 0, fee: 0, unpriced: 0 };
  const kinds = { image: 0, sound: 0, animation: 0, material: 0, model: 0 };
  return { uploads: 0, kinds, ...none, plan, feesAsOf: FEES_AS_OF, fixed: 0, afterFix: { ...none } };
}

export function addToTotals(totals: UploadTotals, record: UploadRecord): void {
  totals.uploads++;
  totals.kinds[record.kind]++;
  if (record.fixed) totals.fixed++;
  count(totals, record);
  count(totals.afterFix, record.fixed ?? record);
}

/** "3 images, 1 sound". */
export function describeKinds({ kinds }: UploadTotals): string {
  return UPLOAD_KINDS.flatMap((kind) => (kinds[kind] > 0 ? countOf(kinds[kind], kind) : [])).join(", ");
}

/** "2 refused, 1 with warnings", or `null` where there is neither. */
export function describeProblems({ refused, warned }: UploadCounts): string | null {
  const parts = [
    refused > 0 && `${formatCount(refused)} refused`,
    warned > 0 && `${formatCount(warned)} with warnings`,
  ];
  return parts.filter(Boolean).join(", ") || null;
}

/** "L$120 for 12 uploads". */
export function describeFee({ fee, unpriced, refused }: UploadCounts, uploads: number): string {
  const priced = `L$${formatCount(fee)} for ${countOf(uploads - refused - unpriced, "accepted upload")}`;
  const models = `the fee for ${countOf(unpriced, "model")}, which the grid works out`;
  if (unpriced === 0) return priced;
  return uploads === refused + unpriced ? models : `${priced}, plus ${models}`;
}

/** Where the fees come from, and how old they are. */
export function describeFeeTable({ plan, feesAsOf }: UploadTotals, now: Date = new Date()): string {
  const then = new Date(`${feesAsOf}-01T00:00:00Z`);
  const months = 12 * (now.getUTCFullYear() - then.getUTCFullYear()) + now.getUTCMonth() - then.getUTCMonth();
  const month = then.toLocaleString("en", { month: "long", year: "numeric", timeZone: "UTC" });
  const age = months > 0 ? `, ${countOf(months, "month")} ago` : "";
  return `These are Second Life's fees for a ${PLAN_NAMES[plan]} account in ${month}${age}. The viewer shows today's.`;
}
