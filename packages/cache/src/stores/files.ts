// The stores in which each entry is a file of its own: a viewer's asset cache, and a plain folder.
import { basename } from "node:path";
import { type ByteSource, findUuid, formatTime } from "@gridlens/core";
import { type InputFile, withInputFile } from "@gridlens/files";
import type { EntryRecord, Finding } from "@gridlens/stores";
import { describeContent } from "../content.ts";
import { Entry } from "../entry.ts";
import type { Store, StoreReadOptions } from "../store.ts";
import { typeInName } from "./declared-types.ts";

type Description = Pick<Store, "kind" | "path" | "root" | "layout" | "timeMeans">;

const HEAD_BYTES = 2048;

/** Reads the head once for all who look at it, and takes small buffers from Node's pool, which spares the collector. */
function withHead(file: InputFile): ByteSource {
  const read = (offset: number, length: number): Uint8Array =>
    file.readInto(Buffer.allocUnsafe(Math.max(0, Math.min(length, file.size - offset))), offset);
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
  readonly #files: string[];

  constructor(description: Description, files: string[]) {
    ({
      kind: this.kind,
      path: this.path,
      root: this.root,
      layout: this.layout,
      timeMeans: this.timeMeans,
    } = description);
    this.count = files.length;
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

  #read(slot: number, path: string): Entry {
    const name = basename(path);
    const type = typeInName(name);
    return withInputFile(path, (file) => {
      const record: EntryRecord = {
        store: this.kind,
        slot,
        uuid: findUuid(name),
        type,
        state: "unknown",
        bytes: file.size,
        time: formatTime(file.modified),
        texture: null,
        warnings: [],
        path,
      };
      return describeContent(new Entry(record, path, [{ path, offset: 0, length: file.size }]), withHead(file));
    });
  }
}

export function folderStore(path: string, files: string[]): Store {
  const timeMeans = "when the file was last modified, which copying may have changed";
  return new FileStore({ kind: "folder", path, root: null, layout: "loose files", timeMeans }, files);
}

const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const LAST_USE = "the last use, to the hour: a viewer touches the file when it reads it";

/** How each viewer names the files of its disk cache. */
export const NAMING_SCHEMES: { pattern: RegExp; layout: string; timeMeans: string }[] = [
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

export function assetCacheStore(
  path: string,
  root: string,
  scheme: (typeof NAMING_SCHEMES)[number],
  files: string[],
): Store {
  return new FileStore({ kind: "asset-cache", path, root, layout: scheme.layout, timeMeans: scheme.timeMeans }, files);
}
