// What the other packages of gridlens need of the profile's readers. None of it is promised to stay.
export { ACCOUNT_LIMITS, type AccountRecord, listAccounts } from "./accounts.ts";
export type { ProfileEvent } from "./event.ts";
export { profileEvents } from "./events.ts";
export { eventsOfMessage, transcriptsOf } from "./messages.ts";
export { regionNamesOf } from "./places.ts";
export { Profile } from "./profile.ts";
export { type ProfileSummary, summarizeProfile } from "./summary.ts";
