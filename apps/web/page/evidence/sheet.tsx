// The records of a job as a table, a page at a time. The back end keeps them, so turning a page does not redo the job.
import { formatCount } from "@gridlens/core";
import type { ComponentChildren, VNode } from "preact";
import { inputsWith, type JobRequest, type JobResult, type SourceInput } from "../../src/job-api.ts";
import { JobStatus } from "../jobs/job-status.tsx";
import { Pager, ZipZoneChoice } from "../parts/choices.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import { Failure } from "../parts/states.tsx";
import { runJob } from "../run-job.ts";
import { type Job, useStartedJob } from "../store/jobs.ts";
import { parameter, setParameters } from "../store/place.ts";
import { useTask } from "../use-task.ts";
import { codeInWords } from "../wording.ts";

const PAGE_ROWS = 200;

/** A column's title, and its cell for a record. */
export type Column<Item> = [title: string, cell: (record: Item) => ComponentChildren];

interface Props<Item, Details> {
  request: JobRequest;
  title: string;
  /** The field by which the rows can be narrowed, and its name. */
  by?: [field: string, label: string];
  columns: Column<Item>[];
  /** Says that a record is bad news. */
  found?: "warning";
  /** What goes between the verdict and the table. */
  about?(details: Details): ComponentChildren;
}

/** Changes what is listed, which starts again at the first row. */
export function narrow(changes: Record<string, string>, how?: { replace?: boolean }): void {
  setParameters({ offset: "", ...changes }, how);
}

interface TableProps<Item> extends Pick<Props<Item, unknown>, "title" | "columns"> {
  records: readonly Item[];
  /** Whether other records are about to take the place of these. */
  isStale?: boolean;
}

export function Table<Item>({ title, columns, records, isStale }: TableProps<Item>): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it
    <section class="sheet" aria-label={title} aria-busy={isStale} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(([heading]) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map((record, index) => (
            <tr key={index}>
              {columns.map(([heading, cell]) => (
                <td key={heading}>{cell(record)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** Asks for the zone of a zip, where a job has found that it gives none. */
export function ZipZoneOffer({ job: { state, request } }: { job: Job }): VNode | null {
  const isInDoubt = state.value.status === "done" && state.value.outcome.notes.some(({ code }) => code === "no-zone");
  const [first] = inputsWith<SourceInput>(request, "source");
  if (!first || !request.options || !("zipZone" in request.options) || !(isInDoubt || request.options.zipZone))
    return null;
  return (
    <div class="row">
      <ZipZoneChoice source={first.source} />
    </div>
  );
}

function Page<Item>({
  job,
  first,
  title,
  by,
  columns,
}: Pick<Props<Item, unknown>, "title" | "by" | "columns"> & { job: Job; first: JobResult }): VNode {
  const [kind, offset] = [by ? parameter("kind") : "", Math.max(0, Math.floor(Number(parameter("offset"))) || 0)];
  const isFirst = !kind && offset === 0;
  const rows = { offset, limit: PAGE_ROWS, by: by?.[0], kind };
  const later = useTask(
    async (signal) => (isFirst ? first : runJob({ ...job.request, rows }, { signal })),
    [first, kind, offset],
  );
  const page = isFirst ? first : later.value;
  const counts = first.rows?.counts ?? {};
  const kinds = Object.entries(counts).map(
    ([each, count]): Choice => [each, `${codeInWords(each)} (${formatCount(count)})`],
  );
  const total = kind ? (counts[kind] ?? 0) : (first.rows?.total ?? 0);
  return (
    <>
      <div class="row choices">
        {by && (kinds.length > 0 || kind) && (
          <Select
            label={by[1]}
            value={kind}
            choices={[["", "All"], ...kinds]}
            onChange={(each) => narrow({ kind: each })}
          />
        )}
        <Pager offset={offset} size={PAGE_ROWS} total={total} onTurn={(to) => setParameters({ offset: to || "" })} />
      </div>
      {later.error && <Failure title="These rows cannot be shown" error={later.error} retry={later.retry} />}
      {page && page.records.length > 0 && (
        <Table title={title} columns={columns} records={page.records as Item[]} isStale={later.pending && !isFirst} />
      )}
    </>
  );
}

export function Sheet<Item, Details = unknown>({ request, about, found, ...table }: Props<Item, Details>): VNode {
  const rows = { offset: 0, limit: PAGE_ROWS, by: table.by?.[0], anew: true };
  const job = useStartedJob<Item, Details>({ ...request, rows }, { title: table.title, lane: request.operation });
  const state = job.state.value;
  return (
    <>
      <JobStatus job={job} found={found ?? "note"} />
      <ZipZoneOffer job={job} />
      {state.status === "done" && state.outcome.details && about?.(state.outcome.details)}
      {state.status === "done" && <Page key={job} job={job} first={state} {...table} />}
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
