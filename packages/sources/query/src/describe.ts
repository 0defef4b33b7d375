import { formatTime } from "@gridlens/core";
import { checkedFilter } from "./check-filter.ts";
import type { EntryFilter, EntryList } from "./filter.ts";
import { EARLIEST, LATEST } from "./timeline.ts";

function describeTime(seconds: number): string {
  if (seconds < EARLIEST) return "a time before the year 1000";
  return seconds > LATEST ? "a time after the year 9999" : formatTime(seconds);
}

/** A filter in words: "types texture or sound; since 2018-01-01T00:00:00Z". `null` where it has no field. */
export function describeFilter(filter: EntryFilter): string | null {
  const parts = Object.entries(checkedFilter(filter)).flatMap(([key, value]) => {
    if (value === undefined || value === null || value === "") return [];
    const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    if (key.endsWith("Lists")) {
      const lists = value as EntryList[];
      const described = lists.flatMap(({ description }) => description ?? []);
      const names = lists.flatMap(({ name, description }) => (description ? [] : name));
      if (described.length > 0 && names.length === 0) return described;
      return [`${words.slice(0, -" lists".length)} the list ${names.join(" or ") || "(none)"}`, ...described];
    }
    if (/since|until/.test(words)) return `${words} ${describeTime(value)}`;
    return `${words} ${Math.abs(value) === Infinity ? "without limit" : [value].flat().join(" or ") || "(none)"}`;
  });
  return parts.join("; ") || null;
}
