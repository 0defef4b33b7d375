// The stores in which each entry is a file of its own: a viewer's asset cache, and a plain folder.
import { type ByteSource, findUuid, formatTime, type Volume, type VolumeFile } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import { describeContent } from "../content.ts";
import { StoredEntry } from "../entry.ts";
import type { Finding } from "../finding.ts";
import { withFile } from "../read-file.ts";
import type { Entry, Store, StoreReadOptions } from "../store.ts";
import { typeInName } from "./declared-types.ts";
import { HEX_FOLDER } from "./texture-cache/bodies.ts";

type Description = Pick<Store, "kind" | "path" | "root" | "layout" | "timeMeans" | "ownPaths">;

const HEAD_BYTES = 2048;

const SLAB_BYTES = 1 << 16;
let slab = new Uint8Array();

/** Cuts small buffers from a large one, which spares the collector. */
function allocate(length: number): Uint8Array {
  if (length > SLAB_BYTES / 4) return new Uint8Array(length);
  if (length > slab.length) slab = new Uint8Array(SLAB_BYTES);
  const buffer = slab.subarray(0, length);
  slab = slab.subarray(length);
  return buffer;
}

/** Reads the head once for all who look at it. */
function withHead(file: VolumeFile): ByteSource {
  const read = (offset: number, length: number): Uint8Array =>
    file.readInto?.(allocate(Math.max(0, Math.min(length, file.size - offset))), offset) ?? file.read(offset, length);
  const head = read(0, HEAD_BYTES);
  return {
    size: file.size,
    read: (offset, length) =>
      offset + length <= HEAD_BYTES ? head.subarray(offset, offset + length) : read(offset, length),
  };
}

class FileStore implements Store {
  readonly kind: Store["kind"];
  readonly path: string;
  readonly root: string | null;
  readonly layout: string;
  readonly timeMeans: string;
  readonly indexFiles: string[] = [];
  readonly findings: Finding[] = [];
  readonly count: number;
  readonly ownPaths: readonly string[];
  readonly #volume: Volume;
  readonly #files: string[];

  constructor(volume: Volume, description: Description, files: string[]) {
    ({
      kind: this.kind,
      path: this.path,
      root: this.root,
      layout: this.layout,
      timeMeans: this.timeMeans,
    } = description);
    this.count = files.length;
    this.ownPaths = description.ownPaths ?? [];
    this.#volume = volume;
    this.#files = files;
  }

  *entries({ onError }: StoreReadOptions): Generator<Entry> {
    for (const [slot, path] of this.#files.entries()) {
      let entry: Entry;
      try {
        entry = this.#read(slot, path);
      } catch (error) {
        onError(path, error);
        continue;
      }
      yield entry;
    }
  }

  async entry(slot: number): Promise<Entry | null> {
    const path = this.#files[slot];
    return path === undefined ? null : this.#read(slot, path);
  }

  changeOf({ path, record: { bytes, time } }: Entry): string | null {
    const now = this.#volume.stat(path);
    // In an asset cache a new time only says that a viewer has read the file.
    const isSame =
      now?.size === bytes && (this.kind === "asset-cache" || time === null || formatTime(now.modified) === time);
    return isSame ? null : "the file was rewritten while it was being read";
  }

  #read(slot: number, path: string): Entry {
    const name = this.#volume.nameOf(path);
    const type = typeInName(name);
    return withFile(this.#volume, path, (file) => {
      const record: EntryRecord = {
        store: this.kind,
        slot,
        uuid: findUuid(name),
        type,
        state: "unknown",
        bytes: file.size,
        time: file.modified === 0 ? null : formatTime(file.modified),
        texture: null,
        warnings: [],
        path,
      };
      const spans = [{ path, offset: 0, length: file.size }];
      return describeContent(new StoredEntry(record, path, spans, this.#volume), withHead(file));
    });
  }
}

export function folderStore(volume: Volume, path: string, files: string[]): Store {
  const timeMeans = "when the file was last modified, which copying may have changed";
  return new FileStore(volume, { kind: "folder", path, root: null, layout: "loose files", timeMeans }, files);
}

const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const LAST_USE = "the last use, to the hour: a viewer touches the file when it reads it";

export interface NamingScheme {
  pattern: RegExp;
  layout: string;
  timeMeans: string;
}

/** How each viewer names the files of its disk cache. */
const NAMING_SCHEMES: NamingScheme[] = [
  {
    pattern: new RegExp(`^sl_cache_${UUID}_\\w+\\.asset$`, "i"),
    layout: "disk cache of the official viewer or Firestorm",
    timeMeans: LAST_USE,
  },
  { pattern: new RegExp(`^${UUID}\\.sl_cache$`, "i"), layout: "disk cache of Alchemy", timeMeans: LAST_USE },
  { pattern: new RegExp(`^${UUID}(?:_.*)?\\.asset$`, "i"), layout: "disk cache of Cool VL", timeMeans: LAST_USE },
  {
    pattern: new RegExp(`^${UUID}\\.dsf$`, "i"),
    layout: "decoded sounds",
    timeMeans: "when the sound was decoded for playing",
  },
];

export function schemeOf(name: string): NamingScheme | undefined {
  return NAMING_SCHEMES.find(({ pattern }) => pattern.test(name));
}

/** The folder of the asset cache that a file lies in, and the viewer's cache root around that. */
export function assetCacheAround(volume: Volume, file: string): { folder: string; root: string } {
  const parent = volume.parentOf(file);
  const folder = HEX_FOLDER.test(volume.nameOf(parent)) ? volume.parentOf(parent) : parent;
  const isInRoot = /^(?:cache|assets)$/i.test(volume.nameOf(folder)) && !/\.dsf$/i.test(file);
  return { folder, root: isInRoot ? volume.parentOf(folder) : folder };
}

export interface AssetCacheFiles {
  folder: string;
  root: string;
  scheme: NamingScheme;
  files: string[];
}

/** So few files, outside a folder that is named for them, were copied there. The folder is not theirs. */
const STRAY_FILES = 16;

export function assetCacheStore(volume: Volume, { folder, root, scheme, files }: AssetCacheFiles): Store {
  const { layout, timeMeans } = scheme;
  const ownPaths = folder === root && files.length <= STRAY_FILES ? files : [folder];
  return new FileStore(volume, { kind: "asset-cache", path: folder, root, layout, timeMeans, ownPaths }, files);
}
