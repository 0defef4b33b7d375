import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { type CacheChange, type ChangeKind, type DiffTotals, diffCaches } from "@gridlens/evidence";
import { CHANGE_COLUMNS, CHANGES } from "@gridlens/evidence/internal";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../../accounting.ts";
import { addFilterOptions, filterOf, warnOfFindings } from "../../../filters.ts";
import { formatOption } from "../../../options.ts";
import { note } from "../../../output/messages.ts";
import { withProgress } from "../../../output/progress.ts";
import { type Format, type View, withReport } from "../../../output/report.ts";
import { color } from "../../../output/terminal.ts";
import { accountFor, openSource } from "../source.ts";
import { choicesOption } from "./choices.ts";
import { type ZoneOptions, zoneOf, zoneOption } from "./times.ts";

interface Options extends ZoneOptions, AccountingOptions {
  format: Format;
  change?: ChangeKind[];
  thorough?: boolean;
  fileTimes?: boolean;
}

const COLORS = { added: "green", removed: "red", deleted: "red", grown: "cyan", changed: "yellow" } as const;

function viewIn(zone: Zone): View<CacheChange> {
  const latest = ({ before, after }: CacheChange): CacheChange["after"] => after ?? before;
  const timeOf = (time: string | null | undefined): string | null => (time ? formatInZone(time, zone) : null);
  return {
    columns: [
      { title: "Change", value: ({ change }) => change, style: (text, { change }) => color[COLORS[change]](text) },
      { title: "Asset", value: (each) => each.uuid ?? latest(each)?.path ?? latest(each)?.member },
      { title: "Type", value: (each) => latest(each)?.type },
      { title: "Before", value: ({ before }) => before && formatBytes(before.bytes), align: "right" },
      { title: "After", value: ({ after }) => after && formatBytes(after.bytes), align: "right" },
      { title: `Latest time (${zone.name})`, value: (each) => timeOf(latest(each)?.time) },
      { title: "Details", value: ({ message }) => message },
    ],
    csv: CHANGE_COLUMNS,
  };
}

/** Says that nothing differs only of what was compared. */
function sumUp(totals: DiffTotals, counts: Map<ChangeKind, number>, isNarrowed: boolean): void {
  const { before, after, same, unread, otherFileTime } = totals;
  const changes = CHANGES.flatMap((kind) => (counts.has(kind) ? `${formatCount(counts.get(kind) ?? 0)} ${kind}` : []));
  const isWhole = unread === 0 && !process.exitCode;
  const none = isNarrowed
    ? "no change passes the filter"
    : isWhole
      ? "no difference"
      : "no difference in what was read";
  const compared = `Compared ${countOf(before, "entry", "entries")} with ${formatCount(after)}`;
  note(`${compared}: ${changes.length > 0 ? `${changes.join(", ")}; ${formatCount(same)} alike` : none}.`);
  if (unread > 0)
    note(
      `${formatCount(unread)} are alike in length, state and cached head, and were not read to the end. --thorough compares every byte.`,
    );
  if (otherFileTime > 0)
    note(
      `${formatCount(otherFileTime)} differ only in a file's time, which copying changes too. --file-times lists them.`,
    );
}

export const examples: string[] = [
  "cache diff monday.zip friday.zip",
  "cache diff before after --change added,grown --format csv",
];

async function run(earlier: string, later: string, options: Options): Promise<void> {
  const { format, change: wanted, thorough, fileTimes } = options;
  let finish: (() => void) | undefined;
  await withReport(format, viewIn(zoneOf(options)), async (report) => {
    const [before, after] = [await openSource(earlier, report), await openSource(later, report)];
    if (!before || !after) return;
    for (const cache of [before, after]) warnOfFindings(cache);
    const filter = filterOf(options, before.names.size > 0 ? before : after);
    const counts = new Map<ChangeKind, number>();
    const onTotals = (totals: DiffTotals): void => {
      finish = () => sumUp(totals, counts, wanted !== undefined || Object.keys(filter).length > 0);
    };
    await withProgress("Comparing", async (onProgress) => {
      const settings = { filter, thorough, fileTimes, onError: report.fail, onProgress, onTotals };
      for await (const change of diffCaches(before, after, settings)) {
        if (wanted && !wanted.includes(change.change)) continue;
        counts.set(change.change, (counts.get(change.change) ?? 0) + 1);
        report.add(change);
      }
    });
    if ([before, after].map((cache) => accountFor(cache, options, report)).includes(false)) finish = undefined;
  });
  finish?.();
}

export function define(command: Command): void {
  command
    .argument("<before>", "the earlier copy: a cache, an archive, a folder of assets, or a zip or tar of any")
    .argument("<after>", "the later copy")
    .addOption(choicesOption("--change <changes>", "only these", CHANGES))
    .option("--thorough", "compare every byte, also where there are more than 20,000 entries")
    .option("--file-times", "count a different time of a file as a change")
    .addOption(zoneOption())
    .addOption(formatOption())
    .addOption(passedOverOption());
  addFilterOptions(command).action(run);
}
