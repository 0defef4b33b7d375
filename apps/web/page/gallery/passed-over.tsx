import { describePassedOver, PASS_REASONS } from "@gridlens/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PassedOverList, SourceInfo } from "../../src/api.ts";
import { Pager } from "../parts/choices.tsx";
import { Message } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { useTask } from "../use-task.ts";

const STEP = 200;

function Files({ source }: { source: string }): VNode {
  const [offset, setOffset] = useState(0);
  const url = `/api/sources/${source}/passed-over?offset=${offset}&limit=${STEP}`;
  const { value, error } = useTask((signal) => requestJson<PassedOverList>(url, signal), [url]);
  if (!value) return <p>{error ? <Message text={error.message} /> : "Listing…"}</p>;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list */}
      <ul key={value.offset} tabIndex={0} aria-label="Files passed over">
        {value.files.map(({ path, reason }) => (
          <li key={path}>
            <code>{path}</code>: a file {PASS_REASONS[reason]}
          </li>
        ))}
      </ul>
      <Pager offset={offset} size={STEP} total={value.total} onTurn={setOffset} />
    </>
  );
}

/** Counts the files that a gallery does not show, and lists them when it is opened. */
export function PassedOverFiles({ source }: { source: SourceInfo }): VNode | null {
  const [open, setOpen] = useState(false);
  const described = describePassedOver(source.passedOver ?? {});
  if (described === null) return null;
  return (
    <details class="passed-over muted small" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Passed over {described}</summary>
      {open && <Files source={source.id} />}
    </details>
  );
}
