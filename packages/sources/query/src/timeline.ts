import { formatTime } from "@gridlens/core";
import { type TimeInterval, utcDay, utcHour, utcMinute, utcMonday, utcMonth, utcSecond, utcYear } from "d3-time";
import { formatInZone, type Zone } from "./zone.ts";

/** A bar of a timeline. Its bounds are values for the filters of the same names. */
export interface Period {
  since: string;
  until: string;
  label: string;
  count: number;
}

/** An unbroken run of periods, since a gap in the activity is as telling as a peak. */
export interface Timeline {
  /** How long each is: "second", "15 minutes", "year". */
  unit: string;
  periods: Period[];
}

/** The years that a filter can spell. */
export const EARLIEST: number = Date.UTC(1000, 0) / 1000;
export const LATEST: number = Date.UTC(10_000, 0) / 1000 - 1;
const MAX_PERIODS = 100;
const DATE_LENGTH = "2018-02-27".length;

/** `labelLength` is how much of an ISO time tells the periods apart. */
type Scale = [unit: string, interval: TimeInterval, labelLength: number];

/** d3 gives `null` only for a step below 1. */
function scales(): Scale[] {
  return [
    ["second", utcSecond, 19],
    ["5 seconds", utcSecond.every(5), 19],
    ["15 seconds", utcSecond.every(15), 19],
    ["minute", utcMinute, 16],
    ["5 minutes", utcMinute.every(5), 16],
    ["15 minutes", utcMinute.every(15), 16],
    ["hour", utcHour, 16],
    ["day", utcDay, 10],
    ["week", utcMonday, 10],
    ["month", utcMonth, 7],
    ["quarter", utcMonth.every(3), 7],
    ["year", utcYear, 4],
    ["decade", utcYear.every(10), 4],
    ["century", utcYear.every(100), 4],
  ] as Scale[];
}

/** Where the periods from `first` to `last` start, and then where the last one ends. `null` if they are too many. */
function edgesOf(interval: TimeInterval, first: number, last: number): number[] | null {
  const edges: number[] = [];
  for (let edge = interval.floor(new Date(first * 1000)); edges.length <= MAX_PERIODS; edge = interval.offset(edge)) {
    edges.push(edge.getTime() / 1000);
    if (edge.getTime() > last * 1000) return edges;
  }
  return null;
}

function periodOf(start: number, end: number, labelLength: number): Period {
  const times = [formatTime(Math.max(start, EARLIEST)), formatTime(Math.min(end - 1, LATEST))];
  const [since = "", until = ""] = times.map((time) => time.slice(0, Math.max(DATE_LENGTH, labelLength)));
  const [from, to] = times.map((time) => time.slice(0, labelLength).replace("T", " "));
  return { since, until, label: from === to || labelLength > DATE_LENGTH ? `${from}` : `${from} to ${to}`, count: 0 };
}

/** The index of the last of some ascending numbers that is not above `value`. */
function placeOf(edges: number[], value: number): number {
  let [low, high] = [0, edges.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((edges[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Counts times, in Unix seconds, by the shortest periods in UTC of which a hundred reach from the first to the last.
 * `NaN` stands for a missing time, which is not counted.
 *
 * @example
 * timelineOf([0, 0, 2]).periods.map(({ count }) => count); // [2, 0, 1]
 */
export function timelineOf(times: ArrayLike<number> & Iterable<number>): Timeline {
  const counts = (time: number): boolean => time >= EARLIEST && time <= LATEST;
  let [first, last] = [Infinity, -Infinity];
  for (const time of times) {
    if (!counts(time)) continue;
    first = Math.min(first, time);
    last = Math.max(last, time);
  }
  for (const [unit, interval, labelLength] of first <= last ? scales() : []) {
    const edges = edgesOf(interval, first, last);
    if (!edges) continue;
    const periods = edges.slice(1).map((end, index) => periodOf(edges[index] ?? end, end, labelLength));
    for (const time of times) {
      const period = counts(time) && periods[placeOf(edges, time)];
      if (period) period.count++;
    }
    return { unit, periods };
  }
  return { unit: "day", periods: [] };
}

/** As `timelineOf`, by the clocks of a zone. A label with a time of day has its offset. */
export function timelineInZone(times: Float64Array, zone: Zone): Timeline {
  const known = times.filter((time) => time >= EARLIEST && time <= LATEST);
  const byClock = timelineOf(known.map((time) => time + zone.offsetAt(time)));
  const offset = zone.offsetAt(known[0] ?? 0);
  // Days follow the clocks. Hours must not: the one that comes twice in autumn would be counted as one.
  const hasHours = ({ periods }: Timeline): boolean => (periods[0]?.since.length ?? 0) > DATE_LENGTH;
  const steady = hasHours(byClock) ? timelineOf(known.map((time) => time + offset)) : null;
  if (!steady || !hasHours(steady)) return byClock;
  const periods = steady.periods.map(({ since, until, count }) => {
    const [start = 0, end = 0] = [since, until].map((clock) => Date.parse(`${clock}Z`) / 1000 - offset);
    const label = formatInZone(start, zone);
    return {
      since: formatTime(start).slice(0, since.length),
      until: formatTime(end).slice(0, until.length),
      label: label.slice(0, since.length) + label.slice(label.lastIndexOf(" ")),
      count,
    };
  });
  return { unit: steady.unit, periods };
}
