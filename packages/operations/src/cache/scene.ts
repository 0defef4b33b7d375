// What the lists of objects, items and uses share: reading the source for them, and accounting for it.
import { countOf, GridlensError } from "@gridlens/core";
import { countUnreadFiles } from "@gridlens/evidence/internal";
import { readScene, type Scene } from "@gridlens/stores/scene";
import type { Conclusion, Job } from "../framework/operation.ts";
import { noteFindings, openSource } from "./source.ts";

export interface SceneTotals {
  /** How many records passed the filters, whatever the limit. */
  count: number;
}

export interface SceneListing {
  /** What is listed: "object". */
  unit: string;
  isFiltered: boolean;
  /** Whether the source can answer at all. An empty list from one that cannot would read as "there are none". */
  canTell(scene: Scene): boolean;
  /** What such a source lacks: "archive or object cache". */
  needs: string;
  /** Gives the records to the job, and says how many passed the filters. */
  list(scene: Scene): Promise<number>;
}

export async function listFromScene(
  path: string | undefined,
  job: Job<never>,
  { unit, isFiltered, canTell, needs, list }: SceneListing,
): Promise<Conclusion<SceneTotals> | null> {
  const cache = await openSource(path, job);
  if (!cache) return null;
  noteFindings(cache, job);
  let entries = 0;
  const scene = await readScene(cache, {
    onError: job.fail,
    onProgress: job.progress("Reading"),
    onEntry: () => entries++,
  });
  const count = canTell(scene) ? await list(scene) : null;
  job.coverage.addPassedOver([...cache.passedOver(), ...cache.unrecognized()]);
  const assets = entries - cache.unrecognized().length;
  if (count === null) {
    const seen = assets > 0 ? `, only ${countOf(assets, "asset")}` : "";
    job.fail(cache.paths.join(", "), new GridlensError("not-found", `no ${needs} was found in it${seen}`));
    return null;
  }
  job.coverage.addFull(Math.max(1, assets + cache.sceneFiles.length));
  countUnreadFiles(cache.findings, job.coverage);
  return {
    question: isFiltered ? "filtered" : "listing",
    did: `Looked for ${unit}s`,
    found: count > 0 ? countOf(count, unit) : null,
    details: { count },
  };
}
