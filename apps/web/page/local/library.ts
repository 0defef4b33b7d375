import { countOf, GridlensError } from "@gridlens/core";
import type { SourceInfo } from "../../src/api.ts";
import type { Scheduler } from "../../src/scheduler.ts";
import type { Sources } from "../../src/services.ts";
import { Source } from "../../src/source.ts";
import { LOCAL_PREFIX } from "./address.ts";
import { EARLY_ENTRIES, type FetchFiles, Handover } from "./handover.ts";

interface Held {
  source: Source;
  handover: Handover;
  arrived: Promise<void>;
}

/** The sources that were dropped on the page or chosen in it. */
export class LocalLibrary implements Sources {
  readonly #held = new Map<string, Held>();
  readonly #scheduler: Scheduler;

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler;
  }

  /** Opens the files at these paths as one source. Throws where there is nothing to read in them. */
  async open(paths: string[], fetchFiles: FetchFiles): Promise<SourceInfo> {
    const tops = [...new Set(paths.map((path) => path.split("/", 1)[0] ?? ""))];
    const top = tops.length === 1 ? (tops[0] ?? "") : "";
    const handover = new Handover(paths, fetchFiles);
    const cache = await handover.open(top);
    const arrived = handover.fetchRest(this.#scheduler);
    // An address from before the page was loaded again must not lead to another source.
    const id = LOCAL_PREFIX + Math.random().toString(36).slice(2, 10);
    const name = top || countOf(tops.length, paths.length > tops.length ? "item" : "file");
    const stores = [...new Set(cache.stores.map(({ kind }) => kind))];
    const known = {
      id,
      name,
      path: tops.slice(0, 20).join(", "),
      origin: "given",
      stores,
      count: cache.count,
    } as const;
    const arrival = { entries: EARLY_ENTRIES, arrived, progress: () => handover.progress };
    const source = new Source(known, () => cache, this.#scheduler, arrival);
    this.#held.set(id, { source, handover, arrived });
    source.open();
    return source.info();
  }

  /** Waits until every file of a source is here. */
  async arrived(id: string): Promise<void> {
    await this.#held.get(id)?.arrived;
  }

  async close(id: string): Promise<void> {
    const held = this.#held.get(id);
    this.#held.delete(id);
    held?.handover.stop();
    await held?.source.close();
  }

  given(): SourceInfo[] {
    return [...this.#held.values()].map(({ source }) => source.info()).reverse();
  }

  found(): SourceInfo[] {
    return [];
  }

  get(id: string | undefined): Source {
    const held = this.#held.get(id ?? "");
    if (held) return held.source;
    throw new GridlensError(
      "not-found",
      "the page forgets its files when it is loaded again; drop them here once more",
    );
  }
}
