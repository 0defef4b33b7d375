import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { profileTables, sceneTables, type TextTable } from "@gridlens/evidence/internal";
import type { SummaryRecord } from "@gridlens/operations/cache/summary";
import { formatDuration, formatInZone, type Share, UTC, type Zone } from "@gridlens/query/internal";
import type { StoreSummary } from "@gridlens/stores/query";
import type { View } from "../output/report.ts";
import { card } from "../output/table.ts";
import { bar, color, pad, plain, widthOf } from "../output/terminal.ts";

/** How many visits are shown, and the pause in minutes that ends one. */
export interface VisitSettings {
  top: number;
  gap: number;
}

const BAR_COLUMNS = 20;
const LEVELS = " ▁▂▃▄▅▆▇█";

function chart(title: string, shares: Share[]): string {
  if (shares.length === 0) return "";
  const most = Math.max(...shares.map(({ count }) => count));
  const width = Math.max(14, ...shares.map(({ key }) => widthOf(key)));
  const rows = shares.map(({ key, count, bytes }) => {
    const figures = `${pad(formatCount(count), 9, "right")} ${pad(formatBytes(bytes), 10, "right")}`;
    return `  ${pad(key, width)} ${figures}  ${bar(Math.max(count / most, 1 / BAR_COLUMNS), BAR_COLUMNS)}\n`;
  });
  return `\n${color.bold(title)}\n${rows.join("")}`;
}

function hourChart(hours: Share[], zone: Zone): string {
  const most = Math.max(...hours.map(({ count }) => count));
  // One column says nothing that the times above it do not.
  if (hours.filter(({ count }) => count > 0).length < 2) return "";
  const columns = hours.map(({ count }) => LEVELS.charAt(Math.ceil((count / most) * 8)).repeat(2));
  const peak = `most at ${hours.find(({ count }) => count === most)?.key}:00, ${formatCount(most)}`;
  const axis = hours.map(({ key }, hour) => (hour % 3 === 0 ? key : "  "));
  return `\n${color.bold("Activity by hour")} (${zone.name}; ${peak})\n  ${color.cyan(columns.join(""))}\n  ${color.dim(axis.join("").trimEnd())}\n`;
}

function visitTable({ visits }: StoreSummary, zone: Zone, { top, gap }: VisitSettings): string {
  if (visits.length === 0) return "";
  const rows = visits.slice(-top).map(({ start, end, seconds, entries, bytes }) => {
    const figures = [
      pad(formatDuration(seconds), 11, "right"),
      pad(countOf(entries, "entry", "entries"), 15, "right"),
      pad(formatBytes(bytes), 9, "right"),
    ];
    return `  ${formatInZone(start, zone)} to ${formatInZone(end, zone)} ${figures.join(" ")}\n`;
  });
  const extent = rows.length < visits.length ? `the latest ${formatCount(top)} of ${formatCount(visits.length)}; ` : "";
  const limit = color.dim("An entry keeps only its latest time, so earlier visits look smaller than they were.");
  return `\n${color.bold("Visits")} (${extent}a pause of over ${formatDuration(gap * 60)} ends one)\n${rows.join("")}  ${limit}\n`;
}

function spaceOf({ dataBytes, reservedBytes, usedBytes }: NonNullable<StoreSummary["space"]>): string {
  const file = dataBytes === null ? "" : `, in a data file of ${formatBytes(dataBytes)}`;
  return `${formatBytes(usedBytes)} used of ${formatBytes(reservedBytes)} reserved${file}`;
}

function uploaderShares({ topUploaders }: StoreSummary): Share[] {
  return topUploaders.map(({ uuid, name, count, bytes }) => ({
    key: name ? `${uuid} ${plain(name)}` : uuid,
    count,
    bytes,
  }));
}

