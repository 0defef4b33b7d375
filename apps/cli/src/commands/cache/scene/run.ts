// What `objects`, `items` and `uses` share: opening a source, ordering records, and accounting for what was not read.

import { countOf, GridlensError } from "@gridlens/core";
import { byKey, readScene, type Scene } from "@gridlens/stores/scene";
import { type Command, Option } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../../accounting.ts";
import { warnOfFindings } from "../../../filters.ts";
import { formatOption, parseChoice, wholeNumber } from "../../../options.ts";
import { withProgress } from "../../../output/progress.ts";
import { type Format, type View, withReport } from "../../../output/report.ts";
import { openSource } from "../source.ts";

export interface SceneCommandOptions extends AccountingOptions {
  format: Format;
}

export interface OrderOptions {
  sort?: { by: string; descending: boolean };
  reverse?: boolean;
  limit?: number;
}

type Orders<T> = Record<string, (record: T) => string | number | null>;

export interface Listing<T> {
  view: View<T>;
  /** Whether the source can answer at all. An empty list from one that cannot would read as "there are none". */
  canTell(scene: Scene): boolean;
  /** What such a source lacks: "archive or object cache". */
  needs: string;
  records(scene: Scene): AsyncIterable<T>;
  /** Said after the records. */
  sumUp?(scene: Scene): void;
}

export function addOutputOptions(command: Command): Command {
  return command.addOption(formatOption()).addOption(passedOverOption());
}

export function addFilters(command: Command, things: string): Command {
  const filters = [
    new Option("--name <text>", `${things} whose name holds this text`),
    new Option("--creator <who>", "made by this UUID or its start, or by a name that holds this text"),
    new Option("--region <which>", "in a region whose name holds this text, or at this place on the grid: 1000,1000"),
  ];
  for (const option of filters) command.addOption(option.helpGroup("Filters:"));
  return command;
}

/** `aliases` are the names of record fields and of other commands' keys, which people also try. */
export function addOrderOptions(command: Command, keys: string[], aliases: Record<string, string>): Command {
  const parse = (text: string): OrderOptions["sort"] => {
    const key = text.replace(/^-/, "").toLowerCase();
    return {
      by: parseChoice(Object.hasOwn(aliases, key) ? (aliases[key] ?? key) : key, keys),
      descending: text[0] === "-",
    };
  };
  return command
    .addOption(
      new Option("--sort <key>", "order the list; a minus before the key reverses it").choices(keys).argParser(parse),
    )
    .option("--reverse", "largest, latest or last first")
    .addOption(new Option("--limit <n>", "print no more than this many").argParser(wholeNumber(1, 1e9)));
}

/** With a limit, only the records that can still be among the first are kept. */
export async function* inOrder<T>(
  records: AsyncIterable<T>,
  orders: Orders<T>,
  options: OrderOptions,
): AsyncGenerator<T> {
  const { sort, reverse = false, limit = Infinity } = options;
  const key = sort && orders[sort.by];
  let count = 0;
  if (!key && !reverse) {
    // The rest is read all the same, since damage in it has to be reported.
    for await (const record of records) if (count++ < limit) yield record;
    return;
  }
  const compare = byKey<{ key: string | number | null }>((each) => each.key, (sort?.descending ?? false) !== reverse);
  let kept: { key: string | number | null; text: string }[] = [];
  for await (const record of records) {
    // As text, a record takes a fraction of the memory.
    kept.push({ key: key ? key(record) : count++, text: JSON.stringify(record) });
    if (kept.length > 2 * limit + 1024) kept = kept.sort(compare).slice(0, limit);
  }
  for (const { text } of kept.sort(compare).slice(0, limit)) yield JSON.parse(text);
}

export function runListing<T>(
  path: string | undefined,
  options: SceneCommandOptions,
  listing: Listing<T>,
): Promise<void> {
  return withReport(options.format, listing.view, async (report) => {
    const cache = await openSource(path, report);
    if (!cache) return;
    warnOfFindings(cache);
    let entries = 0;
    const onEntry = (): number => entries++;
    const scene = await withProgress("Reading", (onProgress) =>
      readScene(cache, { onError: report.fail, onProgress, onEntry }),
    );
    if (listing.canTell(scene)) {
      for await (const record of listing.records(scene)) report.add(record);
      listing.sumUp?.(scene);
    } else {
      const assets = entries - cache.unrecognized().length;
      const seen = assets > 0 ? `, only ${countOf(assets, "asset")}` : "";
      report.fail(cache.paths.join(", "), new GridlensError("not-found", `no ${listing.needs} was found in it${seen}`));
    }
    notePassedOver([...cache.passedOver(), ...cache.unrecognized()], options);
  });
}
