// What the server and the page say to each other.
import type { EntryRecord, EntryState, StoreKind } from "@gridlens/cache";
import type { AssetType, ErrorInfo } from "@gridlens/core";
import type { MatchRecord, UploadCheck } from "@gridlens/imaging";

/** A cache, an archive or a folder that the server can show. */
export interface SourceInfo {
  /** It follows from the path, so a link still works after a restart. */
  id: string;
  name: string;
  path: string;
  /** Named on the command line, or found on this computer. */
  origin: "given" | "found";
  stores: StoreKind[];
  /** About how many entries it has. `null` for an archive that has not been read to its end. */
  count: number | null;
  error: ErrorInfo | null;
}

export interface SourceList {
  version: string;
  sources: SourceInfo[];
}

/** An entry, as far as a gallery shows it. */
export interface Tile extends Pick<EntryRecord, "uuid" | "type" | "state" | "bytes" | "time"> {
  id: string;
  name: string | null;
  width: number | null;
  height: number | null;
  uploader: string | null;
  uploaderName: string | null;
  uploadedAt: string | null;
}

/** How many entries of a whole source there are of each kind. */
export interface Facets {
  types: Partial<Record<AssetType, number>>;
  states: Partial<Record<EntryState, number>>;
  /** The most frequent ones. */
  uploaders: { uuid: string; name: string | null; count: number }[];
}

/** A bar of the timeline. Its bounds are values for the filters of the same names. */
export interface Period {
  since: string;
  until: string;
  label: string;
  count: number;
}

/** A run of the entries that pass some filters. */
export interface Listing {
  source: SourceInfo;
  /** The entries read so far, and whether more are to come. */
  read: number;
  reading: boolean;
  /** The first few things that were wrong with the source as a whole. */
  problems: string[];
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
  /** The small picture that a viewer keeps beside a cached texture, as 8-bit samples. */
  thumbnail: { width: number; height: number; components: number; data: number[] } | null;
}

export interface Match extends Pick<MatchRecord, "score" | "transform" | "weak"> {
  entry: Tile;
}

export interface Matches {
  matches: Match[];
  /** The limit left some out. */
  more: boolean;
  searched: number;
  /** The picture has too little detail to be searched for. */
  tooPlain: boolean;
  caution: string;
  warnings: string[];
}

/** How far a search has come. An archive has no `total` before its end. */
export interface Progress {
  done: number;
  total: number | null;
}

/** A line of the answer to a search: progress, and at the end a result or an error. */
export type SearchEvent = Progress | Matches | { error: ErrorInfo };

export interface UploadReport extends UploadCheck {
  /** What mending did, or why it could not. */
  fix: { width: number; height: number; changes: string[] } | { error: ErrorInfo };
}
