import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Failure, Loading } from "../parts/states.tsx";
import { HowToBegin } from "../start/how-to-begin.tsx";
import { navigate, place } from "../store/place.ts";
import { listSources } from "../store/sources.ts";
import { useTask } from "../use-task.ts";

async function firstSource(signal: AbortSignal): Promise<string | null> {
  for (const origin of ["given", undefined] as const) {
    const source = (await listSources(origin, signal)).find(({ error }) => !error);
    if (source) return source.id;
  }
  return null;
}

/** Leads on to the gallery of the first source. */
export function FirstGallery(): VNode {
  const { value: source, error, retry } = useTask(firstSource, []);
  useLayoutEffect(() => {
    if (source) navigate(`/gallery/${source}${place.value.search}`, { replace: true });
  }, [source]);
  if (error) return <Failure title="The caches cannot be listed" error={error} retry={retry} />;
  if (source !== null) return <Loading>Looking for caches…</Loading>;
  return (
    <div class="view">
      <div class="column stack">
        <h1>No cache is open</h1>
        <HowToBegin />
      </div>
    </div>
  );
}
