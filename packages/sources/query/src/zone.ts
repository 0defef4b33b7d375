// Time zones, for what people read. Records stay in UTC. The rules of each zone are those of the platform's `Intl`.
import { formatTime, GridlensError } from "@gridlens/core";

/** A time zone, with its summer time. */
export interface Zone {
  /** `Europe/Berlin`, `UTC`. */
  readonly name: string;
  /** The seconds by which its clocks were ahead of UTC at a time, which is in Unix seconds. */
  offsetAt(time: number): number;
}

export const UTC: Zone = { name: "UTC", offsetAt: () => 0 };

const DAY = 86_400;
/** Second Life Time is the time of San Francisco. */
const SLT = "America/Los_Angeles";
const OFFSET = /^(?:UTC|GMT)? ?([+\u2212-])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/i;
const LARGEST_OFFSET = 14 * 3600;

function secondsOf([, sign, hours, minutes = "0", seconds = "0"]: RegExpExecArray): number {
  return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** `+01:00`. The local mean times of the years before zones have seconds too. */
function spellOffset(offset: number): string {
  const clock = formatTime(Math.abs(offset)).slice(11, offset % 60 === 0 ? 16 : 19);
  return (offset < 0 ? "-" : "+") + clock;
}

function refuse(cause?: unknown): never {
  const expected = "give a place such as Europe/Berlin or America/New_York, slt, UTC, or an offset such as +02:00";
  throw new GridlensError("invalid-argument", expected, { cause });
}

function zoneOfPlace(timeZone: string, name?: string): Zone {
  let clock: Intl.DateTimeFormat;
  try {
    clock = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch (cause) {
    refuse(cause);
  }
  const ask = (time: number): number => {
    const offset = OFFSET.exec(clock.format(time * 1000).replace(/^.*GMT/, ""));
    return offset ? secondsOf(offset) : 0;
  };
  // `Intl` is slow, so it is asked about each midnight, and about a single time only on a day when the clocks change.
  const midnights = new Map<number, number>();
  const atMidnight = (day: number): number => {
    if (!midnights.has(day)) midnights.set(day, ask(day * DAY));
    return midnights.get(day) ?? 0;
  };
  // The platform may know a place by an older name, such as Calcutta, which the user would not recognise.
  const known = clock.resolvedOptions().timeZone;
  return {
    name: name ?? (known.toLowerCase() === timeZone.toLowerCase() ? known : timeZone),
    offsetAt(time) {
      const day = Math.floor(time / DAY);
      const offset = atMidnight(day);
      return offset === atMidnight(day + 1) ? offset : ask(time);
    },
  };
}

/**
 * A zone as people type it: a place, `slt`, `UTC` or a fixed offset. Throws `invalid-argument` for anything else,
 * abbreviations included: `Intl` takes BST for Bangladesh, and EST for a zone without summer time.
 *
 * @example
 * formatInZone("2024-07-01T12:00:00Z", parseZone("slt")); // "2024-07-01 05:00:00 -07:00"
 */
export function parseZone(text: string): Zone {
  const typed = text.trim();
  if (/^(?:utc|gmt|z)$/i.test(typed)) return UTC;
  if (/^slt$/i.test(typed)) return zoneOfPlace(SLT, "SLT");
  const fixed = OFFSET.exec(typed);
  if (!fixed) return /^[a-z]{0,3}$/i.test(typed) ? refuse() : zoneOfPlace(typed.replaceAll(" ", "_"));
  const offset = secondsOf(fixed);
  if (Math.abs(offset) > LARGEST_OFFSET || Number(fixed[3]) > 59 || fixed[4] !== undefined) refuse();
  return { name: `UTC${spellOffset(offset)}`, offsetAt: () => offset };
}

/** What the clocks of a zone showed at a time, with the offset: `2024-03-04 19:00:00 +01:00`, or `… UTC`. */
export function formatInZone(time: string | number, zone: Zone = UTC): string {
  const seconds = typeof time === "number" ? time : Date.parse(time) / 1000;
  const offset = zone.offsetAt(seconds);
  const clock = formatTime(seconds + offset);
  return `${clock.slice(0, -1).replace("T", " ")} ${zone.name === UTC.name ? UTC.name : spellOffset(offset)}`;
}
