import { formatCount } from "@gridlens/core";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import { describeRegion, type SceneSummary } from "@gridlens/stores/scene";

export interface TextTable {
  title: string;
  titles: string[];
  rows: string[][];
}

/** Regions, accounts and creators in words, for a terminal and a report alike. Empty tables are left out. */
export function sceneTables({ regions, accounts, creators, creatorCount }: SceneSummary, zone: Zone): TextTable[] {
  const time = (at: string | null): string => (at ? formatInZone(at, zone) : "-");
  const count = (amount: number | null): string => (amount === null ? "-" : formatCount(amount));
  const tables = [
    {
      title: "Regions",
      titles: ["Region", "Objects", "Prims", "Last left"],
      rows: regions.map((each) => [
        describeRegion(each),
        count(each.objects),
        count(each.prims),
        each.removed ? "removed" : time(each.leftAt),
      ]),
    },
    {
      title: "Accounts",
      titles: ["Account", "Name", "Grid", "Items", "Last logout"],
      rows: accounts.map(({ uuid, name, grid, items, isLibrary, lastLogout }) => [
        uuid,
        isLibrary ? "the grid's library" : (name ?? "-"),
        grid,
        count(items),
        time(lastLogout),
      ]),
    },
    {
      title:
        creators.length < creatorCount
          ? `Creators (the ${creators.length} with the most, of ${count(creatorCount)})`
          : "Creators",
      titles: ["Creator", "Name", "Objects", "Standing prims", "Prims in items", "Items"],
      rows: creators.map(({ uuid, name, objects, prims, standingPrims = 0, items }) => [
        uuid ?? "-",
        name ?? "-",
        ...[objects, standingPrims, prims - standingPrims, items].map(count),
      ]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
