// Gathers the files of every profile in a source into viewers and accounts.
import type { Volume } from "@gridlens/core";
import {
  type Conversation,
  type Place,
  readConversations,
  readLastRun,
  readSettings,
  readTeleports,
  readTypedPlaces,
  type Settings,
} from "@gridlens/profile/internal";
import type { Cache } from "../cache.ts";
import type { SideFile } from "../side-file.ts";
import { ACCOUNT_FOLDER, isNamedAsAccount, isProfileRoot, namesOrNone } from "../stores/profile/type.ts";
import { type OnError, ProfileFiles } from "./files.ts";
import { type Attempt, folderNameOf, type Run, readRun } from "./runs.ts";

export const MAIN_GRID = "Second Life";

type From<T> = T & { file: SideFile; line: number };

/** The folder in which one viewer keeps its settings, logs and accounts. */
export interface Installation {
  root: string;
  viewer: string | null;
  runs: Run[];
  settings: Settings | null;
}

export interface Account {
  installation: Installation;
  /** The name of its folder. */
  folder: string;
  /** `first_last`. */
  name: string;
  grid: string;
  /** It is `null` where only a log names the account. */
  path: string | null;
  uuid: { value: string; path: string } | null;
  settings: (Settings & { path: string }) | null;
  attempts: Attempt[];
  teleports: From<Place & { time: number }>[];
  typedPlaces: From<Place>[];
  conversations: From<Conversation>[];
  transcripts: SideFile[];
  searches: SideFile[];
  screenshot: string | null;
}

const VIEWERS: [RegExp, string][] = [
  [/firestorm/i, "Firestorm"],
  [/alchemy/i, "Alchemy"],
  [/cool ?vl/i, "Cool VL"],
  [/singularity/i, "Singularity"],
  [/second ?life/i, "Second Life"],
];

export function viewerNamedIn(text: string): string | null {
  return VIEWERS.find(([pattern]) => pattern.test(text))?.[1] ?? null;
}

