import { compareText, countOf, GridlensError } from "@gridlens/core";
import type { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { Source } from "@gridlens/operations/gallery/source";
import { type Cache, openCacheOn } from "@gridlens/stores";
import { browserUnpacking } from "@gridlens/volumes/internal";
import CRC32 from "crc-32";
import type { SourceInfo } from "../../src/api.ts";
import type { Sources } from "../../src/services.ts";
import { LOCAL_PREFIX } from "./address.ts";
import { EARLY_ENTRIES, type FetchFiles, Handover } from "./handover.ts";

interface Held {
  source: Source;
  handover: Handover;
  usualName: string;
}

/** The sizes and times of so many files at the top of a source go into its id. An index is always among them. */
const STAMPED_FILES = 20;

/** The same files get the same id, so an address from before a reload works again once they are back. */
function idOf(paths: string[], stamps: File[]): string {
  const texts = [paths.toSorted().join("\n"), stamps.map(({ size, lastModified }) => `${size} ${lastModified}`).join()];
  return LOCAL_PREFIX + texts.map((text) => (CRC32.str(text) >>> 0).toString(36)).join("");
}

function topmost(paths: string[]): number[] {
  const depths = paths.map((path) => path.split("/").length);
  const order = (a: number, b: number): number =>
    (depths[a] ?? 0) - (depths[b] ?? 0) || compareText(paths[a] ?? "", paths[b] ?? "");
  return [...paths.keys()].sort(order).slice(0, STAMPED_FILES);
}

/** The sources that were dropped on the page or chosen in it. */
export class LocalLibrary implements Sources {
  readonly #held = new Map<string, Held>();
  /** The highest number among the copies of each name. */
  readonly #copies = new Map<string, number>();
  readonly #scheduler: Scheduler;

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler;
  }

  /** Opens the files at these paths as one source. Throws where there is nothing to read in them. */
  async open(paths: string[], fetchFiles: FetchFiles): Promise<SourceInfo> {
    const tops = [...new Set(paths.map((path) => path.split("/", 1)[0] ?? ""))];
    const [first = ""] = tops;
    const usualName = tops.length === 1 ? first : countOf(tops.length, paths.length > tops.length ? "item" : "file");
    // A second source of one name keeps its number for as long as it is open, and its paths start with it.
    const copy = (this.#copies.get(usualName) ?? 0) + 1;
    this.#copies.set(usualName, copy);
    const [name, path] =
      copy > 1 ? [`${usualName} (copy ${copy})`, `copy ${copy}/${usualName}`] : [usualName, usualName];
    const prefix = tops.length === 1 ? path.slice(0, -first.length) : `${path}/`;
    const handover = new Handover(
      paths.map((each) => prefix + each),
      fetchFiles,
    );
    try {
      const volume = await handover.open(path);
      const open = (): Cache => openCacheOn(volume, path, browserUnpacking);
      const cache = open();
      const waiting = [cache];
      const holds = (asked: string): boolean => `${asked}/`.startsWith(`${path}/`);
      const files = { volume, path, holds, openCache: () => waiting.pop() ?? open() };
      const id = idOf([...paths, prefix], await fetchFiles(topmost(paths)));
      const stores = [...new Set(cache.stores.map(({ kind }) => kind))];
      const known = {
        id,
        name,
        path: tops.slice(0, 20).join(", "),
        origin: "given",
        stores,
        count: cache.count,
      } as const;
      const arrived = handover.fetchRest(this.#scheduler);
      const arrival = { entries: EARLY_ENTRIES, arrived, progress: () => handover.progress };
      const source = new Source(known, files, this.#scheduler, arrival);
      this.#held.set(id, { source, handover, usualName });
      source.open();
      return source.info();
    } catch (error) {
      if (this.#copies.get(usualName) === copy) this.#copies.set(usualName, copy - 1);
      throw error;
    }
  }

  async close(id: string): Promise<void> {
    const held = this.#held.get(id);
    this.#held.delete(id);
    if (!held) return;
    const { usualName } = held;
    if (![...this.#held.values()].some((other) => other.usualName === usualName)) this.#copies.delete(usualName);
    held.handover.stop();
    await held.source.close();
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
    throw new GridlensError("not-found", "this cache is no longer open; drop it on the page once more");
  }
}
