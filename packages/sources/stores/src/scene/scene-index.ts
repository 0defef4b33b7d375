// The objects and items found while reading a source, the assets that it holds, and what refers to which.
import { type AssetType, checkLimit, GridlensError, withPath } from "@gridlens/core";
import { gpuBytes } from "@gridlens/j2c";
import {
  foldersInPath,
  type Item,
  type LinkSet,
  type Parcel,
  parseArchiveItem,
  parseObjects,
  parseParcel,
  parseRegionSettings,
  type Reference,
  referencesOfAsset,
  terrainHeights,
} from "@gridlens/scene";
import type { Entry } from "../store.ts";
import { type Control, parseControl } from "../stores/archive/control.ts";
import type { Place } from "../stores/archive/members.ts";

/** `name` is known in an archive, and `x` and `y`, the place on the grid, in an object cache. */
export interface RegionRef {
  name: string | null;
  x: number | null;
  y: number | null;
}

export interface HeldAsset {
  type: AssetType;
  /** `false` for an entry that was deleted, or has no data. */
  present: boolean;
  bytes: number;
  /** Of a mesh in an archive. */
  faces: number | null;
  /** Of a texture whose header is there. */
  texture: { width: number; height: number; gpuBytes: number } | null;
}

/** A link set, with where it was found. */
export interface FoundObject {
  linkSet: LinkSet;
  region: RegionRef | null;
  /** The object asset that holds it, if it stands in no region. */
  asset: string | null;
  path: string;
}

export interface ArchivedRegion {
  region: RegionRef;
  references: Reference[];
  parcels: Parcel[];
  heights: [lowest: number, highest: number] | null;
}

/** An asset that refers to others. */
export interface Referrer {
  references: Reference[];
  items: Item[];
  path: string;
}

/** Damage to a part of a source, which was read past. */
export interface Fault {
  path: string;
  error: unknown;
  /** Whether the entry's own findings say it already. */
  isOfEntry: boolean;
}

const REFERRERS: AssetType[] = ["bodypart", "clothing", "gesture", "notecard", "material", "settings"];

/** The owner's name for a thing goes before that of a copy inside a prim, and both before what it calls itself. */
const RANK = { inventory: 3, contents: 2, other: 1 };

/** One archive, which has to hold all that it needs, or else everything outside archives. */
export class SceneIndex {
  readonly path: string;
  readonly isArchive: boolean;
  readonly assets: Map<string, HeldAsset> = new Map();
  readonly referrers: Map<string, Referrer> = new Map();
  /** The names that the source gives to people, by their id. */
  readonly people: Map<string, string> = new Map();
  readonly objects: FoundObject[] = [];
  readonly items: { item: Item; folder: string; path: string }[] = [];
  /** By the region's folder. */
  readonly regions: Map<string, ArchivedRegion> = new Map();
  readonly faults: Fault[] = [];
  control: Control | null = null;
  readonly #names = new Map<string, { name: string; rank: number }>();
  #size = 0;

  constructor(path: string, isArchive: boolean) {
    this.path = path;
    this.isArchive = isArchive;
  }

  /** One asset may have many names. This is the first of the best kind. */
  nameOf(asset: string): string | null {
    return this.#names.get(asset)?.name ?? null;
  }

