// Who, when and where, from a whole profile. It holds no word of any message.
import { compareText, formatTime } from "@gridlens/core";
import { Turns } from "../turns.ts";
import { ACCOUNT_LIMITS, type AccountRecord, listAccounts } from "./accounts.ts";
import type { ProfileEvent } from "./event.ts";
import { profileEvents } from "./events.ts";
import { type Transcript, transcriptsOf } from "./messages.ts";
import { type PlaceSummary, placesOf } from "./places.ts";
import type { Profile } from "./profile.ts";

export interface ConversationSummary extends Pick<Transcript, "kind" | "title"> {
  /** The folder of the account. */
  account: string;
  messages: number;
  firstTime: string | null;
  lastTime: string | null;
}

export interface ProfileSummary {
  accounts: Omit<AccountRecord, "typedPlaces" | "searches" | "blocked">[];
  places: PlaceSummary[];
  conversations: ConversationSummary[];
  /** The logins, failed logins, teleports, uploads and purges, the latest first. */
  events: (Pick<ProfileEvent, "event" | "message" | "timeMeans" | "path"> & { time: string })[];
  /** How many there are of each kind of event, messages included. */
  counts: Record<string, number>;
  /** What these figures do not prove, in sentences to show beside them. */
  limits: string[];
}

const LISTED: readonly ProfileEvent["event"][] = [
  "login",
  "login-failed",
  "teleport",
  "upload-attempted",
  "cache-purged",
];
const MAX_EVENTS = 200;

const LIMITS = {
  events:
    "The logs cover only the last two runs of a viewer. An upload in them was started, and may not have succeeded.",
  places:
    "The teleport history keeps only the latest arrival at each spot, and nothing of walking or of how long a visit was.",
  conversations:
    "A transcript does not prove who wrote a message, or that it was read. Silence may mean that logging was turned off.",
};

/** Files with a date in their names are parts of one conversation. */
async function conversationsOf(profile: Profile, onProgress: () => void): Promise<ConversationSummary[]> {
  const [all, turns] = [new Map<string, ConversationSummary>(), new Turns()];
  for (const { account, kind, title, messages } of transcriptsOf(profile)) {
    const key = `${account.path} ${title}`;
    const summary = all.get(key) ?? {
      account: account.folder,
      kind,
      title,
      messages: 0,
      firstTime: null,
      lastTime: null,
    };
    all.set(key, summary);
    let [first, last] = [
      Date.parse(summary.firstTime ?? "") / 1000 || Infinity,
      Date.parse(summary.lastTime ?? "") / 1000 || 0,
    ];
    for (const { when } of messages()) {
      if (when) [first, last] = [Math.min(first, when.time), Math.max(last, when.time)];
      if (++summary.messages % 1024 !== 0 || !turns.isOver()) continue;
      onProgress();
      await turns.next();
    }
    if (last > 0) [summary.firstTime, summary.lastTime] = [formatTime(first), formatTime(last)];
  }
  return [...all.values()].sort((a, b) => compareText(b.lastTime ?? "", a.lastTime ?? ""));
}

/** `onProgress` is called now and then during a long reading, and may throw to stop it. */
export async function summarizeProfile(profile: Profile, onProgress: () => void = () => {}): Promise<ProfileSummary> {
  const accounts = listAccounts(profile).map(({ typedPlaces: _, searches: __, blocked: ___, ...shown }) => shown);
  const [places, conversations] = [placesOf(profile), await conversationsOf(profile, onProgress)];
  const all = [...profileEvents(profile)];
  const counts: Record<string, number> = {};
  for (const { event } of all) counts[event] = (counts[event] ?? 0) + 1;
  for (const { messages } of conversations) counts.message = (counts.message ?? 0) + messages;
  const events = all
    .filter(({ event }) => LISTED.includes(event))
    .sort((a, b) => b.time - a.time)
    .slice(0, MAX_EVENTS)
    .map(({ time, event, message, timeMeans, path }) => ({ time: formatTime(time), event, message, timeMeans, path }));
  const parts = { events, places, conversations };
  const limits = Object.entries(LIMITS).flatMap(([part, limit]) =>
    parts[part as keyof typeof parts].length > 0 ? limit : [],
  );
  return { accounts, ...parts, counts, limits: [...(accounts.length > 0 ? ACCOUNT_LIMITS : []), ...limits] };
}
