import { GridlensError, hasText, type Volume } from "@gridlens/core";
import { withFile } from "../../read-file.ts";
import type { StoreType } from "../store-type.ts";

export type ProfileFileKind =
  | "teleports"
  | "typed-places"
  | "searches"
  | "conversations"
  | "transcript"
  | "blocked"
  | "account-settings"
  | "settings"
  | "last-run"
  | "log";

/** The files that are known by their name, wherever they lie. */
const NAMED_FILES = {
  teleports: /^teleport_history\.txt$/i,
  "typed-places": /^typed_locations\.txt$/i,
  searches: /^search_history\.txt$/i,
  conversations: /^conversation\.log(?:\.backup.*)?$/i,
  "account-settings": /^settings_per_account.*\.xml$/i,
  "last-run": /^static_debug_info\.log$/i,
  blocked: /^[0-9a-f-]{36}(?:\..+)?\.cached_mute$/i,
  log: /^(?:SecondLife|Firestorm|Alchemy|CoolVL|Singularity).*\.(?:log|old|crash)$/i,
};

const MAY_BE_OURS = /\.(?:txt|log|xml|old|crash|cached_mute|backup.*)$/i;
const OWN_FOLDERS =
  /^(?:user_settings|logs|browser_profile|temp_\w+|crash_\w+|cef_\w+|shader_cache|cache_\w+|fs_resources|app_settings)$/i;
/** Only an account's folder has these. */
const SIGNS = [
  NAMED_FILES.teleports,
  NAMED_FILES.conversations,
  NAMED_FILES["account-settings"],
  /^chat(?:-[\d-]+)?\.txt$/i,
];

/** `first_last`, and then the grid if it is not Second Life. */
export const ACCOUNT_FOLDER: RegExp = /^([a-z0-9][a-z0-9-]*_[a-z0-9][a-z0-9-]*)(?:[.@](.+))?$/i;

/** The names in a folder. One that cannot be listed is reported by the search that comes to it. */
export function namesOrNone(volume: Volume, folder: string): string[] {
  try {
    return volume.list(folder).map(({ name }) => name);
  } catch (error) {
    if (error instanceof GridlensError) return [];
    throw error;
  }
}

/** Whether a folder holds a viewer's settings and accounts. */
export function isProfileRoot(volume: Volume, folder: string): boolean {
  return namesOrNone(volume, folder).some((name) => name.toLowerCase() === "user_settings");
}

export function isNamedAsAccount(name: string): boolean {
  return ACCOUNT_FOLDER.test(name) && !OWN_FOLDERS.test(name);
}

/** A search asks about all the files of one folder in a row, so the last answer is kept. */
const lastAsked = new WeakMap<Volume, { folder: string; isAccount: boolean }>();

function isAccountFolder(volume: Volume, folder: string): boolean {
  const last = lastAsked.get(volume);
  if (last?.folder === folder) return last.isAccount;
  const isNamed = isNamedAsAccount(volume.nameOf(folder));
  const signs = isNamed ? SIGNS : SIGNS.slice(0, -1);
  const isAccount =
    namesOrNone(volume, folder).some((name) => signs.some((sign) => sign.test(name))) ||
    (isNamed && isProfileRoot(volume, volume.parentOf(folder)));
  lastAsked.set(volume, { folder, isAccount });
  return isAccount;
}

/** Other programs have a `settings.xml` too. */
function isLlsd(volume: Volume, path: string): boolean {
  try {
    const head = withFile(volume, path, (file) => file.read(0, 256)).filter((byte) => byte !== 0);
    return head.some((_, at) => hasText(head, "<llsd", at));
  } catch {
    return false;
  }
}

/** The `logs` folder of a profile, if the file lies in it or in a folder directly below it. */
function logFolderOf(volume: Volume, path: string): string | undefined {
  if (!/(?:^|[\\/])logs[\\/]/i.test(path)) return undefined;
  const folder = volume.parentOf(path);
  const logs = [folder, volume.parentOf(folder)].find((each) => volume.nameOf(each).toLowerCase() === "logs");
  return logs !== undefined && isProfileRoot(volume, volume.parentOf(logs)) ? logs : undefined;
}

const liesInSettings = (volume: Volume, path: string): boolean =>
  volume.nameOf(volume.parentOf(path)).toLowerCase() === "user_settings";

function kindOf(volume: Volume, path: string, name: string): ProfileFileKind | null {
  if (!MAY_BE_OURS.test(name)) return null;
  const [named] = Object.entries(NAMED_FILES).find(([, pattern]) => pattern.test(name)) ?? [];
  if (named) return named as ProfileFileKind;
  if (/^settings(?:_(?:singularity|coolvl).*)?\.xml$/i.test(name))
    return liesInSettings(volume, path) || isLlsd(volume, path) ? "settings" : null;
  if (/^[0-9a-f-]{36}\.log$/i.test(name)) return logFolderOf(volume, path) === undefined ? null : "log";
  return /\.txt(?:\.backup.*)?$/i.test(name) && isAccountFolder(volume, volume.parentOf(path)) ? "transcript" : null;
}

/** A viewer's accounts, logs, transcripts and settings. They are read for some fields and hashed, and never copied. */
export const profile: StoreType = {
  kind: "profile",
  title: "Profile",
  ownsName: (name) => Object.values(NAMED_FILES).some((pattern) => pattern.test(name)),
  sideFileOf(volume, path, name) {
    const kind = kindOf(volume, path, name);
    // The list of what an account has blocked lies in the cache, beside the name caches.
    return kind && { kind, root: kind === "blocked" ? volume.parentOf(path) : null };
  },
  // A file that gridlens has no use for may still be a copy of one that holds a token. Pictures are examined.
  withholds(volume, path, name) {
    if (/\.(?:png|bmp|jpe?g|tga|j2c|zip|oar|iar|tar|t?gz)$/i.test(name)) return null;
    const isOurs =
      /(?:^|[\\/])user_settings[\\/]/i.test(path) ||
      /^(?:settings|static_debug_info).*\.(?:xml|log)\W./i.test(name) ||
      logFolderOf(volume, path) !== undefined ||
      isAccountFolder(volume, volume.parentOf(path));
    return isOurs ? "viewer-file" : null;
  },
};
