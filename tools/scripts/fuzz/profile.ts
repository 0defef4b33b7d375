import { sourceOf } from "@gridlens/core";
import * as profile from "@gridlens/profile/internal";
import { profileFiles } from "@gridlens/testing/profile";
import type { FuzzTarget } from "./target.ts";

function target(name: string, files: RegExp, parse: (bytes: Uint8Array) => unknown): FuzzTarget {
  const samples = () => Object.entries(profileFiles()).flatMap(([path, bytes]) => (files.test(path) ? [bytes] : []));
  return { name: `profile-${name}`, tested: 1000, samples, parse };
}

const ignore = (): void => {};
const { readBlocked, readConversations, readSearches, readTeleports, readTypedPlaces } = profile;
const LISTS = [readBlocked, readConversations, readSearches, readTeleports, readTypedPlaces];

const targets: FuzzTarget[] = [
  target("transcript", /(?:chat.*|[Tt]ester)\.txt$/, (bytes) =>
    Array.from(profile.readTranscript(sourceOf(bytes), ignore), profile.sentAtOf),
  ),
  target("log", /(?:SecondLife|Firestorm)\.(?:log|old)$/, (bytes) => profile.readLog(sourceOf(bytes), ignore)),
  target("lists", /third_tester\/(?:conversation\.log|\w+_\w+\.txt)$|SecondLife\/.*_mute$/, (bytes) =>
    LISTS.map((read) => read(sourceOf(bytes), ignore)),
  ),
  target("settings", /(?:settings_per_account\.xml|static_debug_info\.log|name\.cache)$/, (bytes) =>
    [profile.readSettings, profile.readLastRun, profile.readLookups].map((read) => read(bytes)),
  ),
];
export default targets;
