import { countOf, countPassedOver, describePassedOver, html, type Markup, reportPage } from "@gridlens/core";
import { decodeTexture, displayPixels, type Pixels } from "@gridlens/decoder";
import { isTexture } from "@gridlens/j2c";
import type { ImageReader } from "@gridlens/pixels";
import { type Hit, type MatchRecord, STAMP_CAUTION } from "./hit.ts";
import { type Area, WHOLE } from "./parts/area.ts";
import type { Transform } from "./probe.ts";
import type { Query } from "./query.ts";
import type { SearchResult } from "./search.ts";
import { describeCommon, describeUses, KINDS, overlayMatrix } from "./showing.ts";

export interface MatchReportOptions {
  /** What was searched, to name in the heading. */
  sources: readonly string[];
  /** The file that a query was read from. */
  bytesOf(query: Query): Uint8Array;
  /** @internal */
  exhibit?: Exhibit;
}

/** @internal What makes the report fit to hand on. */
interface Exhibit {
  /** The verdict of the search, with what it does not cover. */
  summary: string;
  particulars: Markup;
  /** The hashes of the files that the source rests on. */
  hashes: Markup;
  sha256(bytes: Uint8Array): string;
}

/** How the place that a report is made in reads and writes image files. */
export interface ReportHost {
  readImage: ImageReader;
  /** A `data:` URL of the picture, stretched over a square. */
  embed(pixels: Pixels, side: number): Promise<string>;
}

const SIDE = 384;
/** A report has no script, so its wipe follows the pointer through this many strips. */
const STRIPS = 20;
const CHANGES: Record<Transform, string> = {
  none: "the same way round",
  flip: "mirrored left to right",
  "flip-vertical": "mirrored top to bottom",
  "rotate-90": "turned a quarter to the right",
  "rotate-180": "turned upside down",
  "rotate-270": "turned a quarter to the left",
  transpose: "mirrored and turned a quarter",
  transverse: "mirrored and turned a quarter",
};

const STYLE = html`
.pair { display: grid; grid-template-columns: repeat(3, 11rem) 1fr; gap: 1rem; margin: 1rem 0; break-inside: avoid; }
.pair.other { outline: 2px solid var(--error); }
.pair img { display: block; width: 100%; aspect-ratio: 1; border-radius: 4px; }
.pair figure > div { position: relative; aspect-ratio: 1; }
.pair svg { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none; }
.outline rect { fill: none; stroke: #000; stroke-width: 5; vector-effect: non-scaling-stroke; }
.outline rect + rect { stroke: #fd0; stroke-width: 2.5; }
.wipe { display: flex; cursor: col-resize; --at: 50%; }
.wipe i { flex: 1; }
.wipe svg + svg { clip-path: inset(0 calc(100% - var(--at)) 0 0); }
.wipe b { position: absolute; inset: 0 auto 0 var(--at); border-left: 2px solid #fd0; pointer-events: none; }
${Array.from({ length: STRIPS }, (_, i) => html`.wipe i:nth-child(${i + 1}):hover ~ * { --at: ${((100 * i) / (STRIPS - 1)).toFixed(1)}%; }\n`)}
.pair td { overflow-wrap: anywhere; }
.pair figcaption { font-size: .85rem; }
.pair th { width: 6rem; }
.pair tr:last-child > * { border: 0; }
@media (max-width: 60rem) { .pair { grid-template-columns: repeat(3, 1fr); } .pair table { grid-column: 1 / -1; } }
@media print { .pair { grid-template-columns: repeat(3, 32mm) 1fr; } .pair table { grid-column: auto; } }
`;

async function previewOf(bytes: Uint8Array, { readImage }: ReportHost): Promise<Pixels> {
  return isTexture(bytes) ? displayPixels(decodeTexture(bytes, { maxSide: SIDE })) : (await readImage(bytes)).pixels;
}

/** Both pictures are shown square, as they are compared, and a part of one is outlined. */
function figureOf(url: string, caption: string, { x, y, width, height }: Area = WHOLE): Markup {
  const box = html`<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;
  const outline =
    width * height < 1 && html`<svg class="outline" viewBox="0 0 1 1" aria-hidden="true">${box}${box}</svg>`;
  return html`<figure><div><img class="checker" alt="${caption}" src="${url}">${outline}</div>
<figcaption class="muted">${caption}</figcaption></figure>`;
}

/** The shared part of each picture, the query's laid over the other. */
function wipeOf(query: string, found: string, record: MatchRecord): Markup {
  const { x, y, width, height } = record.inFound ?? WHOLE;
  const layer = (url: string, transform: string): Markup =>
    html`<svg class="checker" viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none" aria-hidden="true"><image width="1" height="1" preserveAspectRatio="none" transform="${transform}" href="${url}"/></svg>`;
  const strips = Array.from({ length: STRIPS }, () => html`<i></i>`);
  return html`<figure><div class="wipe">${strips}${layer(found, "scale(1)")}${layer(query, overlayMatrix(record))}<b></b></div>
<figcaption class="muted">Aligned: searched for on the left. Point to wipe.</figcaption></figure>`;
}

