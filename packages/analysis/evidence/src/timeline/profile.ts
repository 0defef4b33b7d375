// The events of a profile while they wait to be sorted. A million messages differ only in their time, line and words,
// so the rest of each is kept once.
import { formatTime } from "@gridlens/core";
import { Turns } from "@gridlens/stores/internal";
import {
  eventsOfMessage,
  type Profile,
  type ProfileEvent,
  profileEvents,
  transcriptsOf,
} from "@gridlens/stores/profile/internal";
import type { TimelineEvent } from "./event.ts";

type Shared = Omit<ProfileEvent, "time" | "line" | "text">;

/** It starts with `null`, which tells it from the events of a cache. */
export type PackedProfileEvent = [mark: null, time: number, shared: Shared | number, line?: number, text?: string];

/** With more different senders than this, the rest are kept with each of their messages. */
const MAX_SHARED = 50_000;
const NO_ENTRY = { store: null, slot: null, type: null, state: null, bytes: null };

export interface ProfileReading {
  chat: boolean;
  wantsMessages: boolean;
  isWanted(event: string, time: number): boolean;
  add(time: number, packed: PackedProfileEvent): void;
  /** Called now and then. It may throw to stop the reading. */
  onProgress(): void;
}

export class ProfileTimeline {
  /** The messages that have no date, and so no place in a timeline. */
  undated = 0;
  readonly #shared: Shared[] = [];

  async read(profile: Profile, { chat, wantsMessages, isWanted, add, onProgress }: ProfileReading): Promise<void> {
    for (const { time, line, ...shared } of profileEvents(profile))
      if (isWanted(shared.event, time))
        add(time, line === undefined ? [null, time, shared] : [null, time, shared, line]);
    const turns = new Turns();
    let done = 0;
    for (const transcript of wantsMessages ? transcriptsOf(profile) : []) {
      const known = new Map<string, Shared | number>();
      for (const message of transcript.messages()) {
        if (message.when === null) this.undated++;
        for (const event of eventsOfMessage(transcript, message, chat)) {
          if (!isWanted(event.event, event.time)) continue;
          const packed: PackedProfileEvent = [null, event.time, this.#sharedOf(event, known), message.line];
          if (event.text !== undefined) packed.push(event.text);
          add(event.time, packed);
        }
        if (++done % 1024 !== 0 || !turns.isOver()) continue;
        onProgress();
        await turns.next();
      }
    }
  }

  unpack([, time, given, line, text]: PackedProfileEvent): TimelineEvent {
    const shared = typeof given === "number" ? (this.#shared[given] as Shared) : given;
    const event: TimelineEvent = { time: formatTime(time), ...shared, ...NO_ENTRY };
    if (line !== undefined) event.line = line;
    if (text !== undefined) Object.assign(event, { text, message: `${event.message}: ${text}` });
    if (shared.doubt) event.message += ` (time in doubt: ${shared.doubt})`;
    return event;
  }

  #sharedOf(event: ProfileEvent, known: Map<string, Shared | number>): Shared | number {
    const key = `${event.event} ${event.timeMeans.length} ${event.zone} ${event.doubt} ${event.sender}`;
    const found = known.get(key);
    if (found !== undefined) return found;
    const { time: _, line: __, text: ___, ...shared } = event;
    if (this.#shared.length >= MAX_SHARED) return shared;
    // A part of a string keeps the whole block of the file in memory, and a copy does not.
    const [ownKey, copy] = structuredClone([key, shared] as const);
    known.set(ownKey, this.#shared.length);
    return this.#shared.push(copy) - 1;
  }
}
