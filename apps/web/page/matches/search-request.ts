import { GridlensError } from "@gridlens/core";
import type { Progress, SearchEvent } from "../../src/api.ts";
import type { SearchAnswer } from "../../src/search-api.ts";
import { request } from "../requests.ts";

/** Has the server search a source for a picture. Aborting the request ends the search. */
export async function searchSource(
  source: string,
  body: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<SearchAnswer> {
  const response = await request(`/api/sources/${source}/matches`, { method: "POST", body, signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader?.read(); part?.value !== undefined; part = await reader?.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    for (const event of lines.map((line): SearchEvent => JSON.parse(line))) {
      if ("error" in event) throw new GridlensError(event.error.code, event.error.message);
      if ("matches" in event) return event as SearchAnswer;
      onProgress(event);
    }
  }
  throw new GridlensError("io", "the search was cut off; is `gridlens serve` still running?");
}
