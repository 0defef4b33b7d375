// Which entries a gallery shows once marks, duplicates and a list of known files have had their say.
import type { Remark, Review } from "@gridlens/evidence/review/internal";
import type { EntryKey } from "@gridlens/operations/gallery/keys";

/** The values of a gallery's parameter `marks`, each with its words and its test. */
export const MARK_FILTERS: Record<string, [label: string, passes: (remark: Remark | null) => boolean]> = {
  open: ["Hide seen and known", (remark) => remark?.mark !== "seen" && remark?.mark !== "known"],
  unknown: ["Hide known", (remark) => remark?.mark !== "known"],
  unmarked: ["Only without a mark", (remark) => !remark?.mark],
  flagged: ["Only flagged", (remark) => remark?.mark === "flagged"],
  known: ["Only known", (remark) => remark?.mark === "known"],
  seen: ["Only seen", (remark) => remark?.mark === "seen"],
  noted: ["Only with a note", (remark) => Boolean(remark?.note)],
};

export interface Narrowing {
  keys: ReadonlyMap<string, EntryKey>;
  review: Review;
  marks: string;
  /** Whether entries with the same bytes become one tile. */
  fold: boolean;
  /** The ids that a list names, and whether they are to be kept or hidden. */
  listed?: { ids: ReadonlySet<string>; keep: boolean };
}

export interface Shown {
  ids: string[];
  /** How many entries each tile stands for, where that is more than one. */
  copies: Map<string, number>;
}

/** Narrows the ids that the other filters have left, and keeps their order. */
export function narrowIds(all: readonly string[], { keys, review, marks, fold, listed }: Narrowing): Shown {
  const passes = Object.hasOwn(MARK_FILTERS, marks) ? MARK_FILTERS[marks]?.[1] : undefined;
  const shown: Shown = { ids: [], copies: new Map() };
  const firstOf = new Map<string, string>();
  for (const id of all) {
    const key = keys.get(id);
    if (listed && listed.ids.has(id) !== listed.keep) continue;
    if (passes && !passes(key ? review.remarkOn(key) : null)) continue;
    const first = fold && key?.sha256 ? firstOf.get(key.sha256) : undefined;
    if (first !== undefined) {
      shown.copies.set(first, (shown.copies.get(first) ?? 1) + 1);
      continue;
    }
    if (fold && key?.sha256) firstOf.set(key.sha256, id);
    shown.ids.push(id);
  }
  return shown;
}
