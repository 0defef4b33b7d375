// What a gallery is told of a source and its entries.
import type { ErrorInfo, PassCounts, PassedOver } from "@gridlens/core";
import type { Facets, Period, Tile } from "@gridlens/query/internal";
import type { EntryRecord, StoreKind } from "@gridlens/stores";

/** A cache, an archive or a folder that the app can show. */
export interface SourceInfo {
  /** It follows from the path, so a link still works after a restart. */
  id: string;
  name: string;
  path: string;
  /** Named on the command line, or found on this computer. */
  origin: "given" | "found";
  stores: StoreKind[];
  /** What people call those kinds of store. */
  titles?: string[];
  /** Whether it is only loose files. */
  isLoose?: boolean;
  /** About how many entries it has. `null` for an archive that has not been read to its end. */
  count: number | null;
  /** The files that were not examined, by reason. `null` until it has been read to its end. */
  passedOver: PassCounts | null;
  /** Set once it is open, if it has an archive, an object cache or an inventory cache. */
  hasScene?: true;
  /** Set once it is open, if some of its times are from a zip that gives no time zone. */
  hasLocalTimes?: true;
  error: ErrorInfo | null;
}

/** A run of the files that a source passed over. While it is `reading`, more may come. */
export interface PassedOverList {
  reading: boolean;
  total: number;
  offset: number;
  files: PassedOver[];
}

/** A run of the entries that pass some filters. */
export interface Listing {
  source: SourceInfo;
  /** The entries read so far, and whether more are to come. */
  read: number;
  reading: boolean;
  /** How many of the files of a dropped folder the browser has handed to its worker, until it has handed over all. */
  arriving?: { done: number; total: number };
  /** The first few things that were wrong with the source as a whole. */
  problems: string[];
  /** How many there were in all. */
  problemCount: number;
  /** The filter asks for an uploader by name, and the source has no names to search. */
  lacksNames: boolean;
  facets: Facets;
  /** The entries that pass, of those read so far. */
  total: number;
  timeline: Period[];
  offset: number;
  entries: Tile[];
}

/** An entry in full. */
export interface EntryDetail {
  id: string;
  source: SourceInfo;
  record: EntryRecord;
  /** What the record's `time` stands for. */
  timeMeans: string;
  storeTitle: string;
  /** The small picture that a viewer keeps beside a cached texture, as 8-bit samples. */
  thumbnail: { width: number; height: number; components: number; data: number[] } | null;
}
