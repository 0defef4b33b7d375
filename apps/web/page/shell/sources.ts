import { type Signal, signal } from "@preact/signals";
import type { SourceList } from "../../src/api.ts";
import { requestJson } from "../requests.ts";
import { type Task, useTask } from "../use-task.ts";

/** The gallery that was shown last, with its filters. */
export const lastGallery: Signal<{ source: string; url: string } | null> = signal(null);

/** The sources that the server can show. Those of the command line come at once, and the others take a search. */
export function useSources(origin?: "given"): Task<SourceList> {
  return useTask((signal) => requestJson<SourceList>(`/api/sources${origin ? `?origin=${origin}` : ""}`, signal), []);
}
