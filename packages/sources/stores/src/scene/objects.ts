import { compareText } from "@gridlens/core";
import type { LinkSet, Role, Vector } from "@gridlens/scene";
import { describeRegion, namedTest, regionTest, type SceneFilter } from "./filter.ts";
import { inTurns } from "./in-turns.ts";
import type { Scene } from "./scene.ts";
import type { FoundObject, RegionRef, SceneIndex } from "./scene-index.ts";
import { weightOf } from "./weights.ts";

/** A link set, as `cache objects` prints it. */
export interface ObjectRecord {
  /** Of its root prim. `null` where an object cache holds children without their root. */
  uuid: string | null;
  name: string | null;
  description: string | null;
  hoverText: string | null;
  creator: string | null;
  creatorName: string | null;
  owner: string | null;
  createdAt: string | null;
  region: RegionRef | null;
  position: Vector | null;
  /** The object asset that holds it, for one that lies in an inventory or in another's contents. */
  asset: string | null;
  prims: number;
  meshes: number;
  /** The items in the contents of its prims. */
  items: number;
  /** The distinct textures that it shows. */
  textures: number;
  /** Those of them whose size is not known, since the source does not hold them. */
  unsizedTextures: number;
  /** The video memory of the others, each counted once. `null` where none of its textures has a known size. */
  gpuBytes: number | null;
  /** The assets that it needs, contents included. These three are `null` unless it stands in a region of an archive. */
  bytes?: number | null;
  /** The part of `bytes` that nothing else needs. */
  ownBytes?: number | null;
  /** The scripts in its prims, and in the objects among its contents. */
  scripts?: number | null;
  path: string;
}

/** A texture that a link set shows. */
export interface ShownTexture {
  uuid: string;
  name: string | null;
  present: boolean | null;
  roles: Role[];
  /** How many of its prims show it. */
  prims: number;
  width: number | null;
  height: number | null;
  gpuBytes: number | null;
}

const TEXTURE_ROLES: Role[] = ["face", "sculpt", "override", "projector", "particle"];

/** Calls `visit` for each texture on each prim, directly or through a material. */
function visitTextures(
  sceneIndex: SceneIndex,
  { prims }: LinkSet,
  visit: (uuid: string, role: Role, prim: number) => void,
) {
  for (const [prim, { references }] of prims.entries()) {
    for (const { asset, role, leftover } of references) {
      if (leftover) continue;
      // The oldest materials lie in the prim itself, which then names their textures directly.
      const isMap = role === "material" && sceneIndex.assets.get(asset)?.type === "texture";
      if (isMap || TEXTURE_ROLES.includes(role)) visit(asset, role, prim);
      else if (role === "material") {
        for (const map of sceneIndex.referrers.get(asset)?.references ?? []) visit(map.asset, role, prim);
      }
    }
  }
}

export function objectRecord(scene: Scene, sceneIndex: SceneIndex, found: FoundObject): ObjectRecord {
  const { linkSet, region, asset, path } = found;
  const { root, prims } = linkSet;
  const textures = new Set<string>();
  visitTextures(sceneIndex, linkSet, (uuid) => textures.add(uuid));
  const sizes = [...textures].flatMap((uuid) => sceneIndex.assets.get(uuid)?.texture?.gpuBytes ?? []);
  const meshes = new Set<string>();
  for (const { references } of prims) {
    for (const each of references) if (each.role === "mesh" && !each.leftover) meshes.add(each.asset);
  }
  const creator = root?.creator ?? null;
  return {
    uuid: root?.uuid ?? null,
    name: root?.name ?? null,
    description: root?.description ?? null,
    hoverText: prims.find(({ hoverText }) => hoverText)?.hoverText ?? null,
    creator,
    creatorName: root?.creatorName ?? scene.personName(sceneIndex, creator),
    owner: prims.find(({ owner }) => owner)?.owner ?? null,
    createdAt: root?.createdAt ?? null,
    region,
    position: root?.position ?? null,
    asset,
    prims: prims.length,
    meshes: meshes.size,
    items: prims.reduce((sum, { contents }) => sum + contents.length, 0),
    textures: textures.size,
    unsizedTextures: textures.size - sizes.length,
    gpuBytes: sizes.length === 0 && textures.size > 0 ? null : sizes.reduce((sum, size) => sum + size, 0),
    ...(weightOf(sceneIndex, found) ?? { bytes: null, ownBytes: null, scripts: null }),
    path,
  };
}

