import { describeLogin } from "@gridlens/evidence/internal";
import { cacheAccounts } from "@gridlens/operations/cache/accounts";
import { formatInZone, type Zone } from "@gridlens/query/internal";
import type { AccountRecord } from "@gridlens/stores/profile/internal";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { card } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { type ZoneFlags, zoneOf, zoneOption } from "./times.ts";

const MAX_NAMED = 5;

function some(texts: string[]): string | false {
  const more = texts.length > MAX_NAMED ? `; and ${texts.length - MAX_NAMED} more` : "";
  return texts.length > 0 && plain(texts.slice(0, MAX_NAMED).join("; ") + more);
}

function viewIn(zone: Zone): View<AccountRecord> {
  return {
    card: (account) =>
      card(plain(account.folder ?? account.name ?? account.uuid ?? account.path), [
        ["Logged in", describeLogin(account)],
        ["Viewer", account.viewer],
        ["Grid", account.grid && plain(account.grid)],
        ["UUID", account.uuid],
        ["Name", account.name && plain(account.name)],
        ["Last seen", account.lastSeen && formatInZone(account.lastSeen, zone)],
        ["Shown by", account.evidence.map(({ what }) => what).join(", ")],
        [
          "Transcripts",
          account.transcriptsElsewhere && `were moved to ${plain(account.transcriptsElsewhere)}, which was not read`,
        ],
        ["Typed places", some(account.typedPlaces)],
        ["Searches", some(account.searches)],
        ["Blocked", some(account.blocked.map(({ name }) => name))],
        ["Path", plain(account.path)],
      ]),
    csv: [
      "viewer",
      "folder",
      "uuid",
      "name",
      "grid",
      "loggedIn",
      "failedLogins",
      "lastSeen",
      "shownBy",
      "transcriptsElsewhere",
    ],
    csvRows: (account) => [{ ...account, shownBy: account.evidence.map(({ what }) => what).join(", ") }],
  };
}

export const examples: string[] = ["cache accounts E:\\Users\\someone", "cache accounts profile.tar.gz --format csv"];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .addOption(zoneOption())
    .addOption(formatOption())
    .addOption(passedOverOption())
    .action(async (path: string | undefined, flags: ZoneFlags) => {
      const view = viewIn(zoneOf(flags));
      await runOperation(cacheAccounts, [await sourceOf(path)], flags, { view, timeOfNote: () => "last" });
    });
}
