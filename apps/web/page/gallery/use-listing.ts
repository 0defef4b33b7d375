import { useEffect } from "preact/hooks";
import type { Listing } from "../../src/api.ts";
import { entriesUrl, request, requestJson } from "../requests.ts";
import { type Task, useTask } from "../use-task.ts";
import { type Filters, queryOf, toSearch } from "./filters.ts";

/** Entries are asked for in whole steps, with one to spare on each side, so that scrolling seldom has to wait. */
const STEP = 100;
const POLL_MS = 300;

/** A listing, with the filters that it answers. */
export type Answer = Listing & { filters: Filters };

/** A stretch of the entries that pass the filters. */
export interface Run {
  offset: number;
  limit: number;
}

/** The run to ask for while the entries from `first` to before `end` are in view. */
export function runAround(first: number, end: number): Run {
  const offset = STEP * Math.max(0, Math.floor(first / STEP) - 1);
  return { offset, limit: STEP * (Math.max(1, Math.ceil(end / STEP)) + 1) - offset };
}

/** The ids of all the entries that pass, in their order. */
export async function listIds(source: string, filters: Filters, signal?: AbortSignal): Promise<string[]> {
  return (await request(`/api/sources/${source}/ids${toSearch(queryOf(filters))}`, { signal })).json();
}

/** A run of entries. It is asked for again for as long as the source is being read. */
export function useListing(source: string, filters: Filters, { offset, limit }: Run): Task<Answer> {
  const url = entriesUrl(source) + toSearch({ ...queryOf(filters), offset, limit });
  const task = useTask(
    async (signal) => ({ ...(await requestJson<Listing>(url, signal)), filters }),
    [url, toSearch(filters)],
  );
  useEffect(() => {
    if (task.pending || !task.value?.reading) return;
    const timer = setTimeout(task.retry, POLL_MS);
    return () => clearTimeout(timer);
  }, [task.value, task.pending]);
  return task;
}
