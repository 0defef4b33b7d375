// What a back end tells the page of a search, beyond its matches.
import type { PassCounts, PassedOver } from "@gridlens/core";
import type { MatchRecord } from "@gridlens/match";
import type { Match, Matches, Progress } from "./api.ts";

export interface PlacedMatch extends Match, Pick<MatchRecord, "kind" | "inQuery" | "inFound" | "commonTo" | "usedBy"> {}

/** What was found of one picture. */
export interface PictureAnswer extends Pick<Matches, "more" | "tooPlain"> {
  matches: PlacedMatch[];
  /** A small PNG of the picture in base 64, where it has matches. */
  preview?: string;
  /** The picture's width over its height, which the preview does not keep. */
  aspect?: number;
  /** Why it could not be read. */
  unreadable?: string;
}

/** The matches of the first picture and of the `others`, and what they do not cover. */
export interface SearchAnswer extends Omit<Matches, "matches">, PictureAnswer {
  others: PictureAnswer[];
  /** How many files and entries were not compared, for each reason. */
  passedOver: PassCounts;
  /** The first of those. */
  passedOverFiles: PassedOver[];
  /** How many files could not be read. The `warnings` name the first few. */
  failed: number;
}

/** Progress, with the clear matches that have been confirmed so far. */
export interface SearchProgress extends Progress {
  early?: PlacedMatch[];
}
