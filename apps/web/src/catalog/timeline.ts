import { formatTime } from "@gridlens/core";
import type { Period } from "../api.ts";
import type { Column } from "./column.ts";

const MOST_PERIODS = 100;
const HOUR = 3600;
const DAY = 24 * HOUR;
/** The years that a filter can spell. */
const [EARLIEST, LATEST] = [Date.UTC(1000, 0) / 1000, Date.UTC(10_000, 0) / 1000 - 1];

/** A way to cut time into numbered periods. */
interface Scale {
  periodOf(seconds: number): number;
  startOf(period: number): number;
  /** How much of an ISO time tells the periods apart. */
  labelLength: number;
}

function seconds(length: number, labelLength: number): Scale {
  return { periodOf: (time) => Math.floor(time / length), startOf: (period) => period * length, labelLength };
}

function months(count: number, labelLength: number): Scale {
  return {
    periodOf(time) {
      const date = new Date(time * 1000);
      return Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / count);
    },
    startOf: (period) => Date.UTC(Math.floor((period * count) / 12), (period * count) % 12) / 1000,
    labelLength,
  };
}

const CENTURIES = months(1200, 4);
const SCALES = [
  ...[seconds(60, 16), seconds(HOUR, 16), seconds(DAY, 10), seconds(7 * DAY, 10)],
  ...[months(1, 7), months(3, 7), months(12, 4), months(120, 4)],
];

function periodAt({ startOf, labelLength }: Scale, period: number): Period {
  const [first, last] = [formatTime(startOf(period)), formatTime(startOf(period + 1) - 1)];
  const [since = "", until = ""] = [first, last].map((time) => time.slice(0, Math.max(10, labelLength)));
  const [from, to] = [first, last].map((time) => time.slice(0, labelLength).replace("T", " "));
  return { since, until, label: from === to || labelLength > 10 ? `${from}` : `${from} to ${to}`, count: 0 };
}

/** The index of the last of some ascending numbers that is not above `value`. */
function placeOf(starts: number[], value: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Counts rows by date in UTC, in the shortest periods of which a hundred reach from the first to the last. */
export function timelineOf(rows: readonly number[], dates: Column): Period[] {
  const times = new Float64Array(rows.length);
  let [count, first, last] = [0, LATEST, EARLIEST];
  for (const row of rows) {
    const time = dates.at(row);
    if (!(time >= EARLIEST && time <= LATEST)) continue;
    times[count++] = time;
    first = Math.min(first, time);
    last = Math.max(last, time);
  }
  if (count === 0) return [];

  const scale = SCALES.find(({ periodOf }) => periodOf(last) - periodOf(first) < MOST_PERIODS) ?? CENTURIES;
  const start = scale.periodOf(first);
  const numbers = Array.from({ length: scale.periodOf(last) - start + 1 }, (_, index) => start + index);
  const [periods, starts] = [numbers.map((number) => periodAt(scale, number)), numbers.map(scale.startOf)];
  for (const time of times.subarray(0, count)) {
    const period = periods[placeOf(starts, time)];
    if (period) period.count++;
  }
  return periods;
}
