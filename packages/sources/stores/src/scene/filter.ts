import { GridlensError } from "@gridlens/core";
import type { RegionRef } from "./scene-index.ts";

/** Each text is matched in any letter case. */
export interface SceneFilter {
  /** Text that the name holds. */
  name?: string;
  /** The start of the creator's UUID, or text that the creator's name holds. */
  creator?: string;
  /** Text that a region's name holds, or its place on the grid as `1000,1000`. */
  region?: string;
}

export interface Named {
  name: string | null;
  creator: string | null;
  creatorName: string | null;
}

const fold = (text: string): string => text.normalize("NFC").toLowerCase();

function holds(text: string | null, part: string): boolean {
  return text !== null && fold(text).includes(part);
}

/** A region as people call it: by its name, or by its place on the grid. */
export function describeRegion({ name, x, y }: RegionRef): string {
  return name ?? (x === null ? "a region without a name" : `${x}, ${y}`);
}

export function regionTest({ region: wanted }: SceneFilter): (region: RegionRef | null) => boolean {
  if (wanted === undefined) return () => true;
  const [, x, y] = /^\s*(\d+)[\s,_x]+(\d+)\s*$/.exec(wanted) ?? [];
  const part = fold(wanted);
  return (region) =>
    region !== null && (holds(region.name, part) || (region.x === Number(x) && region.y === Number(y)));
}

export function namedTest(filter: SceneFilter): (named: Named) => boolean {
  const [name, who] = [filter.name, filter.creator?.trim()].map((text) => (text === undefined ? text : fold(text)));
  // A few letters of a name, such as "ad", would also be the start of some UUIDs.
  const idStart = who?.replace(/[{}-]/g, "").match(/^[0-9a-f]{4,32}$/)?.[0];
  const isCreator = ({ creator, creatorName }: Named, part: string): boolean =>
    holds(creatorName, part) || (idStart !== undefined && creator?.replaceAll("-", "").startsWith(idStart) === true);
  return (named) => (name === undefined || holds(named.name, name)) && (who === undefined || isCreator(named, who));
}

/** Throws unless a filter's field is an array, and spelled in the plural. Ignoring it would let everything pass. */
export function requireList(filter: object, plural: string): void {
  const { [plural]: list, [plural.slice(0, -1)]: single } = filter as Record<string, unknown>;
  if (single !== undefined || (list !== undefined && !Array.isArray(list)))
    throw new GridlensError("invalid-argument", `give the filter's ${plural} as an array: { ${plural}: […] }`);
}
