import type { PassedOver } from "@gridlens/core";
import type { EntryRecord, Finding } from "@gridlens/stores";
import type { ProfileSummary } from "@gridlens/stores/profile/internal";
import type { StoreSummary, Timeline, Totals, Visit, Zone } from "@gridlens/stores/query";
import type { SceneSummary } from "@gridlens/stores/scene";
import type { FileHash } from "../hashes.ts";
import type { Remark } from "../review/review.ts";

/** What makes a report an exhibit. Each is left out where it is not given. */
export interface ExhibitFacts {
  /** The name or number of the case. */
  case?: string;
  examiner?: string;
  notes?: string;
  /** The command line that made the report. */
  command?: string;
}

/** Everything that a report shows. */
export interface ReportContent extends ExhibitFacts {
  /** In Unix seconds. */
  madeAt: number;
  zone: Zone;
  /** The zips whose times have no zone. */
  timeWarnings?: Finding[];
  paths: readonly string[];
  /** The filter in words, if there is one. */
  filter: string | null;
  totals: Totals;
  stores: (StoreSummary & { timeline: Timeline })[];
  /** The latest, across the stores. Only the busiest have a timeline. */
  visits: { shown: (Visit & { timeline: Timeline | null })[]; count: number; gap: number };
  scene: SceneSummary | null;
  /** The entries that are flagged or have a note, and how many have each mark. */
  review: { shown: Map<EntryRecord, Remark>; counts: Record<string, number> } | null;
  profile: ProfileSummary | null;
  uploads: Timeline;
  /** The verdict of the check in words, whatever the filter, and how many entries have no data. */
  checked: { summary: string; withoutData: number };
  passedOver: readonly PassedOver[];
  /** `unread` are those of them that say that something could not be read. */
  findings: { shown: Finding[]; errors: number; warnings: number; unread: number };
  /** The latest entries, and the file that lists them all. */
  entries: { shown: EntryRecord[]; list: Omit<FileHash, "bytes"> | null };
  gallery: { shown: { record: EntryRecord; picture: string | null }[]; textures: number };
  hashes: FileHash[];
}