function summaryCard(summary: StoreSummary, zone: Zone, options: VisitSettings): string {
  const show = (time: string | null): string | null => (time && zone !== UTC ? formatInZone(time, zone) : time);
  const { entries, firstTime, lastTime, stamped, uploaderCount, space } = summary;
  return [
    card(plain(summary.path), [
      ["Store", plain(summary.layout)],
      ["Entries", `${formatCount(entries)}, holding ${formatBytes(summary.bytes)}`],
      ["Space", space && spaceOf(space)],
      ["Stamps", stamped > 0 && `${countOf(stamped, "texture")}, by ${countOf(uploaderCount, "uploader")}`],
      ["Times", firstTime && `${show(firstTime)} to ${show(lastTime)}`],
      ["Time means", [summary.timeMeans, color.dim("It is never the upload date.")]],
    ]),
    chart("Types", summary.byType),
    chart("States", summary.byState),
    chart("Sizes", summary.bySize),
    chart("Commonest dimensions", summary.byDimensions),
    chart("Top uploaders", uploaderShares(summary)),
    chart("Uploads by year", summary.uploadsByYear),
    hourChart(summary.activityByHour, zone),
    visitTable(summary, zone, options),
  ].join("");
}

/** Small tables, followed by what they do not prove. */
function tablesCard(given: TextTable[], limits: string[]): string {
  const tables = given.map(({ title, titles, rows }) => {
    const all = [titles, ...rows].map((row) => row.map(plain));
    const widths = titles.map((_, column) => Math.max(...all.map((row) => widthOf(row[column] ?? ""))));
    const lines = all.map(
      (row) =>
        `  ${row
          .map((cell, column) => pad(cell, widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    );
    return `\n${color.bold(title)}\n${lines.join("")}`;
  });
  return tables.join("") + limits.map((limit) => `  ${color.dim(limit)}\n`).join("");
}

function profileRows({ store, path, profile }: SummaryRecord): object[] {
  if (!profile) return [];
  return [
    ...profile.accounts.map(({ uuid, folder, name }) => ({
      section: "profileAccount",
      key: uuid,
      name: folder ?? name,
    })),
    ...profile.places.map(({ x, y, name }) => ({ section: "place", key: x === null ? null : `${x},${y}`, name })),
    ...Object.entries(profile.counts).map(([key, count]) => ({ section: "event", key, count })),
  ].map((row) => ({ store, path, ...row }));
}

function sceneRows({ store, path, scene }: SummaryRecord): object[] {
  if (!scene) return [];
  return [
    ...scene.regions.map((each) => ({
      section: "region",
      key: each.x === null ? null : `${each.x},${each.y}`,
      name: each.name,
      count: each.prims,
    })),
    ...scene.accounts.map(({ uuid, name, items }) => ({ section: "account", key: uuid, name, count: items })),
    ...scene.creators.map(({ uuid, name, prims, items }) => ({
      section: "creator",
      key: uuid,
      name,
      count: prims + items,
    })),
  ].map((row) => ({ store, path, ...row }));
}

const CSV_VIEW: View<SummaryRecord> = {
  csv: ["store", "path", "section", "key", "name", "count", "bytes"],
  csvRows(summary) {
    if (summary.store === null) return [...sceneRows(summary), ...profileRows(summary)];
    const { store, path, entries, bytes } = summary;
    const sections = {
      total: [{ key: "entries", count: entries, bytes }],
      space: Object.entries(summary.space ?? {}).map(([key, amount]) => ({ key, bytes: amount })),
      type: summary.byType,
      state: summary.byState,
      size: summary.bySize,
      dimensions: summary.byDimensions,
      uploader: summary.topUploaders.map((each) => ({ key: each.uuid, ...each })),
      uploadYear: summary.uploadsByYear,
      hour: summary.activityByHour,
      day: summary.activityByDay,
      // ISO 8601 spells a period as its start and its end, with a slash.
      visit: summary.visits.map(({ start, end, entries: count, bytes }) => ({ key: `${start}/${end}`, count, bytes })),
    };
    const own = Object.entries(sections).flatMap(([section, rows]) =>
      rows.map((row) => ({ store, path, section, ...row })),
    );
    return [...own, ...sceneRows(summary), ...profileRows(summary)];
  },
};

export function summaryView(zone: Zone, settings: VisitSettings): View<SummaryRecord> {
  return {
    ...CSV_VIEW,
    card: (summary) =>
      (summary.store === null ? `${color.bold(plain(summary.path))}\n` : summaryCard(summary, zone, settings)) +
      (summary.profile ? tablesCard(profileTables(summary.profile, zone, settings.top), summary.profile.limits) : "") +
      (summary.scene ? tablesCard(sceneTables(summary.scene, zone), summary.scene.limits) : ""),
  };
}
