import { countOf } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { type TimelineEvent, cacheTimeline as timelineOf } from "@gridlens/evidence";
import { EVENT_NAMES } from "@gridlens/evidence/internal";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, listOf } from "../framework/schemas.ts";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./filter.ts";
import { noteFindings, openSource, Reading, sourcePath } from "./source.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

/** Here `since` and `until` bound the times of the events. The other filters choose the entries. */
export interface CacheTimelineOptions extends FilterOptions, ZipZoneOptions {
  /** Only these kinds of event. */
  event?: string[];
  /** Adds the words of each message. Without it, a message gives only its sender and its time. */
  chat?: boolean;
}

export interface TimelineTotals {
  events: number;
  /** The entries that have no time in their store. */
  undated: number;
  /** What the times of each kind of event mean. */
  timeMeans: Record<string, string[]>;
}

const UNDATED_MESSAGES: GapReason = {
  code: "undated-messages",
  unit: "message",
  words: "that the viewer wrote without a date",
};

/** Gives every dated event of a source, the oldest first. */
export const cacheTimeline: Operation<[path: string | undefined], CacheTimelineOptions, TimelineEvent, TimelineTotals> =
  {
    name: "cache timeline",
    args: [sourcePath],
    options: { ...filterOptions, ...zipZoneOptions, event: listOf(choice(EVENT_NAMES)), chat: flag },
    async run([path], options, job) {
      const cache = await openSource(path, inZipZone(job, options));
      if (!cache) return null;
      noteFindings(cache, job);
      const [reading, filter] = [new Reading(cache, job), readFilter(options, cache, job)];
      const totals: TimelineTotals = { events: 0, undated: 0, timeMeans: {} };
      const onUndatedMessages = (count: number): void => job.coverage.addUnexamined(UNDATED_MESSAGES, count);
      const settings = {
        filter,
        events: options.event,
        chat: options.chat,
        onUndated: () => totals.undated++,
        onUndatedMessages,
      };
      for await (const event of timelineOf(cache, { ...reading.options, ...settings })) {
        totals.events++;
        const meanings = totals.timeMeans[event.event] ?? [];
        if (!meanings.includes(event.timeMeans)) totals.timeMeans[event.event] = [...meanings, event.timeMeans];
        await job.emit(event);
      }
      if (!reading.account()) return null;
      const undated = `${countOf(totals.undated, "entry has", "entries have")} no time in the store.`;
      if (totals.undated > 0) job.note({ code: "undated", message: undated });
      return {
        question: isNarrowing(filter) || options.event ? "filtered" : "listing",
        did: "Looked for dated events",
        found: totals.events > 0 ? countOf(totals.events, "event") : null,
        details: totals,
      };
    },
  };
