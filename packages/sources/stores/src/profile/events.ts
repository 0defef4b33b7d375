// The dated events of a profile, apart from its messages.
import { formatTime } from "@gridlens/core";
import { readLookups } from "@gridlens/profile/internal";
import { nameCache } from "../stores/name-cache/type.ts";
import { PROFILE_EVENTS, type ProfileEvent } from "./event.ts";
import { type RegionNames, regionNamesOf } from "./places.ts";
import type { Account, Profile } from "./profile.ts";
import { correctionAt, type Run } from "./runs.ts";

type Kind = ProfileEvent["event"];
type Timed = Pick<ProfileEvent, "time" | "event" | "timeMeans" | "clock" | "zone" | "writtenTime">;

function byComputer(event: Kind, written: number, correction: number): Timed {
  const error = `${Math.abs(correction)} s ${correction > 0 ? "slow" : "fast"}`;
  const corrected = correction === 0 ? "" : `, corrected since the log shows that it was ${error}`;
  const timeMeans = `by the computer's clock, in UTC${corrected}; ${PROFILE_EVENTS[event]}`;
  const timed: Timed = { time: written + correction, event, timeMeans, clock: "computer", zone: "UTC" };
  return correction === 0 ? timed : { ...timed, writtenTime: formatTime(written) };
}

function byGrid(event: Kind, time: number): Timed {
  return {
    time,
    event,
    timeMeans: `by the grid's clock, in UTC; ${PROFILE_EVENTS[event]}`,
    clock: "grid",
    zone: "UTC",
  };
}

const about = (account: Account | undefined): Pick<ProfileEvent, "account" | "uuid"> =>
  account ? { account: account.folder, uuid: account.uuid?.value ?? null } : { uuid: null };

function describe(
  run: Run,
  index: number,
  account: Account | undefined,
  names: RegionNames,
): [Kind, string, string?] | null {
  const entry = run.entries[index];
  const who = account?.folder ?? "The avatar";
  switch (entry?.kind) {
    case "attempt":
      return ["login-attempted", `Someone tried to log in as ${who}`];
    case "failure":
      return ["login-failed", `The login as ${account?.folder ?? "an unknown account"} failed`];
    case "success":
      return ["login", `${who} logged in`];
    case "move": {
      const { x, y, attempt } = entry;
      const region =
        entry.name || (x !== null && y !== null && (names(x, y, account?.grid) ?? `${x}, ${y}`)) || "a region";
      const isFirst = attempt && run.entries.find((each) => each.kind === "move" && each.attempt === attempt) === entry;
      const how = isFirst
        ? "at login"
        : run.entries[index + 1]?.kind === "teleported"
          ? "by teleport"
          : "from the next region";
      return ["region-entered", `${who} entered ${region} ${how}`, region];
    }
    case "upload":
      return ["upload-attempted", `${who} started to upload the ${entry.type ?? "file"} "${entry.name ?? ""}"`];
    case "purge":
      return ["cache-purged", `The viewer emptied its cache ${entry.isAtExit ? "as it closed" : "as it started"}`];
    case "logout":
      return ["logout", `${who} logged out`];
    case "exit":
      return ["viewer-closed", "The viewer closed in the ordinary way"];
    default:
      return null;
  }
}

function* eventsOfRun(run: Run, profile: Profile, viewer: string | null, names: RegionNames): Generator<ProfileEvent> {
  const { file, log, correction } = run;
  if (log.start !== null) {
    const message = `The viewer${viewer ? ` ${viewer}` : ""} was started`;
    yield { ...byComputer("viewer-started", log.start, correction), uuid: null, message, path: file.path };
  }
  for (const [index, { time, line, attempt }] of run.entries.entries()) {
    const account = profile.accountOf(attempt);
    const [event, message = "", region] = describe(run, index, account, names) ?? [];
    if (event)
      yield {
        ...byComputer(event, time, correction),
        ...about(account),
        message,
        path: file.path,
        line,
        ...(region && { region }),
      };
  }
}

function* eventsOfAccount(account: Account): Generator<ProfileEvent> {
  const { folder, settings, installation } = account;
  for (const { time, title, region, file, line } of account.teleports) {
    const timed = byComputer("teleport", time, correctionAt(installation.runs, time));
    yield { ...timed, ...about(account), message: `${folder} arrived at ${title}`, path: file.path, line, region };
  }
  for (const { time, kind, name, file, line } of account.conversations) {
    const what = kind === "private" ? `private conversation with ${name}` : `${kind} chat "${name}"`;
    const message = `The ${what} of ${folder} was last active`;
    yield { ...byGrid("conversation-active", time), ...about(account), message, path: file.path, line };
  }
  if (!settings?.lastLogoff) return;
  // Until an account has logged in, this setting holds its first attempt.
  const [event, message]: [Kind, string] = hasLoggedIn(account)
    ? ["logout", `The settings of ${folder} give this as its last orderly logout`]
    : ["login-attempted", `The settings of ${folder} give this as a logout, or as its first attempt to log in`];
  yield { ...byGrid(event, settings.lastLogoff), ...about(account), message, path: settings.path };
}

/** Whether an account has anything that only a successful login leaves. */
export function hasLoggedIn({
  attempts,
  teleports,
  typedPlaces,
  conversations,
  transcripts,
  screenshot,
  uuid,
}: Account): boolean {
  const traces = teleports.length + typedPlaces.length + conversations.length + transcripts.length;
  return traces > 0 || screenshot !== null || uuid !== null || attempts.some(({ outcome }) => outcome === "success");
}

/** In no order of time. */
export function* profileEvents(profile: Profile): Generator<ProfileEvent> {
  const { files, installations, accounts } = profile;
  const names = regionNamesOf(profile);
  for (const { runs, viewer } of installations) for (const run of runs) yield* eventsOfRun(run, profile, viewer, names);
  for (const account of accounts) yield* eventsOfAccount(account);
  // The newer name cache has only expiry times, which the server chose.
  for (const file of files.cache.filesOf(nameCache).filter(({ path }) => /\.cache$/i.test(path))) {
    for (const { uuid, name, isGroup, time } of files.whole(file, readLookups) ?? []) {
      const message = `The viewer looked up the name of the ${isGroup ? "group" : "avatar"} ${name}`;
      yield { ...byComputer("name-looked-up", time, 0), uuid, message, path: file.path };
    }
  }
}
