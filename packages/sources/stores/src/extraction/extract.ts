import { type ByteSource, GridlensError, UniqueNames, VERSION } from "@gridlens/core";
import { checkedFilter, refuseFilterAsOptions } from "@gridlens/query/internal";
import { type Cache, type ReadOptions, rethrow } from "../cache.ts";
import { callersOwn, passOnCallerFailure } from "../caller-failure.ts";
import { checksumsOf, markDamage, readToEnd, wrongChecksumError } from "../checksums.ts";
import { compileEntryFilter } from "../query/filter.ts";
import { hasChanged } from "../source-change.ts";
import { hashAndClose, hashSourceFiles, wrappingFileOf } from "../source-files.ts";
import type { Entry, RecoverOptions } from "../store.ts";
import { Turns } from "../turns.ts";
import { MANIFEST_FORMAT, MANIFEST_VERSION, type ManifestFile, type ManifestHeader } from "./manifest.ts";
import { type PlannedFile, planFiles } from "./plan.ts";
import type { ExtractionSink, Hasher } from "./sink.ts";

export interface ExtractionOptions extends Omit<ReadOptions, "thorough">, Pick<RecoverOptions, "onUnjoined"> {
  /** Also recovers what no entry points to. */
  carve?: boolean;
  /** These entries of the cache, in place of all that pass the filter. */
  entries?: Iterable<Entry> | AsyncIterable<Entry>;
}

export interface ExtractedFile extends ManifestFile {
  /** `false` where an earlier run had already written it. */
  written: boolean;
}

const CHUNK_BYTES = 4 << 20;

function* piecesOf(source: ByteSource): Generator<Uint8Array> {
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) yield source.read(offset, CHUNK_BYTES);
}

function copy({ open }: PlannedFile, hash: Hasher, write: ((piece: Uint8Array) => void) | null) {
  let bytes = 0;
  open((source) => {
    for (const piece of piecesOf(source)) {
      hash.update(piece);
      write?.(piece);
      bytes += piece.length;
    }
  });
  return { bytes, sha256: hash.digest() };
}

async function headerOf(cache: Cache, sink: ExtractionSink, options: ExtractionOptions): Promise<ManifestHeader> {
  const { filter = {}, carve = false, onError = rethrow } = options;
  const hashed = await hashSourceFiles(cache, () => sink.sha256(), onError);
  const indexFiles = hashed.flatMap(({ owner, path, bytes, sha256 }) => (owner ? { path, bytes, sha256 } : []));
  const otherFiles = hashed.flatMap(({ owner, store, path, bytes, sha256 }) =>
    owner ? [] : { store, path, bytes, sha256 },
  );
  let entryFiles = 0;
  for (const store of cache.stores) for (const _ of store.entryFiles?.() ?? []) entryFiles++;
  const stores = cache.stores.map(({ kind, path, layout, timeMeans }) => ({ store: kind, path, layout, timeMeans }));
  const tool = { name: "gridlens", version: VERSION } as const;
  return {
    format: MANIFEST_FORMAT,
    version: MANIFEST_VERSION,
    tool,
    paths: [...cache.paths],
    stores,
    indexFiles,
    otherFiles,
    entryFiles,
    filter: checkedFilter(filter),
    carve,
  };
}

async function* entriesToExtract(cache: Cache, options: ExtractionOptions): AsyncGenerator<Entry> {
  const { filter = {}, onError = rethrow, onProgress } = options;
  yield* options.entries ?? cache.entries({ filter, thorough: true, onError, onProgress });
  const passes = compileEntryFilter(filter, onError);
  const turns = new Turns();
  const callbacks = { onProgress: callersOwn(onProgress), onUnjoined: callersOwn(options.onUnjoined) };
  for (const store of options.carve ? cache.stores : []) {
    for (const recovered of [cache.carve(store), store.recover?.({ ...callbacks, onError }) ?? []]) {
      try {
        for await (const entry of recovered) {
          if (passes(entry)) yield entry;
          if (turns.isOver()) await turns.next();
        }
      } catch (error) {
        passOnCallerFailure(error);
        onError(store.path, error);
      }
    }
  }
}

