// What the timeline and the comparison share.
import { formatCount } from "@gridlens/core";
import { UTC } from "@gridlens/query/internal";
import { parseZone, type Zone } from "@gridlens/stores/query";
import type { ComponentChildren, VNode } from "preact";
import type { Rows } from "../../src/routes/evidence-api.ts";
import { type Choice, Select } from "../parts/select.tsx";
import { Warnings } from "../parts/states.tsx";
import { codeInWords } from "../wording.ts";
import { parameter, setParameters } from "./use-rows.ts";

const PAGE_ROWS = 200;

/** An address with a zone that does not exist shows UTC, and every time says so. */
export function chosenZone(): Zone {
  try {
    return parseZone(parameter("zone"));
  } catch {
    return UTC;
  }
}

export function ZoneChoice(): VNode {
  const places = Intl.supportedValuesOf("timeZone").map((name): Choice => [name, name.replaceAll("_", " ")]);
  const choices: Choice[] = [["", "UTC"], ["slt", "Second Life Time"], ...places];
  return (
    <Select
      label="Time zone"
      value={parameter("zone")}
      choices={choices}
      onChange={(zone) => setParameters({ zone })}
    />
  );
}

export function KindChoice({ label, counts = {} }: { label: string; counts?: Record<string, number> }): VNode {
  const kinds = Object.entries(counts).map(
    ([kind, count]): Choice => [kind, `${codeInWords(kind)} (${formatCount(count)})`],
  );
  return (
    <Select
      label={label}
      value={parameter("kind")}
      choices={[["", "All"], ...kinds]}
      onChange={(kind) => setParameters({ kind })}
    />
  );
}

interface SheetProps {
  run: Rows<unknown>;
  pending: boolean;
  label: string;
  titles: string[];
  children: ComponentChildren;
}

/** A run of rows, with what was not read above it and the way to the others. */
export function Sheet({
  run: { total, offset, rows, problems, passedOver },
  pending,
  label,
  titles,
  children,
}: SheetProps): VNode {
  const turn = (by: number) => () => setParameters({ offset: String(Math.max(0, offset + by)) });
  return (
    <>
      <Warnings messages={problems} />
      {passedOver && <p class="muted small">Passed over {passedOver}.</p>}
      {(total > rows.length || pending) && (
        <div class="row">
          <button type="button" disabled={pending || offset === 0} onClick={turn(-PAGE_ROWS)}>
            Previous
          </button>
          <button type="button" disabled={pending || offset + rows.length >= total} onClick={turn(PAGE_ROWS)}>
            Next
          </button>
          <span class="muted">
            {pending
              ? "Reading…"
              : `${formatCount(Math.min(total, offset + 1))} to ${formatCount(Math.min(total, offset + rows.length))} of ${formatCount(total)}`}
          </span>
        </div>
      )}
      {rows.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it
        <section class="sheet" aria-label={label} aria-busy={pending} tabIndex={0}>
          <table>
            <thead>
              <tr>
                {titles.map((title) => (
                  <th key={title}>{title}</th>
                ))}
              </tr>
            </thead>
            <tbody>{children}</tbody>
          </table>
        </section>
      )}
    </>
  );
}

/** Leads to the asset in the gallery of its source. */
export function AssetLink({ source, uuid, file }: { source: string; uuid: string | null; file?: string }): VNode {
  return uuid ? (
    <a href={`/gallery/${source}?q=${uuid}`}>
      <code>{uuid}</code>
    </a>
  ) : (
    <code>{file ?? "no UUID"}</code>
  );
}
