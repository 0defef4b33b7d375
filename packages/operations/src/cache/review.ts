// The options by which a review from the app's gallery chooses and labels entries.
import { MARKS, parseReview, type Remark, remarkOnEntry } from "@gridlens/evidence/review/internal";
import type { Entry } from "@gridlens/stores";
import type { EntryList } from "@gridlens/stores/query";
import { readFile } from "../framework/files.ts";
import type { Host } from "../framework/host.ts";
import type { OptionSchemas } from "../framework/operation.ts";
import { choice, listOf, path, UsageError } from "../framework/schemas.ts";

export type Marked = "flagged" | "known" | "seen" | "noted" | "none";

export const MARKED: readonly Marked[] = [...MARKS, "noted", "none"];

export interface ReviewOptions {
  /** A review that was saved from the app's gallery. A list and a report then show its marks and notes. */
  review?: string;
  /** Only the entries with one of these marks in that review. `noted` have a note, and `none` have no mark. */
  marked?: Marked[];
}

export const reviewOptions: OptionSchemas<ReviewOptions> = { review: path, marked: listOf(choice(MARKED)) };

export type Remarks = (entry: Entry) => Remark | null;

/** Gives what the review says of each entry, or `undefined` where there is no review. */
export function readRemarks({ review: file }: ReviewOptions, { volume, hashing }: Host): Remarks | undefined {
  if (file === undefined) return undefined;
  const review = parseReview(readFile(volume, file), file);
  return (entry) => remarkOnEntry(review, entry, hashing);
}

export function isMarked(remark: Remark | null, marked: readonly Marked[]): boolean {
  return marked.includes(remark?.mark ?? "none") || (marked.includes("noted") && Boolean(remark?.note));
}

/** The entries that `marked` leaves out, as a list for a filter's `notInLists`. */
export function unmarkedList(options: ReviewOptions, host: Host): EntryList | undefined {
  const [{ review, marked }, remarks] = [options, readRemarks(options, host)];
  if (!marked) return undefined;
  if (!remarks) throw new UsageError("`marked` needs `review`, to name the file that holds the marks");
  const description = `marked ${marked.join(" or ")} in ${review}`;
  return {
    name: `all but those ${description}`,
    description,
    hasUuid: () => false,
    hasContent: (entry) => !isMarked(remarks(entry), marked),
  };
}
