// What the server and the page say to each other.
import type { ErrorInfo } from "@gridlens/core";
import type { MatchRecord } from "@gridlens/match";
import type { SourceInfo } from "@gridlens/operations/gallery/types";
import type { Facets, Tile } from "@gridlens/query/internal";
import type { Period } from "@gridlens/stores/query";
import type { UploadCheck } from "@gridlens/upload";

export type { EntryDetail, Listing, PassedOverList } from "@gridlens/operations/gallery/types";
export type { Facets, Period, SourceInfo, Tile };

export interface SourceList {
  version: string;
  sources: SourceInfo[];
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
