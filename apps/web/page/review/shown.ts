// Which entries a gallery shows once marks, duplicates and a list of known files have had their say.
import type { Remark, Review } from "@gridlens/evidence/review/internal";
import { isMarked, type Marked } from "@gridlens/operations/cache/review";
import type { EntryKey } from "@gridlens/operations/gallery/keys";

/** The values of a gallery's parameter `marks`, each with its words and the operations' option `marked` for it. */
export const MARK_FILTERS: ReadonlyMap<string, { label: string; marked: Marked[] }> = new Map([
  ["open", { label: "Hide seen and known", marked: ["flagged", "none"] }],
  ["unknown", { label: "Hide known", marked: ["flagged", "seen", "none"] }],
  ["unmarked", { label: "Only without a mark", marked: ["none"] }],
  ["flagged", { label: "Only flagged", marked: ["flagged"] }],
  ["known", { label: "Only known", marked: ["known"] }],
  ["seen", { label: "Only seen", marked: ["seen"] }],
  ["noted", { label: "Only with a note", marked: ["noted"] }],
]);

export function passesMarks(marks: string, remark: Remark | null): boolean {
  const marked = MARK_FILTERS.get(marks)?.marked;
  return !marked || isMarked(remark, marked);
}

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
  const shown: Shown = { ids: [], copies: new Map() };
  const firstOf = new Map<string, string>();
  for (const id of all) {
    const key = keys.get(id);
    if (listed && listed.ids.has(id) !== listed.keep) continue;
    if (marks && !passesMarks(marks, key ? review.remarkOn(key) : null)) continue;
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
