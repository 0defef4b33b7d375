import { formatBytes, formatCount } from "@gridlens/core";
import { profileTables, sceneTables, type TextTable } from "@gridlens/evidence/internal";
import type { SummaryRecord } from "@gridlens/operations/cache/summary";
import { formatDuration } from "@gridlens/query/internal";
import type { StoreSummary } from "@gridlens/stores/query";
import type { VNode } from "preact";
import { JobStatus } from "../jobs/job-status.tsx";
import { VISIT_GAP } from "../jobs/save-forms.ts";
import { OptionFields, valuesOf } from "../parts/option-fields.tsx";
import { useStartedJob } from "../store/jobs.ts";
import { readableTime, zipZoneOf, zone, zoneName } from "../store/zone.ts";
import { capital, codeInWords } from "../wording.ts";
import { type Column, Table, ZipZoneOffer } from "./sheet.tsx";

const FIELDS = [
  {
    option: "top",
    label: "Rows in each table",
    choices: { "Up to 10": undefined, "Up to 100": 100, "Up to 1,000": 1000 },
  },
  VISIT_GAP,
];

function storeTables({ store, byType, topUploaders, visits }: StoreSummary, top: number): TextTable[] {
  const name = codeInWords(store);
  return [
    {
      title: `${name}: what it holds`,
      titles: ["Type", "Entries", "Size"],
      rows: byType.map(({ key, count, bytes }) => [capital(key), formatCount(count), formatBytes(bytes)]),
    },
    {
      title: `${name}: the most frequent uploaders, as the stamps claim`,
      titles: ["UUID", "Textures", "Name"],
      rows: topUploaders.map((each) => [each.uuid, formatCount(each.count), each.name ?? ""]),
    },
    {
      title: `${name}: bursts of activity${visits.length > top ? ` (the latest ${top} of ${formatCount(visits.length)})` : ""}`,
      titles: ["From", "Length", "Entries"],
      rows: visits
        .slice(-top)
        .map(({ start, seconds, entries }) => [
          readableTime(start) ?? "",
          formatDuration(seconds),
          formatCount(entries),
        ]),
    },
  ];
}

/** The totals of a source, with its accounts, places and regions. */
export function Summary({ source, title }: { source: string; title: string }): VNode {
  const options = { ...valuesOf(FIELDS), zone: zoneName.value, zipZone: zipZoneOf(source).value || undefined };
  const job = useStartedJob<SummaryRecord>(
    { operation: "cache summary", args: [{ source }], options },
    { title, lane: "cache summary" },
  );
  const [state, top] = [job.state.value, Number(valuesOf(FIELDS).top ?? 10)];
  const records = (state.status === "done" ? state.records : []).filter((record) => "store" in record);
  const tables = records.flatMap((record) => [
    ...(record.profile ? profileTables(record.profile, zone.value, top) : []),
    ...(record.scene ? sceneTables(record.scene, zone.value) : []),
    ...(record.store === null ? [] : storeTables(record, top)),
  ]);
  const limits = records.flatMap(({ profile, scene }) => [...(profile?.limits ?? []), ...(scene?.limits ?? [])]);
  return (
    <>
      <OptionFields title="Options" fields={FIELDS} />
      <JobStatus job={job} found="note" />
      <ZipZoneOffer job={job} />
      {tables
        .filter(({ rows }) => rows.length > 0)
        .map(({ title: heading, titles, rows }, index) => (
          <div key={index} class="card stack">
            <h2>{heading}</h2>
            <Table
              title={heading}
              records={rows}
              columns={titles.map((each, at): Column<string[]> => [each, (row) => row[at]])}
            />
          </div>
        ))}
      {limits.map((limit) => (
        <p key={limit} class="muted small">
          {limit}
        </p>
      ))}
    </>
  );
}
