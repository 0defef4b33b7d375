// What each object that stands in a region adds to the size of an archive.
import type { Item, LinkSet } from "@gridlens/scene";
import type { FoundObject, SceneIndex } from "./scene-index.ts";

export interface Weight {
  /** The assets that it needs and that the archive holds, with those of its contents. Each counts once. */
  bytes: number;
  /** The part of `bytes` that nothing else in the archive needs, which deleting it would save. */
  ownBytes: number;
  /** The scripts in its prims, and in the objects among its contents. */
  scripts: number;
}

/** Stands for more than one user of an asset, and for a user that is not a standing object. */
const SHARED = Symbol("shared");

const assetsOfItems = (items: Item[]): string[] => items.flatMap(({ asset }) => asset ?? []);

function assetsOf({ prims }: LinkSet): string[] {
  return prims.flatMap(({ references, contents }) => [
    ...references.map(({ asset }) => asset),
    ...assetsOfItems(contents),
  ]);
}

function scriptsOf({ prims }: LinkSet): number {
  return prims.reduce((sum, { contents }) => sum + contents.filter(({ type }) => type === "script").length, 0);
}

function weigh({ objects, assets, referrers, regions, items }: SceneIndex): Map<FoundObject, Weight> {
  const inside = new Map<string, LinkSet[]>();
  for (const { asset, linkSet } of objects)
    if (asset && !inside.get(asset)?.push(linkSet)) inside.set(asset, [linkSet]);
  const needs = new Map<string, string[]>();
  for (const [uuid, linkSets] of inside) needs.set(uuid, [...new Set(linkSets.flatMap(assetsOf))]);
  for (const [uuid, { references, items }] of referrers)
    needs.set(uuid, [...references.map(({ asset }) => asset), ...assetsOfItems(items)]);
  // A set visits what is added to it while it is walked, and objects can be made to hold each other.
  const reach = (start: string[]): Set<string> => {
    const reached = new Set(start);
    for (const uuid of reached) for (const next of needs.get(uuid) ?? []) reached.add(next);
    return reached;
  };

  const ofLand = [...regions.values()].flatMap(({ references, parcels }) =>
    [references, ...parcels.map((each) => each.references)].flat(),
  );
  const elsewhere = reach([...ofLand.map(({ asset }) => asset), ...assetsOfItems(items.map(({ item }) => item))]);
  const users = new Map<string, Weight | typeof SHARED>(Array.from(elsewhere, (uuid) => [uuid, SHARED]));
  const weights = new Map<FoundObject, Weight>();
  for (const found of objects.filter(({ region }) => region !== null)) {
    const weight = { bytes: 0, ownBytes: 0, scripts: scriptsOf(found.linkSet) };
    for (const uuid of reach(assetsOf(found.linkSet))) {
      weight.bytes += assets.get(uuid)?.bytes ?? 0;
      for (const linkSet of inside.get(uuid) ?? []) weight.scripts += scriptsOf(linkSet);
      users.set(uuid, users.has(uuid) ? SHARED : weight);
    }
    weights.set(found, weight);
  }
  for (const [uuid, user] of users) if (user !== SHARED) user.ownBytes += assets.get(uuid)?.bytes ?? 0;
  return weights;
}

const known = new WeakMap<SceneIndex, Map<FoundObject, Weight>>();

/** `null` unless the object stands in a region of an archive. A viewer's cache has no contents, and only some assets. */
export function weightOf(sceneIndex: SceneIndex, found: FoundObject): Weight | null {
  if (!sceneIndex.isArchive || found.region === null) return null;
  if (!known.has(sceneIndex)) known.set(sceneIndex, weigh(sceneIndex));
  return known.get(sceneIndex)?.get(found) ?? null;
}
