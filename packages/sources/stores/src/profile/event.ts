/** What each kind of event does not prove. */
export const PROFILE_EVENTS = {
  "viewer-started": "a log covers only the last two runs",
  "login-attempted": "anyone can type any name",
  login: "it does not show who was at the keyboard",
  "login-failed": "anyone can type any name",
  teleport: "logins count too, and a later visit to the same spot replaces an earlier one",
  "region-entered": "it does not show who was at the keyboard",
  message: "an object can take an avatar's name, and nothing shows that the message was read",
  "message-sent": "nothing shows that the message was read",
  "conversation-active": "only the latest activity is kept, and it need not be a reply",
  "upload-attempted": "it does not show that the upload succeeded",
  "cache-purged": "an update can purge the cache without being asked",
  logout: "a crash writes no logout, so the account may have been used later",
  "viewer-closed": "a crash writes no such line",
  "name-looked-up": "friends, creators and group members are looked up too, so it shows no contact",
} as const;

/** What an event of a profile has beyond those of a cache. */
export interface ProfileFacts {
  /** The folder of the account. */
  account?: string;
  /** The line of the file that holds it. */
  line?: number;
  /** Whose clock the time rests on. */
  clock?: "grid" | "computer";
  /** The zone that the file has it in, such as `UTC` or `UTC-08:00`. */
  zone?: string;
  /** Why the time may be wrong. */
  doubt?: string;
  /** The time that the file has, where that was corrected for a wrong clock. */
  writtenTime?: string;
  region?: string;
  sender?: string;
  /** The words of a message. They are given only where they were asked for. */
  text?: string;
}

/** Something dated that a profile tells. */
export interface ProfileEvent extends ProfileFacts {
  /** In Unix seconds. */
  time: number;
  event: keyof typeof PROFILE_EVENTS;
  uuid: string | null;
  message: string;
  path: string;
  /** Which clock and zone the time rests on, and what the event does not prove. */
  timeMeans: string;
}
