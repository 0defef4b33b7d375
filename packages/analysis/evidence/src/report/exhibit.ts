// The parts of a report that let it stand alone: who made it and how, when the viewer was at work, and each entry.

import { countOf, formatBytes, formatCount, html, type Markup, VERSION } from "@gridlens/core";
import { formatDuration, UTC } from "@gridlens/query/internal";
import type { EntryRecord } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import type { FileHash } from "../hashes.ts";
import { profileTables } from "../profile.ts";
import { sceneTables, type TextTable } from "../scene-tables.ts";
import { table, timelineChart } from "./charts.ts";
import type { ExhibitFacts, ReportContent } from "./content.ts";

export function timeCell(time: string | null | undefined, zone: Zone): Markup {
  return html`<td class="key">${time ? formatInZone(time, zone) : "none"}</td>`;
}

/** A file's time is not a viewer's, and must not be called a cache time. */
export function timeLabel({ store }: EntryRecord): string {
  return storeTypeOf(store).timeLabel;
}

export function particulars(
  content: ExhibitFacts & Pick<ReportContent, "paths" | "madeAt" | "zone" | "timeWarnings">,
): Markup {
  const { paths, madeAt, zone, command } = content;
  const facts = {
    Case: content.case,
    Examiner: content.examiner,
    Source: html`<code>${paths.join(", ")}</code>`,
    "Report made": `${formatInZone(madeAt, zone)}, with gridlens ${VERSION}, which only read the source`,
    Command: command && html`<code>${command}</code>`,
    Times: zone.name === UTC.name ? "All times are UTC." : `Times are in ${zone.name}, each with its offset from UTC.`,
    Caution: content.timeWarnings?.map(({ path, message }) => `${path}: ${message}.`).join(" "),
    Notes: content.notes && html`<span class="notes">${content.notes.replace(/\r\n?/g, "\n")}</span>`,
  };
  const rows = Object.entries(facts).map(
    ([label, value]) => value && html`<tr><th scope="row">${label}</th><td>${value}</td></tr>`,
  );
  return html`<table class="particulars"><tbody>${rows}</tbody></table>`;
}

export function visitsSection({ visits: { shown, count, gap }, zone }: ReportContent): Markup {
  if (count === 0) return html`<p>No entry of this report has a time that a viewer wrote.</p>`;
  const rows = shown.map(
    ({
      start,
      end,
      seconds,
      entries,
      textures,
      deleted,
      bytes,
    }) => html`<tr>${timeCell(start, zone)}${timeCell(end, zone)}
${[formatDuration(seconds), ...[entries, textures, deleted].map(formatCount), formatBytes(bytes)].map((figure) => html`<td class="key">${figure}</td>`)}</tr>`,
  );
  const charts = shown.map(
    ({ start, timeline }) => timeline && timelineChart(`Visit of ${formatInZone(start, zone)}: entries`, timeline),
  );
  return html`<p>${countOf(count, "visit")}${shown.length < count && `, of which the latest ${formatCount(shown.length)} are shown`}.
A visit is a run of cache times with no pause of more than ${formatDuration(gap)}. An entry keeps only its latest time,
so a visit may have been longer, and earlier visits look smaller than they were.</p>
${table(["First cache time", "Last cache time", "Length", "Entries", "Textures", "Deleted", "Held"], rows, "dense")}
<div class="pair">${charts}</div>`;
}

function tablesSection(heading: string, tables: TextTable[], limits: string[], filter: string | null): Markup {
  const shown = tables.map(({ title, titles, rows }) => {
    const cells = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
    return html`<h3>${title}</h3>${table(titles, cells, "dense")}`;
  });
  return html`<h2>${heading}</h2>
<p>${limits.join(" ")} ${filter && "The filter does not apply to these."}</p>${shown}`;
}

export function sceneSection({ scene, zone, filter }: ReportContent): Markup | null {
  return scene && tablesSection("Regions, accounts and creators", sceneTables(scene, zone), scene.limits, filter);
}

const PROFILE_ROWS = 200;
const PROFILE_CLOCKS =
  "Logins, teleports, uploads and purges are timed by the computer's clock, corrected where a log shows that it was wrong. Messages are timed by the grid's, and can be an hour off around a change of summer time. Their words are left out.";

export function profileSection({ profile, zone, filter }: ReportContent): Markup | null {
  return (
    profile &&
    tablesSection(
      "Who, when and where",
      profileTables(profile, zone, PROFILE_ROWS),
      [...profile.limits, PROFILE_CLOCKS],
      filter,
    )
  );
}

export function entriesSection({ entries: { shown, list }, totals, zone }: ReportContent): Markup {
  const labels = [...new Set(shown.map(timeLabel))];
  const rows = shown.map((record) => {
    const { uuid, path, member, slot, name, type, state, bytes, time, texture } = record;
    const asset = uuid
      ? html`<code class="key">${uuid}</code>`
      : html`<code>${path ?? member ?? `slot ${slot}, no UUID`}</code>`;
    return html`<tr><td>${asset}${name !== undefined && html`<br>${name}`}</td><td class="key">${type}</td><td class="key">${state}</td>
<td class="key">${formatBytes(bytes)}</td>${timeCell(time, zone)}${timeCell(texture?.stamp?.uploadedAt, zone)}</tr>`;
  });
  const all = countOf(totals.entries, "entry", "entries");
  const extent =
    shown.length < totals.entries
      ? `The table is capped: it shows the latest ${formatCount(shown.length)} of ${all}.`
      : `The table has all ${all}, the latest first.`;
  const titles = ["Asset", "Type", "State", "Held", labels.join(" or "), "Uploaded, as the stamp claims"];
  return html`<p>${extent}
${list && html`The full list is in <code>${list.path}</code>, beside this report, with its times in UTC. Its SHA-256 is <code>${list.sha256}</code>.`}</p>
${rows.length > 0 && table(titles, rows, "dense")}`;
}

export function hashTable(hashes: FileHash[]): Markup {
  if (hashes.length === 0) return html`<p>There are no index files. An extraction hashes each asset.</p>`;
  const rows = hashes.map(
    ({ path, bytes, sha256 }) =>
      html`<tr><td><code>${path}</code></td><td class="key">${formatCount(bytes)}</td><td><code>${sha256}</code></td></tr>`,
  );
  return table(["File", "Bytes", "SHA-256"], rows);
}

export function reviewSection({ review, zone }: ReportContent): Markup | null {
  if (!review) return null;
  const counts = Object.entries(review.counts).map(([mark, count]) => `${formatCount(count)} ${mark}`);
  const rows = [...review.shown].map(
    ([
      { uuid, path, time, texture, uploaderName },
      { mark, note },
    ]) => html`<tr><td><code>${uuid ?? path}</code></td><td class="key">${mark}</td>
<td class="notes">${note}</td>${timeCell(time, zone)}<td>${uploaderName ?? texture?.stamp?.uploader}</td></tr>`,
  );
  return html`<h2>Review</h2><p>The entries of this report: ${counts.join(", ") || "none"}. Marks and notes are the reviewer's own, and a mark covers all copies.</p>
${rows.length > 0 && table(["Entry", "Mark", "Note", "Time", "Uploader claimed"], rows, "dense")}`;
}