function reportMissingData(cache: Cache, { onError = rethrow }: ExtractionOptions): void {
  const alone = cache.findings.filter(({ code }) => code === "index-only");
  for (const { path } of alone) {
    const message = "its data file is missing, so there is nothing to extract; put the two files in one folder";
    (alone.length === cache.stores.length ? rethrow : onError)(path, new GridlensError("missing-data", message));
  }
}

/** Marks an entry whose file proves damaged in its zip, and hashes the file if the entry is only a part of it. */
async function examineFiles(cache: Cache, entry: Entry, sink: ExtractionSink): Promise<ManifestFile["wholeFile"]> {
  const volume = entry.store && cache.volumeOf(entry.store);
  if (volume && checksumsOf(volume)) {
    for (const { path } of entry.spans) await readToEnd(volume, path);
    markDamage(entry, volume);
  }
  const file = wrappingFileOf(cache, entry);
  // A file that a viewer has just removed is noticed when the entry is read.
  if (!file?.volume.stat(file.path)) return undefined;
  const { bytes, sha256 } = await hashAndClose(file.path, file.volume.open(file.path), sink.sha256());
  return { bytes, sha256 };
}

function lineOf(
  entry: Entry,
  file: string,
  { origin, spans }: PlannedFile,
  bytes: number,
  sha256: string,
): ManifestFile {
  const { store, slot, uuid, type, state, name = null, time, warnings, reconstructed } = entry.record;
  const { path: source = entry.path, offset = null } = spans[0] ?? {};
  return {
    ...{ file, origin, store, slot, uuid, type, state, name, time, bytes, sha256, source, offset },
    spans: origin === "thumbnail" ? [] : spans,
    warnings,
    ...(reconstructed && { reconstructed }),
    ...(hasChanged(entry) && { sourceChanged: true }),
  };
}

/**
 * Hands each entry's exact bytes to a sink, with a manifest, and streams what it saved. A store that changed meanwhile
 * is reported at the end, to `onError` if there is one; the lines of the entries that it touched say so in any case.
 *
 * @example
 * for await (const { file, sha256 } of extractInto(cache, sink, { carve: true })) console.log(file, sha256);
 */
export async function* extractInto(
  cache: Cache,
  sink: ExtractionSink,
  options: ExtractionOptions = {},
): AsyncGenerator<ExtractedFile> {
  const { onError = rethrow } = options;
  refuseFilterAsOptions(options);
  reportMissingData(cache, options);
  await sink.addLine(`${JSON.stringify(await headerOf(cache, sink, options))}\n`);
  const names = new UniqueNames();
  for await (const entry of entriesToExtract(cache, options)) {
    try {
      const wholeFile = await examineFiles(cache, entry, sink);
      for (const planned of await planFiles(entry)) {
        const file = names.claim(planned.stem, planned.suffix);
        const { written, bytes, sha256 } = await sink.save(file, (write) => copy(planned, sink.sha256(), write));
        const line = lineOf(entry, file, planned, bytes, sha256);
        if (wholeFile && line.spans.length > 0) line.wholeFile = wholeFile;
        await sink.addLine(`${JSON.stringify(line)}\n`);
        yield { ...line, written };
      }
    } catch (error) {
      if (sink.isFatal?.(error)) throw error;
      onError((error instanceof GridlensError && error.path) || entry.path, error);
    }
  }
  for (const path of cache.mounted.flatMap(({ volume }) => [...(volume.checksums?.wrong ?? [])]))
    options.onError?.(path, wrongChecksumError(path));
  for (const { path, message } of cache.stores.flatMap((store) => store.changes?.() ?? [])) {
    options.onError?.(path, new GridlensError("io", message, { path }));
  }
}