/** The textures of a link set, the heaviest first. */
export function texturesOf(scene: Scene, sceneIndex: SceneIndex, linkSet: LinkSet): ShownTexture[] {
  const found = new Map<string, { roles: Set<Role>; prims: Set<number> }>();
  visitTextures(sceneIndex, linkSet, (uuid, role, prim) => {
    const { roles = new Set<Role>(), prims = new Set<number>() } = found.get(uuid) ?? {};
    found.set(uuid, { roles: roles.add(role), prims: prims.add(prim) });
  });
  return Array.from(found, ([uuid, { roles, prims }]): ShownTexture => {
    const size = sceneIndex.assets.get(uuid)?.texture ?? { width: null, height: null, gpuBytes: null };
    const present = scene.isPresent(sceneIndex, uuid);
    return { uuid, name: sceneIndex.nameOf(uuid), present, roles: [...roles], prims: prims.size, ...size };
  }).sort((a, b) => (b.gpuBytes ?? -1) - (a.gpuBytes ?? -1));
}

/** The link sets that may pass a filter. The file of a region that cannot is not opened. */
export function* objectsWithin(scene: Scene, filter: SceneFilter): Generator<[SceneIndex, FoundObject]> {
  const isInRegion = regionTest(filter);
  for (const sceneIndex of scene.sceneIndexes) {
    for (const found of sceneIndex.objects) if (isInRegion(found.region)) yield [sceneIndex, found];
  }
  for (const cached of scene.namedRegions) {
    for (const found of isInRegion(cached.region) ? scene.objectsIn(cached) : []) yield [scene.outside, found];
  }
}

function* objectRecords(scene: Scene, filter: SceneFilter): Generator<ObjectRecord | null> {
  const passes = namedTest(filter);
  for (const [sceneIndex, found] of objectsWithin(scene, filter)) {
    const record = objectRecord(scene, sceneIndex, found);
    yield passes(record) ? record : null;
  }
}

/**
 * Streams the link sets of a scene: those that stand in a region, and those inside object assets.
 *
 * @example
 * for await (const { name, prims } of listObjects(scene, { creator: "Ada" })) console.log(name, prims);
 */
export function listObjects(scene: Scene, filter: SceneFilter = {}): AsyncGenerator<ObjectRecord> {
  return inTurns(objectRecords(scene, filter));
}

/** What link sets can be sorted by. */
export const OBJECT_ORDERS = {
  name: ({ name }: ObjectRecord): string | null => name?.toLowerCase() ?? null,
  creator: ({ creator, creatorName }: ObjectRecord): string | null => creatorName?.toLowerCase() ?? creator,
  created: ({ createdAt }: ObjectRecord): string | null => createdAt,
  region: ({ region }: ObjectRecord): string | null => region && describeRegion(region).toLowerCase(),
  prims: ({ prims }: ObjectRecord): number => prims,
  textures: ({ textures }: ObjectRecord): number => textures,
  memory: ({ gpuBytes }: ObjectRecord): number | null => gpuBytes,
  bytes: ({ ownBytes }: ObjectRecord): number | null => ownBytes ?? null,
  scripts: ({ scripts }: ObjectRecord): number | null => scripts ?? null,
};

/** Compares by a key. What has no value comes last in either direction. */
export function byKey<T>(key: (record: T) => string | number | null, descending: boolean): (a: T, b: T) => number {
  return (first, second) => {
    const [a, b] = [key(first), key(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === "number" && typeof b === "number" ? a - b : compareText(String(a), String(b));
    return descending ? -order : order;
  };
}
