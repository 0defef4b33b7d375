import {
  countOf,
  countPassedOver,
  describePassedOver,
  formatBytes,
  formatCount,
  html,
  type Markup,
  PASS_REASONS,
  type PassedOver,
  reportPage,
} from "@gridlens/core";
import { formatInZone, type StoreSummary, type Zone } from "@gridlens/stores/query";
import { columnChart, shareTable, table, timelineChart } from "./charts.ts";
import type { ReportContent } from "./content.ts";
import {
  entriesSection,
  hashTable,
  particulars,
  profileSection,
  reviewSection,
  sceneSection,
  timeLabel,
  visitsSection,
} from "./exhibit.ts";

const MAX_PASSED_OVER = 200;

const STYLE = html`
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .7rem; margin: 1.3rem 0 0; }
.figures b { display: block; font-size: 1.4rem; white-space: nowrap; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 1rem 2rem; align-items: start; }
.pair table { break-inside: avoid; }
.key, .whole { white-space: nowrap; }
.dense { margin-bottom: 1rem; font-size: .82em; }
.dense th { font-size: inherit; }
.dense th, .dense td { padding-right: .5rem; }
@media screen and (max-width: 52rem) { .dense { display: block; overflow-x: auto; } }
.gallery .key { font-size: .82em; }
.track { width: 28%; vertical-align: middle; }
.track i { display: block; height: .6rem; min-width: 2px; border-radius: 2px; background: var(--accent); }
.chart { margin-bottom: 1rem; }
.columns { display: flex; align-items: end; gap: 2px; height: 5.5rem; margin-top: .3rem; border-bottom: 1px solid var(--line); }
.columns i { flex: 1; background: var(--accent); }
.axis { display: flex; justify-content: space-between; font-size: .8rem; }
.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(13.2rem, 1fr)); gap: 1rem .8rem; font-size: .72rem; line-height: 1.35; }
.gallery .frame { display: grid; place-items: center; width: 8rem; aspect-ratio: 1; margin-bottom: .3rem; border: 1px solid var(--line); border-radius: 4px; overflow: hidden; }
.gallery img { width: 100%; aspect-ratio: 1; object-fit: contain; }
h2 + p:has(+ table, + .gallery) { break-after: avoid; }
@media print {
  .figures { grid-template-columns: repeat(3, 1fr); }
  .figures div { padding-block: .4rem; }
  .dense td { padding-block: .15rem; }
  .gallery { grid-template-columns: 1fr 1fr; gap: .6rem; font-size: .62rem; }
  .gallery figure { display: flex; gap: .5rem; }
  .gallery .frame { flex: none; align-self: start; width: 6rem; margin: 0; }
  .gallery .key { font-size: .92em; }
}
`;

function overview(content: ReportContent): Markup {
  const { filter, totals, findings, passedOver } = content;
  const figures = {
    entries: formatCount(totals.entries),
    held: formatBytes(totals.bytes),
    deleted: formatCount(totals.byState.find(({ key }) => key === "deleted")?.count ?? 0),
    uploaders: formatCount(totals.uploaderCount),
    findings: formatCount(findings.errors + findings.warnings),
    "files passed over": formatCount(passedOver.length),
  };
  return html`<h1>Cache report</h1>
${particulars(content)}
${filter && html`<p class="panel">Figures, entries and gallery cover only the entries that pass this filter: ${filter}.</p>`}
<div class="figures">${Object.entries(figures).map(([label, value]) => html`<div class="panel"><b>${value}</b>${label}</div>`)}</div>`;
}

/** A layout goes on to sizes in bytes after its first comma, which are too much for a heading. */
function storeHeading(layout: string): Markup {
  return html`<h3>${layout.replace(/, .*/, "").replace(/^./, (first) => first.toUpperCase())}</h3>`;
}

function storeSection(store: StoreSummary): Markup {
  const { space } = store;
  const dataFile = space?.dataBytes ? `, in a data file of ${formatBytes(space.dataBytes)}` : "";
  return html`${storeHeading(store.layout)}
<p><code>${store.path}</code><br>${store.layout.includes(", ") && html`<span class="muted">Layout: ${store.layout}.</span><br>`}${countOf(store.entries, "entry", "entries")}, ${formatBytes(store.bytes)}.
${space && `${formatBytes(space.usedBytes)} are used of ${formatBytes(space.reservedBytes)} reserved${dataFile}.`}</p>
<div class="pair">${shareTable("Type", store.byType)}${shareTable("State", store.byState)}
${shareTable("Size", store.bySize)}${shareTable("Dimensions", store.byDimensions.slice(0, 5))}</div>`;
}

function timelineSection(
  { layout, timeMeans, firstTime, lastTime, timeline, activityByHour }: ReportContent["stores"][number],
  zone: Zone,
): Markup | null {
  if (firstTime === null || lastTime === null) return null;
  const [first, last] = [firstTime, lastTime].map((time) => formatInZone(time, zone));
  return html`${storeHeading(layout)}
<p>${first === last ? `The only time is ${first}.` : `The earliest time is ${first}, and the latest ${last}.`}
 Here an entry's time is ${timeMeans}. It is never the upload date.</p>
<div class="pair">${timelineChart("Entries", timeline)}${columnChart(`Entries by hour of the day, ${zone.name}`, activityByHour)}</div>`;
}

