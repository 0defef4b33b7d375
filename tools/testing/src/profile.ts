// A Windows user folder with two viewers and six accounts, all invented, and its answer key.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { extract } from "tar";
import { filesIn, fixturePath, readFixture, scratchFolder } from "./places.ts";

export interface ProfileKey {
  accounts: { viewer: string; folder: string; grid: string; logged_in: boolean; uuid: string | null }[];
  never_open: string[];
  never_print: string[];
  events: { kind: string; utc: string; file: string; line: number | null; shows: string; text?: string }[];
}

export const profileKey = (): ProfileKey => JSON.parse(readFixture("cases", "profile.expected.json").toString());

/** Unpacks the profile, with its times and its empty folder, and gives the user's folder. */
export function unpackProfile(): string {
  const cwd = scratchFolder();
  extract({ file: fixturePath("cases", "profile.tar.gz"), cwd, sync: true });
  return join(cwd, "user");
}

/** The profile's files by their paths below the user's folder. */
export function profileFiles(): Record<string, Buffer> {
  const folder = unpackProfile();
  return Object.fromEntries(
    filesIn(folder).map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]),
  );
}
