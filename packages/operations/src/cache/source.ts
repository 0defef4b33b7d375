// Opens what an operation was pointed at, and accounts for what was and was not read of it.
import { countPassedOver, describePassedOver, GridlensError, type PassedOver, type PassReason } from "@gridlens/core";
import { countUnreadFiles } from "@gridlens/evidence/internal";
import { type Cache, openCacheOn, openInputsOn } from "@gridlens/stores";
import type { Job } from "../framework/operation.ts";
import { optional, path, type Schema, UsageError } from "../framework/schemas.ts";

/** The path of a source. Without one, the operation reads the one cache of this computer. */
export const sourcePath: Schema<string | undefined> = optional(path);

async function onlyCache(job: Job<never>): Promise<string> {
  const caches = (await job.host.findCaches?.({})) ?? [];
  const [first] = caches;
  if (!first) throw new GridlensError("not-found", "no viewer cache was found on this computer; give the path of one");
  if (caches.length > 1) {
    const found = caches.map((each) => `"${each.path}"`).join(", ");
    throw new UsageError(`there are ${caches.length} caches on this computer; name one: ${found}`);
  }
  job.note({ code: "only-cache", message: `Reading the cache of ${first.viewer}: ${first.path}` });
  return first.path;
}

function closedWithJob(cache: Cache, job: Job<never>): Cache {
  job.defer(() => cache.close());
  return cache;
}

/** Tells the user what was found wrong on opening the stores. */
export function noteFindings({ findings }: Cache, job: Job<never>): void {
  for (const { code, message, path } of findings) {
    const advice = code === "no-zone" ? "; `zipZone` states the zone of the computer that made it" : "";
    job.note({ severity: "warning", code, message: message + advice, path });
  }
}

/** Opens a cache, an archive or a folder for the length of the job. It gives `null`, and fails the job, if it cannot. */
export async function openSource(
  given: string | undefined,
  job: Job<never>,
  open: (path: string) => Cache = (path) => openCacheOn(job.host.volume, path, job.host.runtime),
): Promise<Cache | null> {
  const source = given ?? (await onlyCache(job));
  try {
    return job.host.opened?.(source) ?? closedWithJob(open(source), job);
  } catch (error) {
    job.fail(source, error);
    return null;
  }
}

/** Opens files, folders, caches and archives as one batch. A path that cannot be opened fails when its turn comes. */
export function openInputs(paths: string[], job: Job<never>): Cache {
  const [only, other] = paths;
  const opened = only !== undefined && other === undefined ? job.host.opened?.(only) : undefined;
  return opened ?? closedWithJob(openInputsOn(job.host.volume, paths, job.host.runtime), job);
}

/** The failure of a job that found no `wanted` ("texture") at a path, with what it saw in its place. */
export function nothingToExamine(wanted: string, seen: readonly PassedOver[]): GridlensError {
  const described = describePassedOver(countPassedOver(seen));
  return new GridlensError("not-found", `no ${wanted} was found in it${described ? `, only ${described}` : ""}`);
}

/** Fails the job where the source held nothing to examine, and says whether it did. Ask once the entries have been read. */
export function failIfBarren(cache: Cache, job: Job<never>): boolean {
  if (!cache.isBarren()) return false;
  const seen = [...cache.passedOver(), ...cache.unrecognized()];
  job.coverage.addPassedOver(seen);
  job.fail(cache.paths.join(", "), nothingToExamine("cache, archive or asset", seen));
  return true;
}

/** One pass over the entries of a source. Hand `options` to whatever reads them, and call `account` afterwards. */
export class Reading {
  /** How many entries have been read, before any filter. */
  count = 0;
  readonly options: {
    onError(path: string, error: unknown): void;
    onProgress(done: number, total: number | null): void;
  };
  readonly #cache: Cache;
  readonly #job: Job<never>;

  constructor(cache: Cache, job: Job<never>, stage = "Reading") {
    this.#cache = cache;
    this.#job = job;
    const progress = job.progress(stage);
    const onProgress = (done: number, total: number | null): void => {
      this.count = Math.max(this.count, done);
      progress(done, total);
    };
    this.options = { onError: job.fail, onProgress };
  }

  /**
   * Fills in the job's coverage. It gives `false`, and fails the job, where there was nothing to examine. `alsoMatter`
   * names the kinds of passed-over file that could change this job's answer.
   */
  account(passed: PassedOver[] = this.#cache.passedOver(), alsoMatter: PassReason[] = []): boolean {
    if (failIfBarren(this.#cache, this.#job)) return false;
    const { coverage } = this.#job;
    // An empty store that was read is an answer too.
    coverage.addFull(Math.max(1, this.count));
    coverage.addPassedOver(passed, alsoMatter);
    countUnreadFiles(this.#cache.findings, coverage);
    return true;
  }
}
