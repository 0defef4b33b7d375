import { countOf, GridlensError } from "@gridlens/core";
import { countUnreadFiles } from "@gridlens/evidence/internal";
import { ACCOUNT_LIMITS, type AccountRecord, listAccounts, Profile } from "@gridlens/stores/profile/internal";
import type { Operation } from "../framework/operation.ts";
import { noteFindings, openSource, sourcePath } from "./source.ts";

export interface AccountTotals {
  accounts: number;
  /** How many of them have logged in, as far as anything shows. */
  loggedIn: number;
}

const NOTHING_TO_TELL =
  "nothing in it can tell of accounts; choose the whole user folder, or a viewer's folder under AppData\\Roaming";

/** Lists every account that a profile or a cache shows, with what shows it. */
export const cacheAccounts: Operation<
  [path: string | undefined],
  Record<never, never>,
  AccountRecord,
  AccountTotals
> = {
  name: "cache accounts",
  args: [sourcePath],
  options: {},
  async run([path], _, job) {
    const cache = await openSource(path, job);
    if (!cache) return null;
    noteFindings(cache, job);
    const profile = new Profile(cache, job.fail);
    const accounts = listAccounts(profile);
    const hasProfile = profile.installations.length > 0;
    // The other side files, such as transcripts, were seen, and need not be read for this.
    const known = new Set(cache.sideFiles.map((file) => file.path));
    job.coverage.addPassedOver(cache.passedOver().filter((file) => !known.has(file.path)));
    if (!hasProfile && accounts.length === 0) {
      job.fail(cache.paths.join(", "), new GridlensError("not-found", NOTHING_TO_TELL));
      return null;
    }
    for (const account of accounts) await job.emit(account);
    job.coverage.addFull(Math.max(1, accounts.length));
    countUnreadFiles(cache.findings, job.coverage);
    if (!hasProfile)
      job.coverage.addUnexamined({
        code: "no-profile",
        unit: "profile",
        words: "that lies outside this cache, and may show more accounts",
      });
    for (const message of accounts.length > 0 ? ACCOUNT_LIMITS : []) job.note({ code: "account-limits", message });
    const loggedIn = accounts.filter((each) => each.loggedIn).length;
    return {
      question: "listing",
      did: "Looked for accounts",
      found:
        accounts.length > 0
          ? `${countOf(accounts.length, "account")}, of which ${countOf(loggedIn, "has", "have")} logged in`
          : null,
      details: { accounts: accounts.length, loggedIn },
    };
  },
};
