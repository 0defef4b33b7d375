import type { Volume } from "@gridlens/core";
import type { Unpacking } from "@gridlens/volumes/internal";
import type { Labels } from "./labels.ts";
import type { LineOptions, Lines } from "./lines.ts";
import type { TextureCachePaths } from "./stores/texture-cache/paths.ts";
import type { EntryTable } from "./stores/texture-cache/table.ts";

export interface SurveyTotals {
  count: number;
  checksum: number;
}

/** What there is to know of a texture cache's bodies, looked up ahead of the one who reads it. */
export interface BodySizes {
  /** `null` where it is not known yet. */
  sizeOf(slot: number): number | null;
  /** The last two bytes of a body whose size was known, if they were asked for. */
  tailOf(slot: number): Uint8Array | null;
  /** What the folders hold, if they have been listed by now and hold nothing but bodies in their usual places. */
  survey(): SurveyTotals | null;
  stop(): void;
}

/** Lets a store give finished lines in the place of some of its entries, in their turn. */
export interface SharedListing {
  options: LineOptions;
  labels: Labels;
  onLines(lines: Lines, slots: number): void;
}

/** All that another thread needs to make the lines of a texture cache, as plain data. */
export interface ListingTask {
  paths: TextureCachePaths;
  /** texture.entries, as it was when the cache was opened. */
  index: Uint8Array;
  slotBytes: number;
  count: number;
  labels: Labels;
  options: LineOptions;
}

/** Makes the lines of some blocks of a texture cache, ahead of the one who reads it. */
export interface SecondLister extends Pick<BodySizes, "survey" | "stop"> {
  /** Asked of each block in turn. `null` leaves the block to the reader. The lines are valid until the next call. */
  linesOf(block: number): Lines | null;
}

/** Keeps output out of what is being read. */
export interface Guard {
  /** Throws `invalid-argument` if `path` lies inside it. */
  check(path: string): void;
  release(): void;
}

/** What the stores need from the place where they run. `browserUnpacking` is all that a browser has to give. */
export interface Runtime extends Unpacking {
  bodySizes?(volume: Volume, table: EntryTable, folder: string, withTails: boolean): BodySizes | null;
  listAhead?(volume: Volume, task: ListingTask): SecondLister | null;
  /** `stores` are the files and folders of the stores, and `sources` the folders that were named as a cache. */
  guard?(stores: string[], sources: string[]): Guard;
}
