// A viewer's settings and the summary of its last run. They can hold passwords and tokens, so only the fields that are
// named here ever leave this file.
import { type LlsdMap, parseLlsd } from "@gridlens/assets";
import { asMap, asNumber, asText } from "@gridlens/assets/internal";
import { GridlensError, parseUuid } from "@gridlens/core";

/** The parser's own message may quote the file, so it is not passed on. */
function mapOf(bytes: Uint8Array): LlsdMap {
  try {
    return asMap(parseLlsd(bytes));
  } catch (error) {
    if (!(error instanceof GridlensError) || error.code === "limit-exceeded") throw error;
    const isCut = error.code === "truncated" || error.code === "empty";
    throw new GridlensError(
      isCut ? "truncated" : "malformed",
      `this file of the viewer is ${isCut ? "cut short" : "damaged"}`,
    );
  }
}

const textOf = (value: LlsdMap[string] | undefined): string | null => (typeof value === "string" && value) || null;

/** What is taken from `settings.xml` and `settings_per_account.xml`. A setting that is absent has its default. */
export interface Settings {
  /** The last orderly exit after a login, or else the first attempt at one. In Unix seconds, by the grid's clock. */
  lastLogoff: number | null;
  /** Where transcripts are kept. */
  transcriptFolder: string | null;
  snapshotFolder: string | null;
  keepsTranscripts: boolean;
  /** Where the cache was moved to. */
  cacheFolder: string | null;
  /** The grid that was last chosen. */
  grid: string | null;
  /** The name and grid that Firestorm last tried: `name@grid`. */
  lastTried: string | null;
}

export function readSettings(bytes: Uint8Array): Settings {
  const all = mapOf(bytes);
  const get = (key: string): LlsdMap[string] | undefined => asMap(all[key]).Value;
  const lastLogoff = asNumber(get("LastLogoff")) ?? 0;
  return {
    lastLogoff: lastLogoff > 0 && lastLogoff < 2 ** 32 ? lastLogoff : null,
    transcriptFolder: textOf(get("InstantMessageLogPath")),
    snapshotFolder: textOf(get("SnapshotBaseDir")),
    keepsTranscripts: (asNumber(get("KeepConversationLogTranscripts")) ?? 2) === 2,
    cacheFolder: textOf(get("CacheLocation")),
    grid: textOf(get("LastConnectedGrid")) ?? textOf(get("CurrentGrid")),
    // As an array, this setting holds a password.
    lastTried: textOf(get("UserLoginInfo")),
  };
}

/** What is taken from `static_debug_info.log`. It has no time. */
export interface LastRun {
  name: string | null;
  uuid: string | null;
  viewer: string | null;
  /** Whether that run came as far as the world. */
  loggedIn: boolean;
}

export function readLastRun(bytes: Uint8Array): LastRun {
  const { LoginName, AgentID, ClientInfo, StartupState } = mapOf(bytes);
  const uuid = parseUuid(asText(AgentID) ?? "");
  return {
    name: textOf(LoginName),
    uuid: uuid && /[^0-]/.test(uuid) ? uuid : null,
    viewer: textOf(asMap(ClientInfo).Name),
    loggedIn: StartupState === "STATE_STARTED",
  };
}

/** The avatars and groups in a `name.cache` (llcachename.cpp), with when each was looked up by the computer's clock. */
export function readLookups(bytes: Uint8Array): { uuid: string; name: string; isGroup: boolean; time: number }[] {
  const all = mapOf(bytes);
  return ["agents", "groups"].flatMap((section) =>
    Object.entries(asMap(all[section])).flatMap(([key, value]) => {
      const { first, last, name, ctime } = asMap(value);
      const [uuid, time] = [parseUuid(key), asNumber(ctime) ?? 0];
      const whole = [first, last, name].flatMap((part) => textOf(part) ?? []).join(" ");
      return uuid && time > 0 && time < 2 ** 32 ? { uuid, name: whole, isGroup: section === "groups", time } : [];
    }),
  );
}