/** Firestorm writes a grid's label in lower case, with underscores for its spaces. Others write its id or its address. */
function gridOf(suffix: string | undefined): string {
  if (suffix === undefined || /^(?:agni|second_?life)$/i.test(suffix)) return MAIN_GRID;
  return suffix.includes(".")
    ? suffix
    : suffix.replaceAll("_", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

/** All that the profiles of a source say, apart from their messages, which are streamed when they are needed. */
export class Profile {
  readonly files: ProfileFiles;
  readonly installations: Installation[] = [];
  readonly accounts: Account[] = [];

  constructor(cache: Cache, onError: OnError) {
    this.files = new ProfileFiles(cache, onError);
    this.#readInstallations();
    this.#readAccounts();
    for (const installation of this.installations)
      for (const attempt of installation.runs.flatMap(({ attempts }) => attempts)) this.#assign(attempt, installation);
    this.#readLastRuns();
  }

  accountOf(attempt: Attempt | undefined): Account | undefined {
    return attempt && this.accounts.find(({ attempts }) => attempts.includes(attempt));
  }

  /** Logs and settings lie one or two folders below the profile's own. A copy of one may lie anywhere. */
  #installationAbove({ volume, path }: SideFile): Installation {
    const folder = volume.parentOf(path);
    const own = [folder, volume.parentOf(folder)].find((each) => /^(?:logs|user_settings)$/i.test(volume.nameOf(each)));
    return this.#installationAt(volume, own === undefined ? folder : volume.parentOf(own));
  }

  #installationAt(volume: Volume, root: string): Installation {
    const known = this.installations.find((each) => each.root === root);
    if (known) return known;
    const installation: Installation = { root, viewer: viewerNamedIn(volume.nameOf(root)), runs: [], settings: null };
    this.installations.push(installation);
    // A failed login leaves a folder with no file in it. Where only a part of a profile was named, the rest is left alone.
    const isInSource = !this.files.cache.paths.some(
      (path) =>
        volume.join(path, "").startsWith(volume.join(root, "")) && volume.join(path, "") !== volume.join(root, ""),
    );
    for (const name of isInSource && isProfileRoot(volume, root) ? namesOrNone(volume, root).sort() : []) {
      const path = volume.join(root, name);
      if (isNamedAsAccount(name) && volume.stat(path)?.kind === "folder")
        this.#addAccount(installation, name, { volume, path });
    }
    return installation;
  }

  #addAccount(installation: Installation, folder: string, place: { volume: Volume; path: string } | null): Account {
    const [, name = folder, suffix] = ACCOUNT_FOLDER.exec(folder) ?? [];
    const shot = place && namesOrNone(place.volume, place.path).find((each) => /^screen_last\b/i.test(each));
    const account: Account = {
      ...{ installation, folder, name: name.toLowerCase(), grid: gridOf(suffix), path: place?.path ?? null },
      ...{ uuid: null, settings: null, screenshot: place && shot ? place.volume.join(place.path, shot) : null },
      ...{ attempts: [], teleports: [], typedPlaces: [], conversations: [], transcripts: [], searches: [] },
    };
    this.accounts.push(account);
    return account;
  }

  #readInstallations(): void {
    for (const file of this.files.ofKind("log")) {
      const [installation, run] = [this.#installationAbove(file), readRun(file, this.files)];
      installation.viewer ??= viewerNamedIn(file.volume.nameOf(file.path));
      if (run) installation.runs.push(run);
      installation.runs.sort((a, b) => (a.log.start ?? 0) - (b.log.start ?? 0));
    }
    for (const file of this.files.ofKind("settings")) {
      const settings = this.files.whole(file, readSettings);
      this.#installationAbove(file).settings ??= settings;
    }
  }

  /** Transcripts that were moved lie in a folder of the account's name, outside the profile. */
  #accountHolding({ volume, path: file }: SideFile, mayBeMoved = false): Account {
    const path = volume.parentOf(file);
    const [folder, root] = [volume.nameOf(path), volume.parentOf(path)];
    const own = (): Account | undefined => this.accounts.find((each) => each.path === path);
    const namesakes =
      mayBeMoved && !own() && !isProfileRoot(volume, root)
        ? this.accounts.filter((each) => each.folder === folder)
        : [];
    const moved = namesakes.find(
      ({ settings }) =>
        settings?.transcriptFolder
          ?.replace(/[\\/]+$/, "")
          .split(/[\\/]/)
          .at(-1) === volume.nameOf(root),
    );
    if (moved) return moved;
    const installation = own()?.installation ?? this.#installationAt(volume, root);
    return own() ?? this.#addAccount(installation, folder, { volume, path });
  }

  #readAccounts(): void {
    const { files } = this;
    const from = <T>(file: SideFile, records: T[] | null): (T & { file: SideFile })[] =>
      (records ?? []).map((record) => ({ ...record, file }));
    for (const file of files.ofKind("account-settings")) {
      const settings = files.whole(file, readSettings);
      this.#accountHolding(file).settings ??= settings && { ...settings, path: file.path };
    }
    for (const file of files.ofKind("teleports"))
      this.#accountHolding(file).teleports = from(file, files.lines(file, readTeleports));
    for (const file of files.ofKind("typed-places"))
      this.#accountHolding(file).typedPlaces = from(file, files.lines(file, readTypedPlaces));
    for (const file of files.ofKind("searches")) this.#accountHolding(file).searches.push(file);
    for (const file of files.ofKind("conversations")) {
      const account = this.#accountHolding(file, true);
      account.conversations = account.conversations.concat(from(file, files.lines(file, readConversations)));
      const value = account.conversations.findLast((each) => each.account)?.account;
      if (value) account.uuid ??= { value, path: file.path };
    }
    for (const file of files.ofKind("transcript")) this.#accountHolding(file, true).transcripts.push(file);
  }

  /** A log does not name the grid. Where a name has a folder for each of several, the UUID or the time decides. */
  #assign(attempt: Attempt, installation: Installation): void {
    const namesakes = this.accounts.filter((each) => each.installation === installation && each.name === attempt.name);
    const isDuring = (time: number): boolean => time >= attempt.start - 60 && time <= attempt.end + 60;
    const account =
      namesakes.find(({ uuid }) => uuid?.value === attempt.uuid) ??
      namesakes.find(({ teleports }) => teleports.some(({ time }) => isDuring(time + attempt.run.correction))) ??
      namesakes[0] ??
      this.#addAccount(installation, attempt.name, null);
    account.attempts.push(attempt);
    if (attempt.uuid) account.uuid = { value: attempt.uuid, path: attempt.run.file.path };
  }

  #readLastRuns(): void {
    for (const file of this.files.ofKind("last-run")) {
      const [installation, last] = [this.#installationAbove(file), this.files.whole(file, readLastRun)];
      installation.viewer ??= viewerNamedIn(last?.viewer ?? "");
      if (!last?.name || !last.uuid) continue;
      const name = folderNameOf(last.name);
      const namesakes = this.accounts.filter((each) => each.installation === installation && each.name === name);
      const latest = this.accountOf(installation.runs.at(-1)?.attempts.at(-1));
      const account =
        namesakes.find((each) => each === latest) ?? namesakes[0] ?? this.#addAccount(installation, name, null);
      account.uuid ??= { value: last.uuid, path: file.path };
    }
  }
}
