import { countOf, countPassedOver, describePassedOver, html, type Markup, reportPage } from "@gridlens/core";
import { decodeTexture, displayPixels, type Pixels } from "@gridlens/decoder";
import { isTexture } from "@gridlens/j2c";
import type { ImageReader } from "@gridlens/pixels";
import { type Hit, type MatchRecord, STAMP_CAUTION } from "./hit.ts";
import type { Transform } from "./probe.ts";
import type { Query } from "./query.ts";
import type { SearchResult } from "./search.ts";

export interface MatchReportOptions {
  /** What was searched, to name in the heading. */
  sources: readonly string[];
  /** The file that a query was read from. */
  bytesOf(query: Query): Uint8Array;
}

/** How the place that a report is made in reads and writes image files. */
export interface ReportHost {
  readImage: ImageReader;
  /** A `data:` URL of the picture, stretched over a square. */
  embed(pixels: Pixels, side: number): Promise<string>;
}

const SIDE = 256;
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
.pair { display: grid; grid-template-columns: 13rem 13rem 1fr; gap: 1rem; margin: 1rem 0; break-inside: avoid; }
.pair.other { outline: 2px solid var(--error); }
.pair img { display: block; width: 100%; aspect-ratio: 1; border-radius: 4px; }
.pair figcaption { font-size: .85rem; }
.pair th { width: 6rem; }
.pair tr:last-child > * { border: 0; }
@media (max-width: 50rem) { .pair { grid-template-columns: 1fr 1fr; } .pair table { grid-column: 1 / -1; } }
@media print { .pair { grid-template-columns: 38mm 38mm 1fr; } .pair table { grid-column: auto; } }
`;

async function previewOf(bytes: Uint8Array, { readImage }: ReportHost): Promise<Pixels> {
  return isTexture(bytes) ? displayPixels(decodeTexture(bytes, { maxSide: SIDE })) : (await readImage(bytes)).pixels;
}

/** Both pictures are shown square, as they are compared. */
async function figureOf(pixels: Pixels, caption: string, host: ReportHost): Promise<Markup> {
  return html`<figure><img class="checker" alt="${caption}" src="${await host.embed(pixels, SIDE)}">
<figcaption class="muted">${caption}</figcaption></figure>`;
}

function factsOf({ uuid, path, score, transform, evidence, mine, state, uploaderName, texture }: MatchRecord): Markup {
  const { uploader, uploadedAt } = texture?.stamp ?? {};
  const whose = mine === null ? null : mine ? " (you)" : html` <span class="error">someone else</span>`;
  const weaker = html`<span class="warning">weaker:</span> only a thumbnail's worth of the texture is held`;
  const rows: [string, Markup | string | null | undefined][] = [
    ["UUID", uuid && html`<code>${uuid}</code>`],
    ["File", path],
    ["Score", `${score.toFixed(2)}, ${CHANGES[transform]}`],
    [
      "Uploader",
      uploader
        ? html`${uploaderName && html`${uploaderName}<br>`}<code>${uploader}</code>${whose}`
        : "no stamp names one",
    ],
    ["Uploaded", uploadedAt?.replace("T", " ").replace("Z", " UTC")],
    ["Texture", texture && `${texture.width}x${texture.height}, ${state}`],
    ["Evidence", evidence === "thumbnail" ? weaker : null],
  ];
  return html`<table>${rows.map(([label, value]) => value && html`<tr><th>${label}</th><td>${value}</td></tr>`)}</table>`;
}

async function pairOf(query: Markup, { record, entry }: Hit, host: ReportHost): Promise<Markup> {
  const thumbnail = record.weak ? entry.thumbnail() : null;
  const found = await figureOf(
    thumbnail ?? (await previewOf(entry.read(), host)),
    thumbnail ? "Found (thumbnail)" : "Found",
    host,
  );
  return html`<div class="pair panel${record.mine === false && " other"}">${query}${found}${factsOf(record)}</div>\n`;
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
  { sources, bytesOf }: MatchReportOptions,
  host: ReportHost,
): Promise<string> {
  const found = result.matches.filter(({ hits }) => hits.length > 0);
  const sections: Markup[] = [];
  for (const { query, hits, more } of found) {
    const figure = await figureOf(await previewOf(bytesOf(query), host), "Searched for", host);
    sections.push(html`<h2>${query.name}</h2>\n`);
    for (const hit of hits) sections.push(await pairOf(figure, hit, host));
    if (more) sections.push(html`<p class="muted">These are the best ${hits.length}; there are more.</p>`);
  }
  const missing = result.matches
    .filter(({ hits }) => hits.length === 0)
    .map(({ query }) => html`<li>${query.name}${query.tooPlain && ": too little detail to search for"}</li>`);
  const records = found.flatMap(({ hits }) => hits.map(({ record }) => record));
  const others = records.filter(({ mine }) => mine === false).length;
  const body = html`<h1>Texture matches</h1>
<p>${countOf(records.length, "hit")} for ${found.length} of ${countOf(result.matches.length, "picture")}, among
${countOf(result.searched, "texture")} in ${sources.join(", ")}.
${others > 0 && html`<span class="error">${others} stamped by someone else.</span>`}</p>
${gapsOf(result)}<p class="panel">${STAMP_CAUTION} A hit shows that two pictures look alike, not who made them or who had leave to use them.</p>
${sections}${missing.length > 0 && html`<h2>${result.searched > 0 ? "Not found" : "Not searched for"}</h2><ul>${missing}</ul>`}`;
  return reportPage("Texture matches", body, STYLE);
}
