import { GridlensError } from "@gridlens/core";
import type { SearchEvent } from "../../src/api.ts";
import type { SearchAnswer, SearchProgress } from "../../src/search-api.ts";
import { request } from "../requests.ts";

/** Has a back end search a source for pictures. Aborting the request ends the search. */
export async function searchSource(
  source: string,
  files: Blob[],
  signal: AbortSignal,
  onProgress: (progress: SearchProgress) => void,
): Promise<SearchAnswer> {
  const body = new Uint8Array(await new Blob(files).arrayBuffer());
  const lengths = files.length > 1 ? `?lengths=${files.map(({ size }) => size)}` : "";
  const response = await request(`/api/sources/${source}/matches${lengths}`, { method: "POST", body, signal });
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
  throw new GridlensError("io", "the search was cut off; if the window of gridlens was closed, start it again");
}
