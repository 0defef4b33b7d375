// Every account that a source shows, with what shows it.
import { compareText, countOf, formatTime } from "@gridlens/core";
import { type Blocked, readBlocked, readSearches } from "@gridlens/profile/internal";
import { inventoriesOf, logoutOf } from "../scene/inventories.ts";
import { hasLoggedIn } from "./events.ts";
import { type Account, MAIN_GRID, type Profile, viewerNamedIn } from "./profile.ts";
import { correctionAt } from "./runs.ts";

/** An account, as `cache accounts` prints it. */
export interface AccountRecord {
  viewer: string | null;
  /** The name of its folder in the profile. It is `null` where only the cache shows the account. */
  folder: string | null;
  uuid: string | null;
  /** From the viewer's name cache. */
  name: string | null;
  grid: string | null;
  /** Whether anything shows a successful login. A failed one leaves a folder too. */
  loggedIn: boolean;
  /** The failed logins in the logs, which cover only the last two runs. */
  failedLogins: number;
  /** The latest time in its logs, teleport history, conversation list and settings. */
  lastSeen: string | null;
  /** What shows the account. */
  evidence: { what: string; path: string }[];
  /** Where its transcripts were moved to, if that folder is not in the source. */
  transcriptsElsewhere: string | null;
  /** These have no dates. */
  typedPlaces: string[];
  searches: string[];
  blocked: Blocked[];
  path: string;
}

/** What a list of accounts does not prove. */
export const ACCOUNT_LIMITS: string[] = [
  "An account's files show that it was used on this computer, not who used it or who owns it. Anyone can edit them.",
  "A folder alone shows only that someone typed the name: the viewer makes it before the grid answers.",
];

function lastSeenOf({ attempts, teleports, conversations, settings, installation }: Account): string | null {
  const times = [
    ...attempts.map(({ end }) => end),
    ...teleports.map(({ time }) => time + correctionAt(installation.runs, time)),
    ...conversations.map(({ time }) => time),
  ];
  const latest = times.reduce((a, b) => Math.max(a, b), settings?.lastLogoff ?? 0);
  return latest > 0 ? formatTime(latest) : null;
}

function evidenceOf(account: Account): AccountRecord["evidence"] {
  const { path, attempts, teleports, conversations, transcripts, screenshot, settings, uuid } = account;
  const logged = (outcome: string, words: string): [string, string | undefined] => {
    const own = attempts.filter((each) => each.outcome === outcome);
    return [`${countOf(own.length, words)} in the log`, own.at(-1)?.run.file.path];
  };
  const all: [string, string | null | undefined][] = [
    ["its folder", path],
    logged("success", "login"),
    logged("failure", "failed login"),
    logged("unknown", "unfinished login"),
    [countOf(teleports.length, "teleport"), teleports[0]?.file.path],
    [countOf(conversations.length, "conversation"), conversations[0]?.file.path],
    [countOf(transcripts.length, "transcript"), transcripts[0]?.volume.parentOf(transcripts[0].path)],
    ["the view at logout", screenshot],
    ["its settings", settings?.path],
    ["its UUID", uuid?.path],
  ];
  return all.flatMap(([what, at]) => (at ? { what, path: at } : []));
}

/** The setting names the profile's own folder unless the transcripts were moved. */
function missingTranscripts({ settings, transcripts, conversations, installation }: Account): string | null {
  const moved = settings?.transcriptFolder;
  if (!moved || transcripts.length + conversations.length > 0) return null;
  const last = (path: string): string | undefined => path.split(/[\\/]/).findLast(Boolean)?.toLowerCase();
  return last(moved) === last(installation.root) || /^\.?(?:secondlife|firestorm|alchemy)/.test(last(moved) ?? "")
    ? null
    : moved;
}

function recordOf(account: Account, { files }: Profile): AccountRecord {
  const { installation, folder, grid, attempts } = account;
  const [uuid, evidence] = [account.uuid?.value ?? null, evidenceOf(account)];
  return {
    viewer: folder.includes("@") ? "Cool VL" : installation.viewer,
    ...{ folder, uuid, name: files.cache.names.get(uuid ?? "") ?? null, grid, loggedIn: hasLoggedIn(account) },
    failedLogins: attempts.filter(({ outcome }) => outcome === "failure").length,
    ...{ lastSeen: lastSeenOf(account), evidence, transcriptsElsewhere: missingTranscripts(account) },
    typedPlaces: account.typedPlaces.map(({ title }) => title),
    searches: account.searches.flatMap((file) => files.lines(file, readSearches) ?? []).map(({ query }) => query),
    blocked: [],
    path: account.path ?? evidence[0]?.path ?? installation.root,
  };
}

/** Whether a name of the name cache, such as "Ada (ada.builder)", is that of the account in this folder. */
function isNameOf(name: string | null, folder: string | null): boolean {
  const user = (/\(([^()]+)\)$/.exec(name ?? "")?.[1] ?? name)?.toLowerCase().replace(/[ .]/, "_");
  return user !== undefined && [user, `${user}_resident`].includes(folder?.replace(/[.@].*/, "").toLowerCase() ?? "");
}

/** The accounts of the profiles, and those that only a cache shows by their inventory or their list of blocked names. */
export function listAccounts(profile: Profile): AccountRecord[] {
  const { files } = profile;
  const records = profile.accounts.map((account) => recordOf(account, profile));
  const shownBy = (uuid: string, grid: string | null, what: string, path: string): AccountRecord => {
    const [name, viewer] = [files.cache.names.get(uuid) ?? null, viewerNamedIn(path)];
    const same = records.filter((each) => each.uuid === uuid);
    // One name can be on several grids, so a name decides only where it fits one account.
    const [namesake, another] = records.filter((each) => each.uuid === null && isNameOf(name, each.folder));
    const record = same.find((each) => each.viewer === viewer) ??
      same[0] ??
      (another ? undefined : namesake) ?? {
        ...{ viewer, folder: null, uuid, name, grid, loggedIn: true, failedLogins: 0, lastSeen: null, evidence: [] },
        ...{ transcriptsElsewhere: null, typedPlaces: [], searches: [], blocked: [], path },
      };
    if (!records.includes(record)) records.push(record);
    record.evidence.push({ what, path });
    record.grid ??= grid;
    return Object.assign(record, { uuid, name, loggedIn: true });
  };
  for (const inventory of inventoriesOf(files.cache).filter(({ owner }) => !owner.isLibrary)) {
    const { uuid, grid } = inventory.owner;
    const record = shownBy(uuid, /^agni$/i.test(grid) ? MAIN_GRID : grid, "its inventory cache", inventory.file.path);
    record.lastSeen ??= logoutOf(inventory);
    files.cache.markRead(inventory.file.path);
  }
  for (const file of files.ofKind("blocked")) {
    const record = shownBy(
      file.volume.nameOf(file.path).slice(0, 36).toLowerCase(),
      null,
      "its list of blocked names",
      file.path,
    );
    record.blocked = (files.lines(file, readBlocked) ?? []).map(({ kind, uuid, name }) => ({ kind, uuid, name }));
  }
  return records.sort((a, b) => compareText(b.lastSeen ?? "", a.lastSeen ?? "") || compareText(a.path, b.path));
}
