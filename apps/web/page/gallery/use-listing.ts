import { useEffect, useMemo } from "preact/hooks";
import type { Listing, Tile } from "../../src/api.ts";
import { entriesUrl, request, requestJson } from "../requests.ts";
import { type Task, useTask } from "../use-task.ts";
import { type Filters, queryOf, toSearch } from "./filters.ts";

/** Entries are asked for in whole steps, with one to spare on each side, so that scrolling seldom has to wait. */
const STEP = 100;
const POLL_MS = 300;

/** A listing, with the filters that it answers. */
export type Answer = Omit<Listing, "entries"> & { entries: (Tile | undefined)[]; filters: Filters };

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

/** The tiles of a run of `ids`. Those that were fetched before are there at once, so that hiding one does not blink. */
function useTiles(
  source: string,
  ids: readonly string[],
  { offset, limit }: Run,
): Pick<Task<unknown>, "error"> & { tiles: (Tile | undefined)[] } {
  const known = useMemo(() => new Map<string, Tile>(), [source]);
  const wanted = ids.slice(offset, offset + limit);
  const body = wanted.filter((id) => !known.has(id)).join(",");
  const { error } = useTask(
    async (signal) => {
      const tiles: Tile[] = body
        ? await (await request(`/api/sources/${source}/tiles`, { method: "POST", body, signal })).json()
        : [];
      for (const tile of tiles) known.set(tile.id, tile);
    },
    [body],
  );
  return { tiles: wanted.map((id) => known.get(id)), error };
}

/** A run of entries, or of only those in `ids`. It is asked for again for as long as the source is being read. */
export function useListing(source: string, filters: Filters, run: Run, ids: readonly string[] | null): Task<Answer> {
  const url = entriesUrl(source) + toSearch({ ...queryOf(filters), ...(ids ? { limit: 0 } : run) });
  const task = useTask(
    async (signal) => ({ ...(await requestJson<Listing>(url, signal)), filters }),
    [url, toSearch(filters)],
  );
  const { tiles, error } = useTiles(source, ids ?? [], run);
  useEffect(() => {
    if (task.pending || !task.value?.reading) return;
    const timer = setTimeout(task.retry, POLL_MS);
    return () => clearTimeout(timer);
  }, [task.value, task.pending]);
  if (!ids || !task.value) return task;
  return {
    ...task,
    error: task.error ?? error,
    value: { ...task.value, filters, total: ids.length, offset: run.offset, entries: tiles },
  };
}
