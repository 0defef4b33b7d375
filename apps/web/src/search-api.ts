// What the server tells the page of a search, beyond its matches.
import type { PassCounts, PassedOver } from "@gridlens/core";
import type { Matches } from "./api.ts";

/** The matches, and what they do not cover. */
export interface SearchAnswer extends Matches {
  /** How many files and entries were not compared, for each reason. */
  passedOver: PassCounts;
  /** The first of those. */
  passedOverFiles: PassedOver[];
  /** How many files could not be read. The `warnings` name the first few. */
  failed: number;
}
