import "./scene.css";
import { formatCount } from "@gridlens/core";
import type { UseList } from "@gridlens/operations/gallery/scene-types";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Message, Warnings } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { useTask } from "../use-task.ts";
import { capital } from "../wording.ts";
import { objectsUrl } from "./address.ts";

const FIRST_USES = 100;

/** Where an asset is used. It is left out for a source that cannot tell. */
export function UsedBy({ source, asset }: { source: string; asset: string }): VNode | null {
  const [limit, setLimit] = useState(FIRST_USES);
  const url = `/api/sources/${source}/uses/${asset}?limit=${limit}`;
  const { value, error } = useTask((signal) => requestJson<UseList>(url, signal), [url]);
  if (!error && !value?.canTell) return null;
  const { name, total = 0, uses = [], problems = [] } = value ?? {};
  return (
    <section class="stack used-by" aria-label="Used by">
      <h2>Used by</h2>
      {error && <Message text={error.message} />}
      {name && <p class="muted">It is called “{name}”.</p>}
      {!error && total === 0 && <p class="muted">Nothing that was read here refers to it.</p>}
      {total > 0 && (
        <ul>
          {uses.map(({ text, leftover, address }, index) => (
            <li key={index}>
              {address ? <a href={objectsUrl(source, address)}>{capital(text)}</a> : capital(text)}
              {leftover && <span class="muted"> (not shown)</span>}
            </li>
          ))}
        </ul>
      )}
      {total > uses.length && (
        <button type="button" onClick={() => setLimit(10 * limit)}>
          Show more ({formatCount(total - uses.length)} are left)
        </button>
      )}
      <Warnings messages={problems} />
    </section>
  );
}
