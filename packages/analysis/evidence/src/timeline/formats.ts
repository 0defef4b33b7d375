// An event as the timeline tools of examiners take it.
import { plain } from "@gridlens/core/internal";
import type { TimelineEvent } from "./event.ts";

export const EVENT_COLUMNS: readonly string[] = [
  ...["time", "event", "uuid", "message", "timeMeans"],
  ...["store", "slot", "type", "state", "bytes", "path"],
  // These follow the columns of an error, where the earlier releases had those.
  ...["error.code", "error.message", "account", "line", "clock", "zone", "doubt", "region", "sender", "text"],
];

/** The fields that Timesketch needs, and those of the event under names that it does not reserve. */
export interface TimesketchEvent extends Omit<TimelineEvent, "time" | "timeMeans"> {
  datetime: string;
  /** In microseconds. */
  timestamp: number;
  timestamp_desc: string;
  data_type: string;
}

/**
 * An event for Timesketch, which reads one to a line of a file named `.jsonl`.
 *
 * @example
 * for await (const event of cacheTimeline(cache)) console.log(JSON.stringify(toTimesketch(event)));
 */
export function toTimesketch(from: TimelineEvent): TimesketchEvent {
  const { time, event, uuid, message, path, timeMeans, store, slot, type, state, bytes, ...ofProfile } = from;
  return {
    message: uuid === null ? message : `${message} [${uuid}]`,
    datetime: `${time.slice(0, -1)}+00:00`,
    timestamp: Date.parse(time) * 1000,
    timestamp_desc: timeMeans,
    data_type: `gridlens:${event}`,
    event,
    uuid,
    path,
    store,
    slot,
    type,
    state,
    bytes,
    ...ofProfile,
  };
}

/**
 * An event as a line of a Sleuth Kit body file, without its line end. The name says what the time means. All four
 * times are the event's, since `mactime` would print a row of no date for each that is 0.
 *
 * @example
 * for await (const event of cacheTimeline(cache)) console.log(toBodyfile(event));
 */
export function toBodyfile({ time, event, uuid, message, path, slot, line, bytes }: TimelineEvent): string {
  // mactime keeps one size for each name, and makes one row of equal ones, so the name has the slot too.
  const name = `${path}${slot === null ? "" : ` #${slot}`}${line ? `:${line}` : ""} [${event}${uuid === null ? "" : ` ${uuid}`}] ${message}`;
  // It splits at each bar, and then reads %7C as one.
  const escaped = plain(name).replace(/[%|]/g, encodeURIComponent);
  const seconds = Date.parse(time) / 1000;
  return `0|${escaped}|${slot ?? 0}|r/r---------|0|0|${bytes ?? 0}|${seconds}|${seconds}|${seconds}|${seconds}`;
}
