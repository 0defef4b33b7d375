import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Listing, SourceInfo } from "../../src/api.ts";
import { Picture } from "../parts/picture.tsx";
import { entriesUrl, requestJson } from "../requests.ts";
import { useTask } from "../use-task.ts";

const TILES = 6;
const POLL_MS = 300;
/** Once the tiles are there, only the end of the reading is waited for. */
const SLOW_POLL_MS = 1500;

/** The first few entries of a source. `onRead` is told what the source came to, once all of it is read. */
export function Preview({ source, onRead }: { source: string; onRead(info: SourceInfo): void }): VNode {
  const { value, retry } = useTask(
    (signal) => requestJson<Listing>(`${entriesUrl(source)}?limit=${TILES}`, signal),
    [],
  );
  useEffect(() => {
    if (!value) return;
    if (!value.reading) return onRead(value.source);
    const timer = setTimeout(retry, value.entries.length < TILES ? POLL_MS : SLOW_POLL_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return (
    <div class="preview" aria-hidden="true">
      {value?.entries.map((tile) => <Picture key={tile.id} source={source} tile={tile} />) ?? <span class="picture" />}
    </div>
  );
}
