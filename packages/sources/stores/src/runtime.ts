import type { Volume } from "@gridlens/core";
import type { Unpacking } from "@gridlens/volumes/internal";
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

/** Keeps output out of what is being read. */
export interface Guard {
  /** Throws `invalid-argument` if `path` lies inside it. */
  check(path: string): void;
  release(): void;
}

/** What the stores need from the place where they run. `browserUnpacking` is all that a browser has to give. */
export interface Runtime extends Unpacking {
  bodySizes?(volume: Volume, table: EntryTable, folder: string, withTails: boolean): BodySizes | null;
  /** @deprecated It is no longer called. */
  listAhead?(volume: Volume, task: unknown): unknown;
  /** `stores` are the files and folders of the stores, and `sources` the folders that were named as a cache. */
  guard?(stores: string[], sources: string[]): Guard;
}
