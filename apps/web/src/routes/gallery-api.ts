// What the routes that save and check a gallery answer.
import type { ErrorInfo, PassCounts } from "@gridlens/core";
import type { Finding } from "@gridlens/stores";
import type { Progress } from "../api.ts";

/** A zip of PNG files, a zip of exact bytes with a manifest, the HTML report, or the list as CSV. */
export type SaveKind = "pictures" | "bytes" | "report" | "list";

/** What went into a saved file, and what did not. */
export interface Saved {
  /** The files in a zip. `null` for a report or a list. */
  files: number | null;
  /** Entries that hold nothing of the kind that was asked for. */
  leftOut: number;
  failed: number;
  /** The first few failures. */
  problems: string[];
}

export interface Checked {
  /** The entries that could be judged. */
  entries: number;
  /** Entries that are listed, but whose data is not there to check. */
  withoutData: number;
  errors: number;
  warnings: number;
  /** The first of them, errors before warnings. */
  findings: Finding[];
  passedOver: PassCounts;
}

/** A line of a job's answer. After a line with `bytes` come so many bytes of the file. The last is a result or an error. */
export type GalleryJobEvent<Result> = Progress | { bytes: number } | { result: Result } | { error: ErrorInfo };
