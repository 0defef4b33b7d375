import {
  type ByteSource,
  formatCount,
  GridlensError,
  type PassedOver,
  type Volume,
  type VolumeFile,
} from "@gridlens/core";
import { type Cache, openCacheOn, type Runtime, type Span } from "@gridlens/stores";
import type { ManifestFile, ManifestHeader } from "@gridlens/stores/extraction";
import { hashAndClose, readSpans, sourceFilesOf, storeTypeOf } from "@gridlens/stores/internal";
import { hashContent, withContent } from "../content.ts";
import { type FileHash, type Hashing, sha256Of } from "../hashes.ts";
import type { Paths } from "./paths.ts";
import type { CurrentSource } from "./places.ts";
import { type Hashed, judge, type Verdict } from "./verdict.ts";

export interface SourceSetting {
  volume: Volume;
  runtime: Runtime;
  paths: Paths;
  hashing: Hashing;
  header: ManifestHeader;
  current: CurrentSource;
}

/** Reads again, from the source, what a manifest says was read from it. */
export class SourceCheck {
  readonly #setting: SourceSetting;
  readonly #archives = new Map<string, Cache>();
  /** A file that is gone is reported once, and not for each of the entries that lay in it. */
  readonly #gone = new Set<string>();

  /** The paths in the manifest of the files that hold many entries, or none. */
  readonly #shared: Set<string>;
  /** Today's paths of the files that the manifest covers from their first byte to their last. */
  readonly #covered = new Set<string>();
  /** How many of those are an entry's own file. */
  #entryFiles = 0;

  constructor(setting: SourceSetting) {
    this.#setting = setting;
    this.#shared = new Set(setting.header.indexFiles.map(({ path }) => path));
  }

  async checkWholeFile(expected: FileHash): Promise<Verdict | null> {
    this.#covered.add(this.#now(expected.path));
    const missing = this.#missing(expected.path);
    if (missing) return missing;
    const file = this.#open(expected.path);
    const verdict = judge(expected, await hashAndClose(file.path, file, sha256Of(this.#setting.hashing)));
    return verdict && { ...verdict, path: file.path };
  }

  /** `undefined` where there is nothing to read: a thumbnail, which FastCache's hash covers, or a file that is gone. */
  async checkFile(line: ManifestFile): Promise<Verdict | null | undefined> {
    const last = line.spans.at(-1)?.path;
    const ownFile = this.#noteOwnFile(line);
    if (last === undefined || line.spans.some(({ path }) => this.#gone.has(path))) return undefined;
    for (const { path } of line.spans) {
      const missing = this.#missing(path);
      if (missing) return missing;
    }
    const found = (storeTypeOf(line.store)?.isPacked && (await this.#fromArchive(last, line))) || this.#fromSpans(line);
    if (judge(line, found) === null) return ownFile ? this.#checkOwnFile(ownFile, line) : null;
    const message = `the bytes that ${line.file} was made from are no longer the same`;
    return { status: "changed", message, found: found.sha256, path: this.#now(last) };
  }

  /** Compares the files that the source has today with those that the manifest covers. Call it after the last line. */
  account(): { extras: Verdict[]; unexamined: PassedOver[] } {
    const { header, current } = this.#setting;
    const { cache, isWithin } = current;
    const isLeft = (path: string): boolean => !this.#covered.has(path) && isWithin(path);
    const sourceFiles = (cache ? sourceFilesOf(cache) : []).map(({ path }) => path).filter(isLeft);
    const entryFiles = (cache?.stores ?? []).flatMap((store) => [...(store.entryFiles?.() ?? [])]).filter(isLeft);
    // The manifest says only how many files were not extracted. If there were none, each of these is new.
    const notExtracted = header.entryFiles === undefined ? null : header.entryFiles - this.#entryFiles;
    const added = new Set([...(header.otherFiles ? sourceFiles : []), ...(notExtracted === 0 ? entryFiles : [])]);
    const extras = Array.from(
      added,
      (path): Verdict => ({ status: "extra", message: "the source did not have it", path }),
    );
    if (cache && notExtracted && notExtracted !== entryFiles.length) {
      const message = `it had ${formatCount(notExtracted)} files of assets that were not extracted, and has ${formatCount(entryFiles.length)}`;
      extras.push({ status: "changed", message, path: cache.paths.join(", ") });
    }
    const left = new Set([...sourceFiles, ...entryFiles]);
    const rawImages = header.stores.filter(({ store }) => storeTypeOf(store)?.isRaw).map(({ path }) => this.#now(path));
    const unhashed = [...left, ...rawImages].filter((path) => !added.has(path));
    const others = (cache?.passedOver() ?? []).filter(
      // The parts of an archive are covered by its own hash.
      ({ path, reason }) => reason !== "archive-part" && isLeft(path) && !left.has(path),
    );
    return {
      extras,
      unexamined: [...unhashed.map((path): PassedOver => ({ path, reason: "not-in-manifest" })), ...others],
    };
  }

  async close(): Promise<void> {
    await this.#setting.current.cache?.close();
    for (const archive of this.#archives.values()) await archive.close();
  }

  /** The last span of a line, if its file holds only this entry and the manifest covers all of that file. */
  #noteOwnFile({ spans, store, wholeFile, warnings }: ManifestFile): Span | null {
    const last = spans.at(-1);
    if (!last || !storeTypeOf(store)?.hasEntryFiles || this.#shared.has(last.path)) return null;
    // 0.2.0 did not hash a mesh's preamble, or the end of a body that is longer than its index says.
    const wasLonger = Array.isArray(warnings) && warnings.some((warning) => /^its body has /.test(warning));
    if (!this.#setting.header.otherFiles && wasLonger) return null;
    const now = this.#now(last.path);
    if ((wholeFile || last.offset === 0) && !this.#covered.has(now)) {
      this.#covered.add(now);
      this.#entryFiles++;
    }
    return last;
  }

  /** A file that is an asset's own has also changed if something was added to its end. */
  async #checkOwnFile({ path, offset, length }: Span, { wholeFile }: ManifestFile): Promise<Verdict | null> {
    if (wholeFile) return this.checkWholeFile({ ...wholeFile, path });
    const size = this.#setting.paths.stat(this.#now(path))?.size ?? 0;
    const message = `it has ${size} bytes, and had ${offset + length}`;
    return size === offset + length ? null : { status: "changed", message, path: this.#now(path) };
  }

  #now(path: string): string {
    return this.#setting.current.pathOf(path) ?? path;
  }

  #missing(path: string): Verdict | null {
    const now = this.#setting.current.pathOf(path);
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

  #fromSpans({ spans }: ManifestFile): Hashed {
    // Only the place is taken from the manifest. A span could also carry its own bytes.
    const places = spans.map(({ path, offset, length }) => ({ path, offset, length }));
    return readSpans({ open: (path) => this.#open(path) }, places, (content) => this.#hash(content));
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
