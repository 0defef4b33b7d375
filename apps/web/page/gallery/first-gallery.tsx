import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { SourceList } from "../../src/api.ts";
import { Failure, Loading } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { navigate, place } from "../shell/place.ts";
import { HowToBegin } from "../start/how-to-begin.tsx";
import { useTask } from "../use-task.ts";

async function firstSource(signal: AbortSignal): Promise<string | null> {
  for (const url of ["/api/sources?origin=given", "/api/sources"]) {
    const source = (await requestJson<SourceList>(url, signal)).sources.find(({ error }) => !error);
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
    <div class="column">
      <HowToBegin />
    </div>
  );
}
