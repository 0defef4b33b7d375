import "./scene.css";
import { formatCount } from "@gridlens/core";
import type { VNode } from "preact";
import type { UseList } from "../../src/routes/scene-api.ts";
import { Message, Warnings } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { useTask } from "../use-task.ts";
import { capital } from "../wording.ts";
import { objectsUrl } from "./address.ts";

/** Where an asset is used. It is left out for a source that cannot tell. */
export function UsedBy({ source, asset }: { source: string; asset: string }): VNode | null {
  const url = `/api/sources/${source}/uses/${asset}`;
  const { value, error, pending } = useTask((signal) => requestJson<UseList>(url, signal), [url]);
  if (!error && (pending || !value?.canTell)) return null;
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
      {total > uses.length && <p class="muted">And {formatCount(total - uses.length)} more.</p>}
      <Warnings messages={problems} />
    </section>
  );
}
