// What the timeline and the comparison answer. The page imports these types.
import type { CacheChange, DiffTotals, TimelineEvent } from "@gridlens/evidence";

/** A run of rows, with the counts of all. */
export interface Rows<Row> {
  /** How many there are of the chosen kind. */
  total: number;
  offset: number;
  rows: Row[];
  /** How many there are of each kind, whichever is chosen. */
  counts: Record<string, number>;
  /** The first of the files that could not be read in full, each with the cause. */
  problems: string[];
  /** The files that were passed over, in words. */
  passedOver: string | null;
}

export interface EventList extends Rows<TimelineEvent> {
  undated: number;
}

export interface ChangeList extends Rows<CacheChange> {
  totals: DiffTotals | null;
}
