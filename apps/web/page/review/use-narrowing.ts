import type { ErrorInfo } from "@gridlens/core";
import type { EntryKey } from "@gridlens/operations/gallery/keys";
import { useMemo } from "preact/hooks";
import { type Filters, queryOf } from "../gallery/filters.ts";
import { listIds } from "../gallery/use-listing.ts";
import { type Job, useStartedJob } from "../store/jobs.ts";
import { knownLists } from "../store/known-lists.ts";
import { toSearch } from "../store/place.ts";
import { isReviewing, review } from "../store/review.ts";
import { useTask } from "../use-task.ts";
import { narrowIds, type Shown } from "./shown.ts";

export interface GalleryNarrowing {
  /** Whether the review's bar and marks are shown. */
  isReviewed: boolean;
  /** The key of each entry, once they have been read for a review. */
  keys: ReadonlyMap<string, EntryKey> | null;
  keysJob: Job;
  listJob: Job;
  /** It is `null` where no such filter is on. Until all that it needs is there, it is `waiting`. */
  shown: Shown | "waiting" | null;
  /** Whether the entries that the other filters leave are being fetched. */
  isListing: boolean;
  error?: ErrorInfo;
}

function useKeys(job: Job<EntryKey>): ReadonlyMap<string, EntryKey> | null {
  const state = job.state.value;
  const records = state.status === "done" && state.outcome.verdict !== "nothing-examined" ? state.records : null;
  return useMemo(
    () => records && new Map(records.filter((record) => "id" in record).map((key) => [key.id, key])),
    [records],
  );
}

/** Reads what a review and a list of known files need to know of a source, and applies them. */
export function useNarrowing(source: string, filters: Filters): GalleryNarrowing {
  const [{ marks, fold, list }, files] = [filters, knownLists.value];
  const needsKeys = marks !== "" || fold !== "";
  const isReviewed = isReviewing.value || needsKeys;
  const request = { operation: "gallery keys", args: [{ source }] };
  const keysJob = useStartedJob<EntryKey>(
    { ...request, options: { hash: true } },
    { title: "Reading for the review", lane: `keys ${source}`, when: isReviewed },
  );
  const listJob = useStartedJob<EntryKey>(
    { ...request, options: { inList: { files } } },
    { title: "Looking for the listed files", lane: `list ${source}`, when: list !== "" && files.length > 0 },
  );
  const [keys, listedKeys] = [useKeys(keysJob), useKeys(listJob)];
  const listed = useMemo(() => listedKeys && new Set(listedKeys.keys()), [listedKeys]);
  const query = needsKeys || list ? toSearch(queryOf(filters)) : null;
  const all = useTask(async (signal) => (query === null ? null : listIds(source, filters, signal)), [query]);
  const ids = all.pending ? null : all.value;
  const shown = useMemo(() => {
    if (query === null) return null;
    if (!ids || (needsKeys && !keys) || (list && !listed)) return "waiting";
    const byList = list && listed ? { ids: listed, keep: list !== "out" } : undefined;
    return narrowIds(ids, { keys: keys ?? new Map(), review: review.value, marks, fold: fold !== "", listed: byList });
  }, [query, ids, keys, listed, marks, fold, list, marks && review.value]);
  return {
    isReviewed,
    keys: isReviewed ? keys : null,
    keysJob,
    listJob,
    shown,
    isListing: query !== null && all.pending,
    error: all.error,
  };
}
