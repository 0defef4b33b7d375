// The options that say how times are shown and grouped.

import { UTC, VISIT_GAP } from "@gridlens/query/internal";
import { parseZone, type Zone } from "@gridlens/stores/query";
import { Option } from "commander";
import { type FilterOptions, parseArgument } from "../../../filters.ts";
import { wholeNumber } from "../../../options.ts";
import { note } from "../../../output/messages.ts";

export interface ZoneOptions extends FilterOptions {
  zone?: Zone;
  format?: string;
}

export function zoneOption(): Option {
  const description = "show times as in this place, such as Europe/Berlin, or slt; records stay in UTC";
  return new Option("--zone <zone>", description).argParser((text) => parseArgument(() => parseZone(text)));
}

export function gapOption(): Option {
  return new Option("--gap <minutes>", "a longer pause ends a visit")
    .argParser(wholeNumber(1, 525_600))
    .default(VISIT_GAP / 60);
}

/** The zone to show times in. It says what the zone does not reach, since either slip would be off by hours. */
export function zoneOf({ zone = UTC, format = "table", ...dates }: ZoneOptions): Zone {
  if (zone === UTC) return UTC;
  if (dates.since || dates.until || dates.uploadedSince || dates.uploadedUntil)
    note("The dates of filters are in UTC, whatever --zone says, unless they have an offset: 2024-03-04T18:00+01:00.");
  if (format === "table") return zone;
  note(`--zone is for tables and reports. The times of --format ${format} are in UTC.`);
  return UTC;
}
