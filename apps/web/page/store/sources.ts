import { type Signal, signal } from "@preact/signals";
import type { SourceInfo, SourceList } from "../../src/api.ts";
import type { Choice } from "../parts/select.tsx";
import { localBackEnd, requestJson } from "../requests.ts";
import type { PickedFile } from "../shell/picked.ts";
import { STANDALONE } from "../standalone.ts";
import { type Task, useTask } from "../use-task.ts";

/** The gallery that was shown last, with its filters. */
export const lastGallery: Signal<{ source: string; url: string } | null> = signal(null);

/** The sources that the page holds itself, the latest first. */
const dropped: Signal<SourceInfo[]> = signal([]);

/** Opens a folder, an archive or several files in the browser. The server is told nothing of them. */
export async function openSource(files: PickedFile[]): Promise<SourceInfo> {
  const source = await (await localBackEnd()).openLocally(files);
  dropped.value = [source, ...dropped.value];
  return source;
}

/** Forgets a source that `openSource` opened. */
export async function closeSource(id: string): Promise<void> {
  dropped.value = dropped.value.filter((source) => source.id !== id);
  if (lastGallery.value?.source === id) lastGallery.value = null;
  await (await localBackEnd()).closeLocally(id);
}

/** The sources of both back ends. Those that were given come at once, and the others take a search. */
export async function listSources(origin: "given" | undefined, signal: AbortSignal): Promise<SourceInfo[]> {
  if (STANDALONE) return dropped.value;
  const { sources } = await requestJson<SourceList>(`/api/sources${origin ? `?origin=${origin}` : ""}`, signal);
  return [...dropped.value, ...sources];
}

/** `listSources`, kept up to date. */
export function useSources(origin?: "given"): Task<Pick<SourceList, "sources">> {
  return useTask(async (signal) => ({ sources: await listSources(origin, signal) }), [dropped.value]);
}

/** Two copies of a cache often have one name, so each goes by its path where that is so. */
export function sourceChoices(sources: SourceInfo[]): Choice[] {
  const isShared = (text: string, key: "name" | "path"): boolean =>
    sources.filter((each) => each[key] === text).length > 1;
  return sources.map(({ id, name, path }, index) => {
    if (!isShared(name, "name")) return [id, name];
    return [id, isShared(path, "path") ? `${name} (copy ${sources.length - index})` : path];
  });
}
