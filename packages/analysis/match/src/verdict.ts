// When a candidate counts as a hit. `pnpm bench match` shows how the thresholds are chosen, and how they do.

import { isHeadOnly } from "@gridlens/pixels/internal";
import type { Entry } from "@gridlens/stores";
import type { Likeness, Probe, Transform } from "./probe.ts";
import type { Signature } from "./signature.ts";

/** What a hit rests on: the whole texture, a part of it, or only its first 600 bytes and its thumbnail. */
export type Evidence = "complete" | "partial" | "thumbnail";

/** The least score of a hit. */
export const THRESHOLDS: { strong: number; weak: number } = { strong: 0.76, weak: 0.77 };

/** The least score of a hit that was aligned first, such as a crop. */
export const PART_THRESHOLD = 0.76;
/** Where a piece of one picture lies anywhere in the other, there are so many places to try that more fit by chance. */
export const OVERLAP_THRESHOLD = 0.9;

/** What a wholly different colour takes off a score. A recolouring can still be a hit, but not on a thumbnail. */
const COLOR_WEIGHT: Record<Evidence | "fingerprint", number> = {
  complete: 0.08,
  partial: 0.12,
  thumbnail: 0.3,
  fingerprint: 0.2,
};

export interface Verdict {
  score: number;
  transform: Transform;
  evidence: Evidence;
}

export function evidenceOf(entry: Entry): Evidence {
  if (isHeadOnly(entry)) return "thumbnail";
  return entry.record.texture?.complete === false ? "partial" : "complete";
}

export function scoreOf({ correlation, colorGap }: Likeness, basis: Evidence | "fingerprint"): number {
  return correlation - COLOR_WEIGHT[basis] * colorGap;
}

/** The best that any of a candidate's fine signatures does. */
export function judge(probe: Probe, signatures: Signature[], evidence: Evidence): Verdict | undefined {
  return signatures
    .map((signature) => probe.compare(signature))
    .map((likeness) => ({ score: scoreOf(likeness, evidence), transform: likeness.transform, evidence }))
    .sort((a, b) => b.score - a.score)[0];
}
