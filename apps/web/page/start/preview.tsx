import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Listing } from "../../src/api.ts";
import { Picture } from "../parts/picture.tsx";
import { entriesUrl, requestJson } from "../requests.ts";
import { useTask } from "../use-task.ts";

const TILES = 6;
const POLL_MS = 300;

/** The first few entries of a source. */
export function Preview({ source }: { source: string }): VNode {
  const { value, retry } = useTask(
    (signal) => requestJson<Listing>(`${entriesUrl(source)}?limit=${TILES}`, signal),
    [],
  );
  useEffect(() => {
    const timer = value?.reading && value.entries.length < TILES ? setTimeout(retry, POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [value]);
  return (
    <div class="preview" aria-hidden="true">
      {value?.entries.map((tile) => <Picture key={tile.id} source={source} tile={tile} />) ?? <span class="picture" />}
    </div>
  );
}
