// The regions that the accounts of a profile were in. They give names to the regions of an object cache.
import { formatTime } from "@gridlens/core";
import type { Account, Profile } from "./profile.ts";
import { correctionAt } from "./runs.ts";

export interface PlaceSummary {
  name: string | null;
  grid: string | null;
  /** Its place on the grid, counted in regions. An old log does not give it. */
  x: number | null;
  y: number | null;
  /** The folders of the accounts that were there. */
  accounts: string[];
  /** The first and the last arrival that is still on record. */
  firstSeen: string | null;
  lastSeen: string | null;
}

interface Arrival extends Pick<PlaceSummary, "name" | "x" | "y"> {
  account: Account | undefined;
  time: number | null;
}

function* arrivalsOf(profile: Profile): Generator<Arrival> {
  for (const account of profile.accounts) {
    const { runs } = account.installation;
    for (const { region, x, y, time } of account.teleports)
      yield { name: region || null, x, y, account, time: time + correctionAt(runs, time) };
    for (const { region, x, y } of account.typedPlaces) yield { name: region || null, x, y, account, time: null };
  }
  for (const { entries, correction } of profile.installations.flatMap(({ runs }) => runs)) {
    for (const entry of entries) {
      if (entry.kind !== "move") continue;
      const { name, x, y, attempt, time } = entry;
      yield { name: name || null, x, y, account: profile.accountOf(attempt), time: time + correction };
    }
  }
}

/** Each region once, the latest first. */
export function placesOf(profile: Profile): PlaceSummary[] {
  const places = new Map<string, PlaceSummary>();
  const atPlace = new Map<string, PlaceSummary>();
  const named = new Map<string, PlaceSummary>();
  // A login is logged before the region's name is known, and an old log has no place, so full records come first.
  const isFull = ({ name, x }: Arrival): number => Number(name !== null && x !== null);
  for (const { name, x, y, account, time } of [...arrivalsOf(profile)].sort((a, b) => isFull(b) - isFull(a))) {
    const grid = account?.grid ?? null;
    const [key, where, what] = [`${grid} ${x} ${y} ${name}`, `${grid} ${x} ${y}`, `${grid} ${name}`];
    const known = places.get(key) ?? (name === null ? atPlace.get(where) : x === null ? named.get(what) : undefined);
    const place = known ?? { name, grid, x, y, accounts: [], firstSeen: null, lastSeen: null };
    if (!known) places.set(key, place);
    atPlace.set(where, place);
    named.set(what, place);
    if (account && !place.accounts.includes(account.folder)) place.accounts.push(account.folder);
    if (time === null) continue;
    const at = formatTime(time);
    if (place.firstSeen === null || at < place.firstSeen) place.firstSeen = at;
    if (place.lastSeen === null || at > place.lastSeen) place.lastSeen = at;
  }
  const latest = ({ lastSeen }: PlaceSummary): number => (lastSeen ? Date.parse(lastSeen) : 0);
  return [...places.values()].sort((a, b) => latest(b) - latest(a));
}

export type RegionNames = (x: number, y: number, grid?: string) => string | null;

/** An object cache does not say which grid it is of, and a region can be renamed, so one place may have several names. */
export function regionNamesOf(profile: Profile): RegionNames {
  const byPlace = new Map<string, PlaceSummary[]>();
  for (const place of placesOf(profile)) {
    const key = `${place.x} ${place.y}`;
    if (place.name !== null) byPlace.set(key, [...(byPlace.get(key) ?? []), place]);
  }
  return (x, y, grid) => {
    const here = (byPlace.get(`${x} ${y}`) ?? []).filter((place) => grid === undefined || place.grid === grid);
    return [...new Set(here.map(({ name }) => name))].join(" or ") || null;
  };
}
