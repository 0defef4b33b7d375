// The options that say how times are shown and grouped.
import type { FilterOptions } from "@gridlens/operations/cache/filter";
import { parseZone, UTC, VISIT_GAP, type Zone } from "@gridlens/query/internal";
import { Option } from "commander";
import { checkedBy, wholeNumber } from "../../options.ts";
import { note } from "../../output/messages.ts";
import type { Flags } from "../../run-operation.ts";

export interface ZoneFlags extends Flags {
  zone?: string;
}

export function zoneOption(): Option {
  const description = "show times as in this place, such as Europe/Berlin, or slt; records stay in UTC";
  return new Option("--zone <zone>", description).argParser(checkedBy(parseZone));
}

export function zipZoneOption(): Option {
  const description = "the time zone of the computer that made a zip, where the zip does not say";
  return new Option("--zip-zone <zone>", description).argParser(checkedBy(parseZone));
}

export function gapOption(): Option {
  return new Option("--gap <minutes>", "a longer pause ends a visit")
    .argParser(wholeNumber(1, 525_600))
    .default(VISIT_GAP / 60);
}

/** The zone to show times in. It says what the zone does not reach, since either slip would be off by hours. */
export function zoneOf({
  zone: name,
  format = "table",
  ...dates
}: FilterOptions & { zone?: string; format?: string }): Zone {
  const zone = name === undefined ? UTC : parseZone(name);
  if (zone === UTC) return UTC;
  if (dates.since || dates.until || dates.uploadedSince || dates.uploadedUntil)
    note("The dates of filters are in UTC, whatever --zone says, unless they have an offset: 2024-03-04T18:00+01:00.");
  if (format === "table") return zone;
  note(`--zone is for tables and reports. The times of --format ${format} are in UTC.`);
  return UTC;
}
