// A source's profiles in a summary and in a report.
import { countOf, formatCount } from "@gridlens/core";
import type { Cache } from "@gridlens/stores";
import { openProfile } from "@gridlens/stores/internal";
import type { ProfileSummary } from "@gridlens/stores/profile/internal";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import type { TextTable } from "./scene-tables.ts";

/** The accounts, places and events of a source, or `null` where it has no profile. */
export async function profileSummaryOf(
  cache: Cache,
  onError: (path: string, error: unknown) => void,
  onProgress?: () => void,
): Promise<ProfileSummary | null> {
  const profile = await openProfile(cache, onError);
  return profile && (await import("@gridlens/stores/profile/internal")).summarizeProfile(profile, onProgress);
}

/** Whether an account has logged in, in words. */
export function describeLogin({
  loggedIn,
  failedLogins,
}: Pick<ProfileSummary["accounts"][number], "loggedIn" | "failedLogins">): string {
  const failed = failedLogins > 0 && countOf(failedLogins, "failed login");
  return loggedIn ? `yes${failed ? `, and ${failed}` : ""}` : failed ? `no: ${failed}` : "nothing shows it";
}

/** For a terminal, a report and the app alike. Each has at most `top` rows, but every account is listed. */
export function profileTables(summary: ProfileSummary, zone: Zone, top: number): TextTable[] {
  const { accounts, places, conversations, events, counts } = summary;
  const time = (at: string | null): string => (at ? formatInZone(at, zone) : "-");
  const titled = (title: string, count: number): string =>
    count > top ? `${title} (the latest ${formatCount(top)} of ${formatCount(count)})` : title;
  const listed = ["login", "login-failed", "teleport", "upload-attempted", "cache-purged"].reduce(
    (sum, kind) => sum + (counts[kind] ?? 0),
    0,
  );
  const tables = [
    {
      title: "Accounts on this computer",
      titles: ["Account", "Viewer", "Grid", "Logged in", "Last seen", "UUID"],
      rows: accounts.map((each) => [
        each.folder ?? each.name ?? "-",
        each.viewer ?? "-",
        each.grid ?? "-",
        describeLogin(each),
        time(each.lastSeen),
        each.uuid ?? "-",
      ]),
    },
    {
      title: titled("Logins, teleports, uploads and purges", listed),
      titles: ["Time", "What happened"],
      rows: events.slice(0, top).map((each) => [time(each.time), each.message]),
    },
    {
      title: titled("Places", places.length),
      titles: ["Region", "On the grid", "First arrival", "Last arrival", "Accounts"],
      rows: places
        .slice(0, top)
        .map(({ name, grid, x, y, firstSeen, lastSeen, accounts: who }) => [
          name ?? "-",
          [grid, x !== null && `(${x}, ${y})`].filter(Boolean).join(" ") || "-",
          time(firstSeen),
          time(lastSeen),
          who.join(", ") || "-",
        ]),
    },
    {
      title: titled("Conversations", conversations.length),
      titles: ["Account", "Conversation", "Messages", "First", "Last"],
      rows: conversations
        .slice(0, top)
        .map(({ account, title, messages, firstTime, lastTime }) => [
          account,
          title.replace(/^the /, ""),
          formatCount(messages),
          time(firstTime),
          time(lastTime),
        ]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
