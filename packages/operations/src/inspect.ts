import { countOf } from "@gridlens/core";
import { listMarkers, type MarkerSegment } from "@gridlens/j2c";
import { type Entry, type Inspection, inspectEntry, type Store } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./cache/filter.ts";
import { noteFindings, nothingToExamine, openInputs } from "./cache/source.ts";
import type { Operation } from "./framework/operation.ts";
import { flag, paths } from "./framework/schemas.ts";
import type { Verification } from "./texture/verify.ts";
import { inspectUploadSource, type UploadSourceRecord } from "./upload/inspect.ts";

export interface InspectOptions extends FilterOptions {
  /** Decodes each texture, and compares its pixels with the colour in its stamp. */
  verify?: boolean;
  /** Lists the markers of each texture's codestream. */
  markers?: boolean;
}

/** What is added to the record of a texture, where it is known or was asked for. */
export interface TextureExtras {
  uploaderName?: string;
  verify?: Verification;
  markers?: MarkerSegment[];
}

/** A store without entries, which would otherwise go unmentioned. */
export interface EmptyStore {
  path: string;
  kind: string;
  layout: string;
  entries: 0;
  warnings: string[];
}

export type InspectRecord = (Inspection & TextureExtras) | EmptyStore | UploadSourceRecord;

async function recordOf(entry: Entry, named: boolean, { verify, markers }: InspectOptions): Promise<InspectRecord> {
  const source = entry.record.texture ? null : await inspectUploadSource(entry);
  if (source) return source;
  const record = await inspectEntry(entry, { named });
  if (!entry.record.texture || !(verify || markers)) return record;
  return {
    ...record,
    ...(verify && { verify: (await import("./texture/verify.ts")).verifyTexture(entry.read()) }),
    ...(markers && { markers: entry.open(listMarkers) }),
  };
}

/** Says what each file is, and what its header holds. Folders, caches and archives are opened. */
export const inspect: Operation<[paths: string[]], InspectOptions, InspectRecord, { inspected: number }> = {
  name: "inspect",
  args: [paths],
  options: { ...filterOptions, verify: flag, markers: flag },
  async run([given], options, job) {
    const cache = openInputs(given, job);
    const filter = readFilter(options, cache, job);
    const [named, unseen, failed] = [new Set(given), new Set<Store | null>(cache.stores), new Set<string>()];
    const onError = (path: string, error: unknown): void => {
      failed.add(path);
      job.fail(path, error);
    };
    noteFindings(cache, job);
    let inspected = 0;
    for await (const entry of cache.entries({ filter, onError, onProgress: job.progress("Inspecting") })) {
      unseen.delete(entry.store);
      try {
        const waiting = job.emit(await recordOf(entry, named.has(entry.path), options));
        if (waiting) await waiting;
        inspected++;
      } catch (error) {
        job.fail(entry.path, error);
      }
    }
    const passed = cache.passedOver();
    job.coverage.addPassedOver(passed);
    if (cache.stores.length === 0 && failed.size === 0)
      job.fail(given.join(", "), nothingToExamine("file to inspect", passed));
    const empty = cache.stores.filter((store) => unseen.has(store) && !failed.has(store.path));
    for (const { kind, path, layout } of isNarrowing(filter) ? [] : empty) {
      if (!storeTypeOf(kind).isLoose) await job.emit({ path, kind, layout, entries: 0, warnings: [] });
    }
    job.coverage.addFull(inspected + empty.length);
    return {
      question: isNarrowing(filter) ? "filtered" : "listing",
      did: "Looked for files and assets",
      found: inspected > 0 ? `${countOf(inspected, "was", "were")} inspected` : null,
      details: { inspected },
    };
  },
};
