import type { SourceInfo } from "@gridlens/operations/gallery/types";
import type { Facets, Tile } from "@gridlens/query/internal";
import type { Period } from "@gridlens/stores/query";

export type { EntryDetail, Listing, PassedOverList } from "@gridlens/operations/gallery/types";
export type { Facets, Period, SourceInfo, Tile };

export interface SourceList {
  version: string;
  sources: SourceInfo[];
}
