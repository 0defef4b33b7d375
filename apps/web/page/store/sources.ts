// The caches, archives and folders that are open, on either back end.
import { describeError, type ErrorInfo } from "@gridlens/core";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { SourceInfo, SourceList } from "../../src/api.ts";
import type { Choice } from "../parts/select.tsx";
import { localBackEnd, request } from "../requests.ts";
import type { PickedFile } from "../shell/picked.ts";
import { STANDALONE } from "../standalone.ts";
import { jobsOn } from "./jobs.ts";
import { kept } from "./kept.ts";
import { complain, confirmLoss, offerUndo } from "./messages.ts";
import { lastAddresses } from "./place.ts";

/** The gallery that was shown last, with its filters. */
export const lastGallery: Signal<{ source: string; url: string } | null> = kept("gallery", null);

/** The sources that the page holds itself, the latest first. */
const dropped = signal<{ info: SourceInfo; files: PickedFile[] }[]>([]);

/** The server's sources. Those that were given come at once, and those of this computer take a search. */
const served = signal<{ sources: SourceInfo[]; pending: boolean; error?: ErrorInfo }>({
  sources: [],
  pending: !STANDALONE,
});
let isAsked = STANDALONE;

export const sources: ReadonlySignal<SourceInfo[]> = computed(() => [
  ...dropped.value.map(({ info }) => info),
  ...served.value.sources,
]);

async function askServer(): Promise<void> {
  isAsked = true;
  try {
    for (const search of ["?origin=given", ""]) {
      const list: SourceList = await (await request(`/api/sources${search}`)).json();
      served.value = { sources: list.sources, pending: search !== "" };
    }
  } catch (error) {
    isAsked = false;
    served.value = { ...served.value, pending: false, error: describeError(error) };
  }
}

/** The sources that can be read. While it is `pending`, the server may still find more. */
export function useSources(): { sources: SourceInfo[]; pending: boolean; error?: ErrorInfo; retry(): void } {
  useEffect(() => void (isAsked || askServer()), []);
  return { ...served.value, sources: sources.value.filter(({ error }) => !error), retry: askServer };
}

/** The source that a view should offer first. */
export function usualSource(among: SourceInfo[]): string | undefined {
  return (among.find(({ id }) => id === lastGallery.value?.source) ?? among[0])?.id;
}

/** Notes the gallery that is shown. The timeline and the lists follow it to another source. */
export function showGallery(source: string, url: string): void {
  if (lastGallery.peek()?.source !== source) forgetAddresses((address) => /^\/(?:timeline|lists)/.test(address));
  lastGallery.value = { source, url };
}

function forgetAddresses(isStale: (address: string) => boolean): void {
  lastAddresses.value = Object.fromEntries(Object.entries(lastAddresses.peek()).filter(([, each]) => !isStale(each)));
}

/** Opens a folder, an archive or several files in the browser. The server is told nothing of them. */
export async function openSource(files: PickedFile[]): Promise<SourceInfo> {
  const info = await (await localBackEnd()).openLocally(files);
  dropped.value = [{ info, files }, ...dropped.value];
  // The comparison starts again with the two latest.
  forgetAddresses((address) => address.startsWith("/compare"));
  return info;
}

/** Lets go of a source that `openSource` opened, and of every result that is about it. */
export async function dropSource(id: string): Promise<void> {
  dropped.value = dropped.value.filter(({ info }) => info.id !== id);
  if (lastGallery.value?.source === id) lastGallery.value = null;
  forgetAddresses((address) => address.includes(id));
  for (const job of jobsOn(id)) job.reset();
  await (await localBackEnd()).closeLocally(id);
}

/** Closes a source for the user: after asking if a result would go with it, and with a way to open it again. */
export async function closeSource(id: string): Promise<void> {
  const held = dropped.value.find(({ info }) => info.id === id);
  if (!held) return;
  const { name } = held.info;
  const titles = jobsOn(id).flatMap((job) => (job.holdsWork ? job.title : []));
  const text = `These go with it: ${[...new Set(titles)].join("; ")}.`;
  if (titles.length > 0 && !(await confirmLoss({ title: `Close ${name}?`, text, proceed: "Close it" }))) return;
  await dropSource(id);
  offerUndo(`Closed ${name}.`, () => void openSource(held.files).catch(complain));
}

/** A name that tells a source from the others. Two that the server has may share one, and then get numbers. */
export function labelOf({ id, name }: Pick<SourceInfo, "id" | "name">): string {
  const all = [...served.value.sources, ...dropped.value.map(({ info }) => info)];
  const index = all.filter((each) => each.name === name).findIndex((each) => each.id === id);
  return index > 0 ? `${name} (${index + 1})` : name;
}

/** As `labelOf`, for the start of a download's name. */
export function fileStemOf(source: Pick<SourceInfo, "id" | "name">): string {
  const bare = labelOf(source).replace(/(?<=.)(?:\.tar)?\.\w{1,9}(?= \(|$)/, "");
  return bare.replace(/ \(([^()]+)\)/g, (_, copy: string) => `-${copy.replace(" ", "-")}`).replace(/[\\/]/g, "_");
}

export function sourceChoices(among: SourceInfo[]): Choice[] {
  return among.map((source) => [source.id, labelOf(source)]);
}
