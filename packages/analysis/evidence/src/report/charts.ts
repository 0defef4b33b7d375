import { formatBytes, formatCount, html, type Markup } from "@gridlens/core";
import type { Share, Timeline } from "@gridlens/stores/query";

type Column = Pick<Share, "key" | "count">;

function percent(count: number, shares: Column[]): string {
  return ((100 * count) / Math.max(1, ...shares.map((share) => share.count))).toFixed(1);
}

export function table(titles: string[], rows: Markup[], style: "dense" | "" = ""): Markup {
  return html`<table class="${style}"><thead><tr>${titles.map((title) => html`<th>${title}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** A table with a bar in each row. */
export function shareTable(title: string, shares: Share[]): Markup | null {
  const rows = shares.map(
    ({ key, count, bytes }) => html`<tr><td class="key">${key}</td><td class="number">${formatCount(count)}</td>
<td class="number">${formatBytes(bytes)}</td><td class="track"><i style="width:${percent(count, shares)}%"></i></td></tr>`,
  );
  const head = html`<tr><th>${title}</th><th class="number">Entries</th><th class="number">Held</th><th></th></tr>`;
  return shares.length > 0 ? html`<table><thead>${head}</thead><tbody>${rows}</tbody></table>` : null;
}

/** Columns over time, with the first, the last and the highest spelled out. */
export function columnChart(title: string, shares: Column[]): Markup | null {
  const peak = shares.toSorted((a, b) => b.count - a.count)[0];
  // One column says nothing that the text beside it does not.
  if (!peak?.count || shares.filter(({ count }) => count > 0).length < 2) return null;
  const columns = shares.map(
    ({ key, count }) =>
      html`<i title="${key}: ${count}" style="height:${count > 0 ? `max(2px,${percent(count, shares)}%)` : 0}"></i>`,
  );
  const most = `most in ${peak.key}: ${formatCount(peak.count)}`;
  return html`<figure class="chart"><figcaption>${title} <span class="muted">(${most})</span></figcaption>
<div class="columns" role="img" aria-label="${title}, ${most}">${columns}</div>
<div class="axis muted"><span>${shares[0]?.key}</span><span>${shares.at(-1)?.key}</span></div></figure>`;
}

/** A timeline of `things`: "Entries by minute". */
export function timelineChart(things: string, { unit, periods }: Timeline): Markup | null {
  return columnChart(
    `${things} by ${unit}`,
    periods.map(({ label, count }) => ({ key: label, count })),
  );
}
