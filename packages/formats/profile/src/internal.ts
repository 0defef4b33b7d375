// What the other packages of gridlens need of this one. None of it is promised to stay.
export type { OnBadLine } from "./lines.ts";
export {
  type Blocked,
  type Conversation,
  type Place,
  readBlocked,
  readConversations,
  readSearches,
  readTeleports,
  readTypedPlaces,
} from "./lists.ts";
export { type Log, type LogEntry, readLog } from "./log.ts";
export { type LastRun, readLastRun, readLookups, readSettings, type Settings } from "./settings.ts";
export {
  type Message,
  readTranscript,
  readTranscriptName,
  type Stamp,
  sentAtOf,
  type TranscriptName,
} from "./transcript.ts";