  addAsset(entry: Entry, path: string, faces: number | null = null): void {
    const { uuid, type, state, bytes, texture, asset, name } = entry.record;
    const present = state !== "deleted" && bytes > 0 && entry.spans.length > 0;
    const known = uuid === null ? undefined : this.assets.get(uuid);
    if (uuid !== null && !known?.present) {
      const { width = 0, height = 0, components = 0 } = texture ?? {};
      const size = width > 0 ? { width, height, gpuBytes: gpuBytes(width, height, components) } : known?.texture;
      this.assets.set(uuid, { type, present, bytes: present ? bytes : 0, faces, texture: size ?? null });
      this.#name(uuid, name, RANK.other);
    }
    if (known?.present || !present) return;
    this.#attempt(path, () => {
      if (type === "object" && (asset || entry.record.state === "damaged" || this.isArchive)) {
        const onFault = (error: unknown): void => this.#note(path, error, asset?.kind !== "object");
        this.#addObjects(
          entry.open((source) => parseObjects(source, { onFault })),
          { region: null, asset: uuid, path },
        );
      } else if (entry.fault && this.isArchive && state === "damaged" && REFERRERS.includes(type)) {
        const message = `what this ${type} refers to is not known: ${entry.fault.message}`;
        this.#note(path, new GridlensError(entry.fault.code, message), true);
      } else if (asset && uuid !== null) {
        const { references, items } = referencesOfAsset(asset, () => entry.read());
        if (references.length + items.length === 0) return;
        this.#grow(references.length + items.length);
        this.referrers.set(uuid, { references, items, path });
        for (const item of items) this.#learn(item);
        for (const { asset, name } of references) this.#name(asset, name, RANK.other);
      }
    });
  }

  addPart({ part, region: folder, rest }: Place, bytes: Uint8Array, path: string): void {
    const onFault = (error: unknown): void => this.#note(path, error);
    this.#attempt(path, () => {
      if (part === "control") this.control ??= parseControl(bytes, onFault);
      else if (part === "inventory") this.#addItem(parseArchiveItem(bytes), foldersInPath(rest).join("/"), path);
      else {
        const found = this.#regionIn(folder);
        const { region } = found;
        if (part === "settings" || part === "terrains") region.name = rest.replace(/\.\w+$/, "");
        if (part === "settings") found.references = parseRegionSettings(bytes);
        else if (part === "landdata") found.parcels.push(parseParcel(bytes));
        else if (part === "terrains") found.heights = /\.r32$/i.test(rest) ? terrainHeights(bytes) : null;
        else this.#addObjects(parseObjects(bytes, { placed: true, onFault }), { region, asset: null, path });
      }
    });
  }

  /** Marks what lies on faces that a prim's mesh does not have. Call it once every asset and object has been added. */
  markMissingFaces(): void {
    for (const { references } of this.objects.flatMap(({ linkSet }) => linkSet.prims)) {
      const mesh = references.find(({ role, leftover }) => role === "mesh" && !leftover);
      const count = mesh && this.assets.get(mesh.asset)?.faces;
      for (const reference of count ? references : [])
        if (count && (reference.faces?.[0] ?? 0) >= count) reference.leftover = true;
    }
  }

  #addItem(item: Item, folder: string, path: string): void {
    this.#grow(1);
    this.items.push({ item, folder, path });
    this.#name(item.asset, item.name, RANK.inventory);
    this.#learn(item);
  }

  #addObjects(linkSets: LinkSet[], found: Omit<FoundObject, "linkSet">): void {
    for (const linkSet of linkSets) {
      this.#grow(linkSet.prims.reduce((sum, prim) => sum + 1 + prim.references.length + prim.contents.length, 0));
      this.objects.push({ linkSet, ...found });
      for (const { creator, creatorName, contents, references } of linkSet.prims) {
        if (creator && creatorName) this.people.set(creator, creatorName);
        for (const item of contents) this.#learn(item);
        for (const { asset, name } of references) this.#name(asset, name, RANK.other);
      }
    }
  }

  #learn({ asset, name, creator, creatorName }: Item): void {
    if (creator && creatorName) this.people.set(creator, creatorName);
    this.#name(asset, name, RANK.contents);
  }

  #name(asset: string | null, name: string | undefined, rank: number): void {
    if (asset && name && rank > (this.#names.get(asset)?.rank ?? 0)) this.#names.set(asset, { name, rank });
  }

  /** Until its settings turn up, a region is called as its folder is: `<column>_<row>_<name>`. */
  #regionIn(folder: string): ArchivedRegion {
    const known = this.regions.get(folder);
    if (known) return known;
    const region = { name: folder.replace(/^\d+_\d+_/, "") || null, x: null, y: null };
    const found = { region, references: [], parcels: [], heights: null };
    this.regions.set(folder, found);
    return found;
  }

  #grow(parts: number): void {
    checkLimit("sceneParts", this.#size + parts, "prims, items and references with this part");
    this.#size += parts;
  }

  #note(path: string, error: unknown, isOfEntry = false): void {
    // One message for each file is enough, however many of its prims are damaged.
    if (this.faults.at(-1)?.path !== path) this.faults.push({ path, error: withPath(error, path), isOfEntry });
  }

  #attempt(path: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
      this.#note(path, error);
    }
  }
}
