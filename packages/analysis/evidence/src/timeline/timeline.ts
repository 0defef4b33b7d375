import { formatTime } from "@gridlens/core";
import { checkedFilter, RECORD_NUMBERS, refuseFilterAsOptions, Sorter } from "@gridlens/query/internal";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { openProfile, rethrow, Turns } from "@gridlens/stores/internal";
import { sceneEvents } from "@gridlens/stores/scene";
import { onceEach, sceneOf } from "../scene.ts";
import { entryMessage, eventNameOf, type TimelineEvent, timeMeansOf, UPLOADED, uploadMessage } from "./event.ts";

export interface TimelineOptions extends Pick<ReadOptions, "filter" | "onError" | "onProgress"> {
  /** Only these kinds of event. */
  events?: readonly string[];
  /** Told of each entry that has no time of its own. */
  onUndated?(entry: Entry): void;
  /** Adds the words of each message, which are otherwise left out. */
  chat?: boolean;
  /** Told how many messages were written without a date, and so are left out. */
  onUndatedMessages?(count: number): void;
}

/** An event while it waits to be sorted, without what its store can tell. That is a third of its length. */
type Packed = [
  time: number,
  event: string,
  uuid: TimelineEvent["uuid"],
  message: string,
  path: number,
  store: number,
  slot: TimelineEvent["slot"],
  type: TimelineEvent["type"],
  state: TimelineEvent["state"],
  bytes: TimelineEvent["bytes"],
  /** Where the event has a file of its own. */
  file?: string,
];

/**
 * Every dated event of every store, oldest first. The filter's `since` and `until` bound the events' own times, and
 * the rest of it chooses the entries. Past a few megabytes, the events wait in the cache's scratch room.
 *
 * @example
 * for await (const { time, message } of cacheTimeline(cache)) console.log(time, message);
 */
export async function* cacheTimeline(cache: Cache, options: TimelineOptions = {}): AsyncGenerator<TimelineEvent> {
  const { events, onUndated, onProgress } = options;
  const onError = onceEach(options.onError ?? rethrow);
  refuseFilterAsOptions(options);
  const { since, until, ...filter } = checkedFilter(options.filter ?? {});
  const isInPeriod = (time: number): boolean => time >= Math.floor(since ?? -Infinity) && time <= (until ?? Infinity);
  const sorter = new Sorter({ scratch: () => cache.scratch() });
  const paths: string[] = [];
  const add = (entry: Entry, time: number, event: string, message: string): void => {
    const { uuid, slot, type, state, bytes, path: file } = entry.record;
    if (file === undefined && paths.at(-1) !== entry.path) paths.push(entry.path);
    const store = entry.store ? cache.stores.indexOf(entry.store) : -1;
    const packed: Packed = [time, event, uuid, message, paths.length - 1, store, slot, type, state, bytes];
    if (file !== undefined) packed.push(file);
    sorter.add(time, JSON.stringify(packed));
  };
  const isWanted = (event: string, time: number): boolean => isInPeriod(time) && (events?.includes(event) ?? true);
  try {
    for await (const entry of cache.entries({ filter, onError, onProgress })) {
      const { record } = entry;
      const [time, uploaded, event] = [
        RECORD_NUMBERS.time(record),
        RECORD_NUMBERS.uploaded(record),
        eventNameOf(entry),
      ];
      if (isWanted(UPLOADED, uploaded)) add(entry, uploaded, UPLOADED, uploadMessage(record));
      // A time of 0 is a field that was cleared or never set.
      if (!time) onUndated?.(entry);
      else if (isWanted(event, time)) add(entry, time, event, entryMessage(record, event));
    }
    // Regions, logouts, objects and items are no entries, so a filter on entries leaves them out.
    const isWhole = Object.values(filter).every((value) => value === undefined);
    const scene = isWhole ? await sceneOf(cache, onError) : null;
    for await (const { time: at, event, uuid, message, path } of scene ? sceneEvents(scene) : []) {
      const time = Date.parse(at) / 1000;
      const packed: Packed = [time, event, uuid, message, -1, -1, null, null, null, null, path];
      if (isWanted(event, time)) sorter.add(time, JSON.stringify(packed));
    }
    const profile = isWhole ? await openProfile(cache, onError) : null;
    const ofProfile = profile && new (await import("./profile.ts")).ProfileTimeline();
    if (profile && ofProfile) {
      await ofProfile.read(profile, {
        ...{ chat: options.chat === true, isWanted, onProgress: () => onProgress?.(0, null) },
        wantsMessages: events?.some((event) => event.startsWith("message")) ?? true,
        add: (time, packed) => sorter.add(time, JSON.stringify(packed)),
      });
      options.onUndatedMessages?.(ofProfile.undated);
    }
    const turns = new Turns();
    let done = 0;
    for (const text of sorter.sorted()) {
      if (++done % 256 === 0 && turns.isOver()) await turns.next();
      const packed = JSON.parse(text);
      if (ofProfile && packed[0] === null) {
        yield ofProfile.unpack(packed);
        continue;
      }
      const [time, event, uuid, message, path, index, slot, type, state, bytes, file] = packed as Packed;
      const store = cache.stores[index];
      yield {
        time: formatTime(time),
        event,
        uuid,
        message,
        path: file ?? paths[path] ?? "",
        timeMeans: timeMeansOf(event, store),
        store: store?.kind ?? null,
        slot,
        type,
        state,
        bytes,
      };
    }
  } finally {
    sorter.close();
  }
}
