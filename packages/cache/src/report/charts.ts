import { formatBytes, formatCount, html, type Markup } from "@gridlens/core";
import type { Share } from "@gridlens/stores/query";

const DAY_MS = 86_400_000;
const MAX_COLUMNS = 93;

function percent(count: number, shares: Share[]): string {
  return ((100 * count) / Math.max(1, ...shares.map((share) => share.count))).toFixed(1);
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
export function columnChart(title: string, shares: Share[]): Markup | null {
  const peak = shares.toSorted((a, b) => b.count - a.count)[0];
  // One column says nothing that the text beside it does not.
  if (!peak?.count || shares.length < 2) return null;
  const columns = shares.map(
    ({ key, count }) =>
      html`<i title="${key}: ${count}" style="height:${count > 0 ? `max(2px,${percent(count, shares)}%)` : 0}"></i>`,
  );
  const most = `most in ${peak.key}: ${formatCount(peak.count)}`;
  return html`<figure class="chart"><figcaption>${title} <span class="muted">(${most})</span></figcaption>
<div class="columns" role="img" aria-label="${title}, ${most}">${columns}</div>
<div class="axis muted"><span>${shares[0]?.key}</span><span>${shares.at(-1)?.key}</span></div></figure>`;
}

/**
 * Shares that are keyed by a day or a year, as an unbroken run of the finest unit that fits a chart: a gap in the
 * activity is as telling as a peak.
 */
export function unbroken(shares: Share[]): { unit: string; shares: Share[] } {
  const [first, last] = [Date.parse(shares[0]?.key ?? ""), Date.parse(shares.at(-1)?.key ?? "")];
  const days = (last - first) / DAY_MS;
  const isYearly = shares[0]?.key.length === 4 || days > MAX_COLUMNS * 30;
  const [unit, length] = isYearly ? ["year", 4] : days > MAX_COLUMNS ? ["month", 7] : ["day", 10];
  const run = new Map<string, Share>();
  for (let time = first; time <= last; time += DAY_MS) {
    const key = new Date(time).toISOString().slice(0, length);
    if (!run.has(key)) run.set(key, { key, count: 0, bytes: 0 });
  }
  for (const { key, count, bytes } of shares) {
    const share = run.get(key.slice(0, length));
    if (share) Object.assign(share, { count: share.count + count, bytes: share.bytes + bytes });
  }
  return { unit, shares: [...run.values()] };
}
