import { compareText } from "@gridlens/core";
import type { Provenance } from "@gridlens/scene";
import { Turns } from "../turns.ts";
import { logoutOf } from "./inventories.ts";
import type { Scene } from "./scene.ts";
import type { FoundObject, RegionRef, SceneIndex } from "./scene-index.ts";

export interface RegionSummary extends RegionRef {
  source: "archive" | "object-cache";
  /** When the viewer last let go of it. */
  leftAt: string | null;
  /** Whether the viewer deleted its objects and its time, and left only its place in the index. */
  removed: boolean;
  /** In metres, east and north, where an archive states it. */
  size: [number, number] | null;
  /** The lowest and the highest ground, in an archive. */
  heights: [number, number] | null;
  /** `null` where the region's file is not there. */
  objects: number | null;
  prims: number | null;
  parcels: number | null;
  path: string;
}

export interface AccountSummary {
  uuid: string;
  /** From the viewer's name cache. */
  name: string | null;
  grid: string;
  /** A grid's library is saved like an account, though nobody logged in as it. */
  isLibrary: boolean;
  /** The time of the file. `null` for a library. */
  lastLogout: string | null;
  folders: number;
  items: number;
  path: string;
}

export interface CreatorSummary {
  uuid: string | null;
  name: string | null;
  /** The link sets whose root they made. */
  objects: number;
  prims: number;
  /** Those of their prims that stand in a region. The rest lie in inventories and in the contents of other prims. */
  standingPrims?: number;
  items: number;
}

export interface SceneSummary {
  regions: RegionSummary[];
  accounts: AccountSummary[];
  /** The `top` with the most prims and items. */
  creators: CreatorSummary[];
  creatorCount: number;
  objects: number;
  prims: number;
  items: number;
  /** What these figures do not prove, in sentences to show beside them. */
  limits: string[];
}

const LIMITS = {
  objectCache: [
    "A cached region was connected, not necessarily visited: a viewer caches the neighbouring regions too.",
    "A region has a name only where a teleport history or a log gives one. The object cache names no object, creator, account or grid, and seldom an owner. Its time is the last leaving, and a crash writes none.",
  ],
  inventory: [
    "A logout is the time of the inventory's file, which copying may have changed.",
    "A viewer saves only the folders that it had fetched, so an item that is absent proves nothing.",
  ],
  creators: ["The creator of a prim need not have made its textures."],
};

function countPrims(objects: FoundObject[]): number {
  return objects.reduce((sum, { linkSet }) => sum + linkSet.prims.length, 0);
}

export function archivedRegions({ regions, objects, control, path }: SceneIndex): RegionSummary[] {
  return Array.from(regions, ([folder, { region, heights, parcels }]) => {
    const own = objects.filter((found) => found.region === region);
    const counts = { objects: own.length, prims: countPrims(own), parcels: parcels.length };
    const size = control?.sizes.get(folder) ?? null;
    return { ...region, source: "archive", leftAt: null, removed: false, size, heights, ...counts, path };
  });
}

class Creators {
  readonly #scene: Scene;
  readonly #all = new Map<string, Required<CreatorSummary>>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  count(
    sceneIndex: SceneIndex,
    { creator, creatorName }: Provenance,
    what: "objects" | "prims" | "standingPrims" | "items",
  ): void {
    const key = creator ?? creatorName;
    if (key === null) return;
    const known = this.#all.get(key) ?? { uuid: creator, name: null, objects: 0, prims: 0, standingPrims: 0, items: 0 };
    known.name ??= creatorName ?? this.#scene.personName(sceneIndex, creator);
    known[what]++;
    this.#all.set(key, known);
  }

  /** An inventory archive may name a creator without an id. That is the one creator of that name, if there is one. */
  ranked(): CreatorSummary[] {
    const byName = new Map<string | null, Required<CreatorSummary> | null>();
    for (const each of this.#all.values()) if (each.uuid) byName.set(each.name, byName.has(each.name) ? null : each);
    const merged = [...this.#all.values()].filter((each) => {
      const same = each.uuid ? null : byName.get(each.name);
      for (const what of ["objects", "prims", "standingPrims", "items"] as const) if (same) same[what] += each[what];
      return !same;
    });
    const keyOf = ({ name, uuid }: CreatorSummary): string => name ?? uuid ?? "";
    return merged.sort((a, b) => b.prims + b.items - a.prims - a.items || compareText(keyOf(a), keyOf(b)));
  }
}

/**
 * The regions, accounts and creators of a scene. It reads every file of an object cache and every inventory.
 *
 * @example
 * const { regions, accounts, limits } = await summarizeScene(await readScene(cache, { assets: false }));
 */
export async function summarizeScene(scene: Scene, { top = 10 }: { top?: number } = {}): Promise<SceneSummary> {
  const turns = new Turns();
  const creators = new Creators(scene);
  const regions = scene.archives.flatMap(archivedRegions);
  const accounts: AccountSummary[] = [];
  const totals = { objects: 0, prims: 0, items: 0 };
  const count = (sceneIndex: SceneIndex, made: Provenance, what: keyof typeof totals): void => {
    totals[what]++;
    creators.count(sceneIndex, made, what);
  };
  for (const sceneIndex of scene.sceneIndexes) {
    for (const { item } of sceneIndex.items) count(sceneIndex, item, "items");
    for (const { items } of sceneIndex.referrers.values()) for (const item of items) count(sceneIndex, item, "items");
    for (const { linkSet, region } of sceneIndex.objects) {
      if (linkSet.root) count(sceneIndex, linkSet.root, "objects");
      for (const prim of linkSet.prims) {
        count(sceneIndex, prim, "prims");
        if (region) creators.count(sceneIndex, prim, "standingPrims");
        for (const item of prim.contents) count(sceneIndex, item, "items");
      }
    }
  }
  for (const cached of scene.namedRegions) {
    if (turns.isOver()) await turns.next();
    const { region, leftAt, removed, prims: file, index, overrides } = cached;
    const found = scene.objectsIn(cached);
    const counts = file ? { objects: found.length, prims: countPrims(found) } : { objects: null, prims: null };
    totals.objects += counts.objects ?? 0;
    totals.prims += counts.prims ?? 0;
    const rest = {
      size: null,
      heights: null,
      ...counts,
      parcels: null,
      path: (file ?? index ?? overrides)?.path ?? "",
    };
    regions.push({ ...region, source: "object-cache", leftAt, removed, ...rest });
  }
  for (const inventory of scene.inventories) {
    const { uuid, grid, isLibrary } = inventory.owner;
    let [folders, items] = [0, 0];
    for (const filed of scene.read(inventory)) {
      if ("folder" in filed) folders++;
      else count(scene.outside, filed.item, "items");
      if ("item" in filed && ++items % 256 === 0 && turns.isOver()) await turns.next();
    }
    const [name, lastLogout] = [scene.cache.names.get(uuid) ?? null, isLibrary ? null : logoutOf(inventory)];
    accounts.push({ uuid, name, grid, isLibrary, lastLogout, folders, items, path: inventory.file.path });
  }
  const ranked = creators.ranked();
  const limits = [
    ...(scene.regions.length > 0 ? LIMITS.objectCache : []),
    ...(accounts.length > 0 ? LIMITS.inventory : []),
    ...(ranked.some(({ prims }) => prims > 0) ? LIMITS.creators : []),
  ];
  return { regions, accounts, creators: ranked.slice(0, top), creatorCount: ranked.length, ...totals, limits };
}