function uploaders({ totals: { stamped, uploaderCount, topUploaders }, uploads }: ReportContent): Markup {
  if (stamped === 0) return html`<p>No texture in this report has an upload stamp.</p>`;
  const rows = topUploaders.map(
    ({ uuid, name, count, bytes }) =>
      html`<tr><td><code class="key">${uuid}</code></td><td>${name ?? "-"}</td><td>${formatCount(count)}</td><td class="key">${formatBytes(bytes)}</td></tr>`,
  );
  return html`<p>${countOf(stamped, "texture has", "textures have")} a stamp, from ${countOf(uploaderCount, "uploader")}.
${topUploaders.length < uploaderCount && `The ${topUploaders.length} with the most are shown.`}
A stamp is unsigned text that travels with every copy of a file: a claim, not proof.</p>
${timelineChart("Upload dates that the stamps claim,", uploads)}${table(["Uploader", "Name", "Textures", "Held"], rows)}`;
}

function passedOverSection(files: readonly PassedOver[]): Markup {
  const described = describePassedOver(countPassedOver(files));
  if (described === null) return html`<p>No file was passed over.</p>`;
  const shown = files.slice(0, MAX_PASSED_OVER);
  const rows = shown.map(
    ({ path, reason }) => html`<tr><td><code>${path}</code></td><td>A file ${PASS_REASONS[reason]}</td></tr>`,
  );
  return html`<p>Passed over ${described}. This report says nothing of what is in them.</p>
${shown.length < files.length && html`<p>The first ${formatCount(shown.length)} are shown.</p>`}${table(["File", "Reason"], rows, "dense")}`;
}

function unreadSection({ passedOver, checked, findings }: ReportContent): Markup {
  return html`${findings.unread > 0 && html`<p>${countOf(findings.unread, "finding says", "findings say")} that a file is missing, is cut short or cannot be read.</p>`}
${checked.withoutData > 0 && html`<p>Of ${countOf(checked.withoutData, "entry", "entries")}, only the record in the index is there.</p>`}
${passedOverSection(passedOver)}`;
}

function findingsSection(content: ReportContent): Markup {
  const { shown, errors, warnings } = content.findings;
  if (shown.length === 0) return html`<p>${content.checked.summary}</p>`;
  const rows = shown.map(
    ({ severity, code, message, path, slot, uuid }) => html`<tr><td class="key ${severity}">${severity}</td>
<td class="key">${code}</td><td class="key">${slot}</td><td>${message}<br><code class="muted">${uuid ?? path}</code></td></tr>`,
  );
  return html`<p>${content.checked.summary}
${shown.length < errors + warnings && `The first ${shown.length} are shown; a check of the cache lists all.`}</p>
${table(["Severity", "Kind", "Slot", "Finding"], rows)}`;
}

function gallery({ gallery: { shown, textures }, zone, review }: ReportContent): Markup {
  if (textures === 0) return html`<p>No texture is among the entries of this report.</p>`;
  const tiles = shown.map(({ record, picture }) => {
    const { uuid, name, path, state, time, texture, uploaderName } = record;
    const remark = review?.shown.get(record);
    const label = name ?? uuid ?? path ?? "no UUID";
    const { uploader, uploadedAt } = texture?.stamp ?? {};
    return html`<figure><div class="frame ${picture ? "checker" : "panel muted"}">${picture ? html`<img alt="${label}" src="${picture}">` : "no picture"}</div>
<figcaption>${remark && html`<b class="warning">${remark.mark}</b> <span class="notes">${remark.note}</span><br>`}${uuid ? html`<code class="key">${uuid}</code>` : html`<code>${path ?? "no UUID"}</code>`}<br>${name !== undefined && html`${name}<br>`}${texture && `${texture.width}x${texture.height}`}
<span class="${state === "deleted" || state === "damaged" ? "error" : "muted"}">${state}</span><br>
${time && html`${timeLabel(record)}: <span class="whole">${formatInZone(time, zone)}</span><br>`}
<span class="muted">${uploadedAt && html`Upload claimed: <span class="whole">${formatInZone(uploadedAt, zone)}</span><br>`}
${uploader && html`Uploader claimed: ${uploaderName}<br><code class="key">${uploader}</code>`}</span></figcaption></figure>`;
  });
  const extent =
    shown.length < textures
      ? `The gallery is capped: it shows ${formatCount(shown.length)} of ${countOf(textures, "texture")}. ${review ? "Flagged and deleted" : "Deleted"} ones come first, then the latest.`
      : `All ${countOf(textures, "texture")}: ${review ? "flagged and " : ""}deleted ones first, then the latest.`;
  return html`<p>${extent}</p><div class="gallery">${tiles}</div>`;
}

export function renderReport(content: ReportContent): string {
  const body = html`${overview(content)}
${reviewSection(content)}
<h2>Summary</h2>${content.stores.map(storeSection)}
<h2>Timeline</h2>${content.totals.firstTime === null ? html`<p>No entry has a time.</p>` : content.stores.map((store) => timelineSection(store, content.zone))}
<h2>Visits</h2>${visitsSection(content)}
${profileSection(content)}
${sceneSection(content)}
<h2>Uploaders</h2>${uploaders(content)}
<h2>Findings</h2>${findingsSection(content)}
<h2>What was not read</h2>${unreadSection(content)}
<h2>Hashes</h2>${hashTable(content.hashes)}
<h2>Entries</h2>${entriesSection(content)}
<h2>Gallery</h2>${gallery(content)}`;
  return reportPage(`Cache report: ${content.case ?? content.paths.join(", ")}`, body, STYLE);
}
