import { describeError, GridlensError } from "@gridlens/core";
import { parseQuery } from "@gridlens/query/internal";
import type { Cache } from "@gridlens/stores";
import * as scenes from "@gridlens/stores/scene";
import type { GroupList, ObjectAddress, ObjectDetail, ObjectList, UseList } from "./scene-types.ts";
import type { Source } from "./source.ts";

const KEPT_PROBLEMS = 20;
/** The heaviest so many textures of an object get a picture. */
const PICTURED = 300;
/** A region's file is read to link a use to its object, which is worth it only for the first few. */
const LINKED_GROUPS = 4;

type OnProgress = (done: number, total: number | null) => void;

const browsers = new WeakMap<Cache, Promise<SceneBrowser>>();

/** The objects and uses of one source. It keeps the link sets of the group that was last looked at. */
export class SceneBrowser {
  readonly #scene: scenes.Scene;
  readonly #groups: scenes.ObjectGroup[];
  readonly #problems: string[];
  #last: { group: number; objects: scenes.GroupedObject[] } | undefined;

  /** Reads a cache the first time that it is asked for. What `onProgress` throws stops that, and another caller starts anew. */
  static async of(cache: Cache, onProgress?: OnProgress): Promise<SceneBrowser> {
    const earlier = browsers.get(cache);
    if (earlier) return earlier.catch(() => SceneBrowser.of(cache, onProgress));
    const reading = SceneBrowser.#read(cache, onProgress).catch((error) => {
      browsers.delete(cache);
      throw error;
    });
    browsers.set(cache, reading);
    return reading;
  }

  static async #read(cache: Cache, onProgress: OnProgress | undefined): Promise<SceneBrowser> {
    const problems: string[] = [];
    const onError = (path: string, error: unknown): void => {
      if (problems.length < KEPT_PROBLEMS) problems.push(`${path}: ${describeError(error).message}`);
    };
    return new SceneBrowser(await scenes.readScene(cache, { onError, onProgress }), problems);
  }

  constructor(scene: scenes.Scene, problems: string[]) {
    this.#scene = scene;
    this.#groups = scenes.objectGroups(scene);
    this.#problems = problems;
  }

  groups(): GroupList {
    const groups = this.#groups.map(({ objects: _, ...group }) => {
      return { ...group, title: group.region ? scenes.describeRegion(group.region) : "In inventory or contents" };
    });
    return { groups, problems: this.#problems };
  }

  /** `sort` is a key of `OBJECT_ORDERS`, after a minus for the largest first. `search` is part of a name or creator. */
  list(group: number, sort: string, search: string, limit: number): ObjectList {
    const key = Object.entries(scenes.OBJECT_ORDERS).find(([name]) => name === sort.replace(/^-/, ""))?.[1];
    if (!key) throw new GridlensError("invalid-argument", `objects cannot be sorted by "${sort}"`);
    const part = search.trim().toLowerCase();
    const passing = this.#objectsOf(group)
      .map(({ record }, object) => ({ ...record, object }))
      .filter(({ name, creatorName, hoverText, creator, uuid }) =>
        [name ?? "", creatorName, hoverText, creator, uuid].some((text) => text?.toLowerCase().includes(part)),
      )
      .sort(scenes.byKey<scenes.ObjectRecord>(key, sort.startsWith("-")));
    const spots = passing.flatMap(({ object, name, position, prims }) =>
      position ? { object, name, east: position[0], north: position[1], prims } : [],
    );
    return { total: passing.length, objects: passing.slice(0, limit), spots, problems: this.#problems };
  }

  /** An object with its textures, and the tile of each that `source` holds. */
  async detail({ group, object }: ObjectAddress, source: Source): Promise<ObjectDetail> {
    const found = this.#objectsOf(group)[object];
    if (!found) throw new GridlensError("not-found", "there is no such object here");
    const shown = found.textures();
    const held = shown.flatMap((each) => (each.present ? each.uuid : [])).slice(0, PICTURED);
    await source.open().read;
    const listing = held.length > 0 ? await source.list(parseQuery({ uuid: held.join(",") }), 0, 4 * PICTURED) : null;
    const live = new Map(listing?.entries.filter(({ state }) => state !== "deleted").map((tile) => [tile.uuid, tile]));
    return { record: found.record, textures: shown.map((each) => ({ ...each, tile: live.get(each.uuid) ?? null })) };
  }

  async uses(asset: string, limit: number, signal: AbortSignal): Promise<UseList> {
    const shown: scenes.UseRecord[] = [];
    let total = 0;
    for await (const use of scenes.listUses(this.#scene, { assets: [asset] })) {
      if (signal.aborted) break;
      if (total++ < limit) shown.push(use);
    }
    const linked = new Set<number>();
    const uses = shown.map((use) => {
      return { text: scenes.describeUse(use), leftover: use.leftover, address: this.#addressOf(use, linked) };
    });
    return { canTell: true, name: shown.at(-1)?.name ?? null, total, uses, problems: this.#problems };
  }

  #addressOf({ object: root, region, path }: scenes.UseRecord, linked: Set<number>): ObjectAddress | null {
    const group = this.#groups.findIndex((each) => each.region === region && (region || path.startsWith(each.path)));
    if (!root?.uuid || group < 0 || (!linked.has(group) && linked.size >= LINKED_GROUPS)) return null;
    linked.add(group);
    const object = this.#objectsOf(group).findIndex(({ record }) => record.uuid === root.uuid && record.path === path);
    return object < 0 ? null : { group, object };
  }

  #objectsOf(group: number): scenes.GroupedObject[] {
    const found = this.#groups[group];
    if (!found) throw new GridlensError("not-found", "there is no such region here");
    if (this.#last?.group !== group) this.#last = { group, objects: found.objects() };
    return this.#last.objects;
  }
}
