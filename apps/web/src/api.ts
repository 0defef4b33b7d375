// What the server and the page say to each other.
import type { ErrorInfo } from "@gridlens/core";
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

export interface UploadReport extends UploadCheck {
  /** What mending did, or why it could not. */
  fix: { width: number; height: number; changes: string[] } | { error: ErrorInfo };
}
