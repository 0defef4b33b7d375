import { type ByteSource, GridlensError, type Volume, type VolumeFile } from "@gridlens/core";
import { type Cache, openCacheOn, type Runtime } from "@gridlens/stores";
import type { ManifestFile } from "@gridlens/stores/extraction";
import { readSpans, storeTypeOf } from "@gridlens/stores/internal";
import { hashContent, withContent } from "../content.ts";
import { type FileHash, type Hashing, hashAndClose } from "../hashes.ts";
import type { Paths } from "./paths.ts";
import type { Relocation } from "./places.ts";
import { type Hashed, judge, type Verdict } from "./verdict.ts";

export interface SourceSetting {
  volume: Volume;
  runtime: Runtime;
  paths: Paths;
  hashing: Hashing;
  relocation: Relocation;
}

/** Reads again, from the source, what a manifest says was read from it. */
export class SourceCheck {
  readonly #setting: SourceSetting;
  readonly #archives = new Map<string, Cache>();
  /** A file that is gone is reported once, and not for each of the entries that lay in it. */
  readonly #gone = new Set<string>();

  constructor(setting: SourceSetting) {
    this.#setting = setting;
  }

  async checkIndexFile(expected: FileHash): Promise<Verdict | null> {
    const missing = this.#missing(expected.path);
    if (missing) return missing;
    const file = this.#open(expected.path);
    const verdict = judge(expected, await hashAndClose(file.path, file, this.#setting.hashing));
    return verdict && { ...verdict, path: file.path };
  }

  /** `undefined` where there is nothing to read: a thumbnail, which FastCache's hash covers, or a file that is gone. */
  async checkFile(line: ManifestFile): Promise<Verdict | null | undefined> {
    const last = line.spans.at(-1)?.path;
    if (last === undefined || line.spans.some(({ path }) => this.#gone.has(path))) return undefined;
    for (const { path } of line.spans) {
      const missing = this.#missing(path);
      if (missing) return missing;
    }
    const found = (storeTypeOf(line.store)?.isPacked && (await this.#fromArchive(last, line))) || this.#fromSpans(line);
    if (judge(line, found) === null) return null;
    const message = `the bytes that ${line.file} was made from are no longer the same`;
    return { status: "changed", message, found: found.sha256, path: this.#now(last) };
  }

  async close(): Promise<void> {
    for (const archive of this.#archives.values()) await archive.close();
  }

  #now(path: string): string {
    return this.#setting.relocation(path) ?? path;
  }

  #missing(path: string): Verdict | null {
    const now = this.#setting.relocation(path);
    if (now !== null && this.#setting.paths.stat(now)?.kind === "file") return null;
    this.#gone.add(path);
    return { status: "missing", message: "this file of the source is not there", path: now ?? path };
  }

  #open(path: string): VolumeFile {
    const found = this.#setting.paths.locate(this.#now(path));
    return found.volume.open(found.path);
  }

  #hash(content: ByteSource): Hashed {
    return { bytes: content.size, sha256: hashContent(content, ["sha256"], this.#setting.hashing).join("") };
  }

  #fromSpans({ spans, source, store, bytes }: ManifestFile): Hashed {
    // Only the place is taken from the manifest. A span could also carry its own bytes.
    const places = spans.map(({ path, offset, length }) => ({ path, offset, length }));
    const found = readSpans({ open: (path) => this.#open(path) }, places, (content) => this.#hash(content));
    const [only] = spans;
    // An asset that is a file of its own has changed too if something was added to its end.
    if (
      !only ||
      spans.length > 1 ||
      only.path !== source ||
      !storeTypeOf(store)?.hasEntryFiles ||
      storeTypeOf(store)?.hasThumbnails
    )
      return found;
    return { ...found, bytes: (this.#setting.paths.stat(this.#now(source))?.size ?? bytes) - only.offset };
  }

  /** The offsets of an OAR or IAR count in the unpacked tar, so the asset is fetched by its number. */
  async #fromArchive(path: string, { slot, spans }: ManifestFile): Promise<Hashed | null> {
    const [{ volume, runtime }, now] = [this.#setting, this.#now(path)];
    // An asset of an unpacked archive is a file of its own.
    if (spans[0]?.offset === 0) return null;
    const archive = this.#archives.get(now) ?? openCacheOn(volume, now, runtime);
    this.#archives.set(now, archive);
    const [store] = archive.stores;
    const entry = store && slot !== null ? await archive.entry(store, slot) : null;
    if (!entry) throw new GridlensError("missing-data", `the archive no longer has an asset ${slot}`, { path: now });
    return withContent(entry, (content) => this.#hash(content));
  }
}
