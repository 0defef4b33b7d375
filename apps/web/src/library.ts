import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, resolve, sep } from "node:path";
import { type Cache, findCaches } from "@gridlens/cache";
import { countOf, describeError, type ErrorRecord, GridlensError } from "@gridlens/core";
import { disk, realPath } from "@gridlens/files";
import { nodeHost } from "@gridlens/host";
import type { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { Source, type SourceFiles } from "@gridlens/operations/gallery/source";
import { openCacheOn, openInputsOn, type Runtime } from "@gridlens/stores";
import type { SourceInfo } from "./api.ts";
import type { Sources } from "./services.ts";

/** So many of the given sources are read before anyone asks. The others wait for their first visit. */
const READ_AHEAD = 2;

/** A job's output has a relative path and becomes a download, so it lies inside no source, wherever the server runs. */
const runtime: Runtime = {
  ...nodeHost.runtime,
  guard(stores, sources) {
    const guard = nodeHost.runtime.guard?.(stores, sources);
    return { release: () => guard?.release(), check: (path) => isAbsolute(path) && guard?.check(path) };
  },
};

const openCache = (path: string): Cache => openCacheOn(disk, path, runtime);

/** `first` is the cache that is open already. Only a later call opens another. */
function filesAt(path: string, paths: readonly string[], open: () => Cache, first?: Cache): SourceFiles {
  const inside = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);
  const roots = paths.map((each) => inside(resolve(each)));
  const waiting = first ? [first] : [];
  return {
    volume: disk,
    path,
    holds: (asked) => isAbsolute(asked) && roots.some((root) => inside(resolve(asked)).startsWith(root)),
    openCache: () => waiting.pop() ?? open(),
  };
}

/** The id of the source at these paths, however they are spelt. */
function sourceId(paths: readonly string[]): string {
  return createHash("sha256").update(paths.map(realPath).join("\0")).digest("hex").slice(0, 10);
}

function isLooseFile({ stores, paths, isLooseFiles }: Cache): boolean {
  return stores.length === 1 && isLooseFiles && statSync(paths[0] ?? "").isFile();
}

function nameOf(path: string): string {
  return basename(resolve(path)) || path;
}

/** Loose files are shown together, under the folder of the first. */
function givenSource(cache: Cache, open: () => Cache, scheduler: Scheduler): Source {
  const { paths, count } = cache;
  const first = resolve(paths[0] ?? "");
  const [name, path] = paths.length === 1 ? [nameOf(first), first] : [countOf(paths.length, "file"), dirname(first)];
  const stores = [...new Set(cache.stores.map(({ kind }) => kind))];
  const files = filesAt(path, paths, open, cache);
  return new Source({ id: sourceId(paths), name, path, origin: "given", stores, count }, files, scheduler);
}

/** The sources that the server shows: those of the command line, and the caches of this computer. There are no others. */
export class Library implements Sources {
  /** The given paths that could not be opened. */
  readonly failures: ErrorRecord[] = [];
  readonly #scheduler: Scheduler;
  readonly #given: Source[];
  #found: Source[] | undefined;

  /** Throws the first failure where there are paths and none can be opened. */
  constructor(paths: string[], scheduler: Scheduler) {
    this.#scheduler = scheduler;
    // By what they hold, since a pattern such as `texture.*` names one store twice.
    const sources = new Map<string, Source>();
    const add = (cache: Cache, open: () => Cache): void => {
      const held = cache.stores.map(({ layout, path }) => `${layout} ${realPath(path)}`);
      const key = held.join("\0") || sourceId(cache.paths);
      if (!sources.has(key)) sources.set(key, givenSource(cache, open, scheduler));
    };
    const loose: string[] = [];
    for (const path of paths) {
      try {
        const cache = openCache(path);
        if (isLooseFile(cache)) loose.push(path);
        else add(cache, () => openCache(path));
      } catch (error) {
        if (this.failures.push({ path, error: describeError(error) }) === paths.length) throw error;
      }
    }
    const openLoose = (): Cache => openInputsOn(disk, loose, runtime);
    if (loose.length > 0) add(openLoose(), openLoose);
    this.#given = [...sources.values()];
  }

  /** Starts on the first of the given sources, so that they are well along when the browser comes. */
  readAhead(): void {
    for (const source of this.#given.slice(0, READ_AHEAD)) source.open();
  }

  /** The sources of the command line, and then its paths that failed. */
  given(): SourceInfo[] {
    const failed = this.failures.map(({ path, error }): SourceInfo => {
      return {
        id: sourceId([path]),
        name: nameOf(path),
        path,
        origin: "given",
        stores: [],
        count: null,
        passedOver: null,
        error,
      };
    });
    return [...this.#given.map((source) => source.info()), ...failed];
  }

  /** The other caches of this computer. */
  found(): SourceInfo[] {
    return this.#findOnce().map((source) => source.info());
  }

  get(id: string | undefined): Source {
    const isIt = (source: Source): boolean => source.id === id;
    const source = this.#given.find(isIt) ?? this.#findOnce().find(isIt);
    if (source) return source;
    throw new GridlensError("not-found", "this cache is not open; drop its folder on the page to open it");
  }

  async close(): Promise<void> {
    await Promise.all([...this.#given, ...(this.#found ?? [])].map((source) => source.close()));
  }

  /** Finding walks each cache's folders, which a given source should not have to wait for. */
  #findOnce(): Source[] {
    this.#found ??= findCaches()
      .map(({ viewer, path, stores, entries }) => {
        const id = sourceId([path]);
        return new Source(
          { id, name: viewer, path, origin: "found", stores, count: entries },
          filesAt(path, [path], () => openCache(path)),
          this.#scheduler,
        );
      })
      .filter(({ id }) => !this.#given.some((given) => given.id === id));
    return this.#found;
  }
}
