import type { Listing } from "../../src/api.ts";
import { entriesUrl, requestJson } from "../requests.ts";
import { navigate, place } from "../store/place.ts";
import { type Task, useTask } from "../use-task.ts";

const POLL_MS = 200;

export function parameter(name: string): string {
  return place.value.searchParams.get(name) ?? "";
}

/** Changes the address. Whatever else changes, the rows start again at the first. */
export function setParameters(changes: Record<string, string>): void {
  const all = Object.entries({ ...Object.fromEntries(place.value.searchParams), offset: "", ...changes });
  const search = new URLSearchParams(all.filter(([, value]) => value !== ""));
  navigate(`${place.value.pathname}${search.size > 0 ? `?${search}` : ""}`, { replace: true });
}

/** The answer at an address, once every file of the sources is there: a dropped folder is taken in bit by bit. */
export function useRows<T>(sources: string[], url: string): Task<T> {
  return useTask(
    async (signal) => {
      for (const source of sources) {
        while ((await requestJson<Listing>(`${entriesUrl(source)}?limit=0`, signal)).reading && !signal.aborted)
          await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      return requestJson<T>(url, signal);
    },
    [url],
  );
}
