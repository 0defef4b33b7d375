import type { Cache, ReadOptions } from "@gridlens/stores";
import { readScene, type Scene, type SceneSummary, summarizeScene } from "@gridlens/stores/scene";

type OnError = NonNullable<ReadOptions["onError"]>;
type OnProgress = ReadOptions["onProgress"];

/** The objects, items and regions of a source that can have any. */
export async function sceneOf(cache: Cache, onError: OnError, onProgress?: OnProgress): Promise<Scene | null> {
  return cache.hasScene ? readScene(cache, { assets: false, onError, onProgress }) : null;
}

/** The regions, accounts and creators of a source, or `null` where it has none. */
export async function sceneSummaryOf(
  cache: Cache,
  top: number,
  onError: OnError,
  onProgress?: OnProgress,
): Promise<SceneSummary | null> {
  const scene = await sceneOf(cache, onError, onProgress);
  const summary = scene && (await summarizeScene(scene, { top }));
  return summary && summary.regions.length + summary.accounts.length + summary.objects + summary.items > 0
    ? summary
    : null;
}

/** An archive is read for its entries and again for its objects. Each fault is told once. */
export function onceEach(onError: OnError): OnError {
  const told = new Set<string>();
  return (path, error) => {
    const key = `${path} ${error}`;
    if (!told.has(key)) onError(path, error);
    told.add(key);
  };
}