const inWords = (time: string | null | undefined): string | undefined => time?.replace("T", " ").replace("Z", " UTC");

function factsOf({ record, entry }: Hit, sha256: string | undefined): Markup {
  const {
    uuid,
    path,
    score,
    transform,
    kind = "copy",
    commonTo,
    evidence,
    mine,
    state,
    uploaderName,
    texture,
  } = record;
  const { uploader, uploadedAt } = texture?.stamp ?? {};
  const whose = mine === null ? null : mine ? " (you)" : html` <span class="error">someone else</span>`;
  const weaker = html`<span class="warning">weaker:</span> only a thumbnail's worth of the texture is held`;
  const rows: [string, Markup | string | null | undefined][] = [
    ["UUID", uuid && html`<code>${uuid}</code>`],
    ["File", path],
    ["Kind", KINDS[kind]],
    ["Common", commonTo ? html`<span class="warning">${describeCommon(commonTo)}</span>` : null],
    ["Score", `${score.toFixed(2)}, ${CHANGES[transform]}`],
    [
      "Uploader",
      uploader
        ? html`${uploaderName && html`${uploaderName}<br>`}<code>${uploader}</code>${whose}`
        : "no stamp names one",
    ],
    ["Uploaded", inWords(uploadedAt)],
    ["Time in the source", inWords(entry.record.time)],
    ["Texture", texture && `${texture.width}x${texture.height}, ${state}`],
    ["Used as", record.usedBy && describeUses(record.usedBy)],
    ["SHA-256", sha256 && html`<code>${sha256}</code> of the ${countOf(entry.record.bytes, "byte")} held`],
    ["Evidence", evidence === "thumbnail" ? weaker : null],
  ];
  return html`<table>${rows.map(([label, value]) => value && html`<tr><th>${label}</th><td>${value}</td></tr>`)}</table>`;
}

async function pairOf(query: string, hit: Hit, host: ReportHost, exhibit: Exhibit | undefined): Promise<Markup> {
  const { record, entry } = hit;
  const thumbnail = record.weak ? entry.thumbnail() : null;
  const found = await host.embed(thumbnail ?? (await previewOf(entry.read(), host)), SIDE);
  const figures = [
    figureOf(query, "Searched for", record.inQuery),
    figureOf(found, thumbnail ? "Found (thumbnail)" : "Found", record.inFound),
    wipeOf(query, found, record),
  ];
  return html`<div class="pair panel${record.mine === false && " other"}">${figures}${factsOf(hit, exhibit?.sha256(entry.read()))}</div>\n`;
}

/** What the answer does not cover. */
function gapsOf({ passedOver = [], failures }: SearchResult): Markup {
  const described = describePassedOver(countPassedOver(passedOver));
  return html`${described && html`<p>Passed over ${described}.</p>`}${
    failures.length > 0 && html`<p class="warning">${countOf(failures.length, "file")} could not be read.</p>`
  }`;
}

/** One self-contained HTML page that shows each query beside each of its hits. */
export async function renderMatchReport(
  result: SearchResult,
  { sources, bytesOf, exhibit }: MatchReportOptions,
  host: ReportHost,
): Promise<string> {
  const found = result.matches.filter(({ hits }) => hits.length > 0);
  const hashOf = (query: Query): Markup | undefined =>
    exhibit && html`<p class="muted">SHA-256 <code>${exhibit.sha256(bytesOf(query))}</code></p>`;
  const sections: Markup[] = [];
  for (const { query, hits, more } of found) {
    const url = await host.embed(await previewOf(bytesOf(query), host), SIDE);
    sections.push(html`<h2>${query.name}</h2>${hashOf(query)}\n`);
    for (const hit of hits) sections.push(await pairOf(url, hit, host, exhibit));
    if (more) sections.push(html`<p class="muted">These are the best ${hits.length}; there are more.</p>`);
  }
  const missing = result.matches
    .filter(({ hits }) => hits.length === 0)
    .map(({ query }) => html`<li>${query.name}${query.tooPlain && ": too plain to search for"}${hashOf(query)}</li>`);
  const records = found.flatMap(({ hits }) => hits.map(({ record }) => record));
  const others = records.filter(({ mine }) => mine === false).length;
  const body = html`<h1>Texture matches</h1>
${exhibit && html`${exhibit.particulars}<p>${exhibit.summary}</p>`}
<p>${countOf(records.length, "hit")} for ${found.length} of ${countOf(result.matches.length, "picture")}, among
${countOf(result.searched, "texture")} in ${sources.join(", ")}.
${others > 0 && html`<span class="error">${others} stamped by someone else.</span>`}</p>
${gapsOf(result)}<p class="panel">${STAMP_CAUTION} A hit shows that two pictures look alike, not who made them or who had permission to use them.</p>
${sections}${missing.length > 0 && html`<h2>${result.searched > 0 ? "No hit among what was searched" : "Not searched for"}</h2><ul>${missing}</ul>`}
${exhibit && html`<h2>Hashes of the source</h2>${exhibit.hashes}`}`;
  return reportPage("Texture matches", body, STYLE);
}
