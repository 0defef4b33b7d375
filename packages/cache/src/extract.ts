import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { GridlensError, VERSION } from "@gridlens/core";
import { OutputFile, UniqueNames, withInputFile } from "@gridlens/files";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { rethrow } from "@gridlens/stores/internal";
import { compileFilter } from "@gridlens/stores/query";
import { type PlannedFile, planFiles } from "./extract-files.ts";
import { hashFile, hashIndexFiles } from "./hashes.ts";
import {
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  MANIFEST_VERSION,
  type ManifestFile,
  type ManifestHeader,
} from "./manifest.ts";

export interface ExtractOptions extends Omit<ReadOptions, "thorough"> {
  /** The folder to write to. It must lie outside the source. */
  out: string;
  /** Also recovers what no entry points to. */
  carve?: boolean;
  /** Replaces files that exist with other content. Those with the same content are always left alone. */
  force?: boolean;
}

export interface ExtractedFile extends ManifestFile {
  /** `false` where an earlier run had already written it. */
  written: boolean;
}

const CHUNK_BYTES = 4 << 20;

/** Hashes the content, and copies it to `output` if there is one. */
function copy({ open }: PlannedFile, output: OutputFile | null): { bytes: number; sha256: string } {
  const hash = createHash("sha256");
  let bytes = 0;
  open((source) => {
    for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
      const chunk = source.read(offset, CHUNK_BYTES);
      hash.update(chunk);
      output?.write(chunk);
      bytes += chunk.length;
    }
  });
  return { bytes, sha256: hash.digest("hex") };
}

async function writeFile(
  path: string,
  planned: PlannedFile,
  force: boolean,
): Promise<Pick<ExtractedFile, "bytes" | "sha256" | "written">> {
  if (existsSync(path)) {
    const wanted = copy(planned, null);
    if (wanted.sha256 === (await hashFile(path)).sha256) return { ...wanted, written: false };
  }
  const output = new OutputFile(path, { force });
  try {
    const copied = copy(planned, output);
    output.commit();
    return { ...copied, written: true };
  } finally {
    output.discard();
  }
}

async function* entriesToExtract(cache: Cache, options: ExtractOptions): AsyncGenerator<Entry> {
  const { filter = {}, onError = rethrow, onProgress } = options;
  yield* cache.entries({ filter, thorough: true, onError, onProgress });
  const passes = compileFilter(filter);
  for (const store of options.carve ? cache.stores : []) {
    try {
      for (const entry of cache.carve(store)) {
        if (passes(entry.record)) yield entry;
        await setImmediate();
      }
    } catch (error) {
      onError(store.path, error);
    }
  }
}

async function headerLine(
  cache: Cache,
  { filter = {}, carve = false, onError = rethrow }: ExtractOptions,
): Promise<string> {
  const header: ManifestHeader = {
    format: MANIFEST_FORMAT,
    version: MANIFEST_VERSION,
    tool: { name: "gridlens", version: VERSION },
    stores: cache.stores.map(({ kind, path, layout, timeMeans }) => ({ store: kind, path, layout, timeMeans })),
    indexFiles: await hashIndexFiles(cache, onError),
    filter,
    carve,
  };
  return `${JSON.stringify(header)}\n`;
}

function reportMissingData(cache: Cache, { onError = rethrow }: ExtractOptions): void {
  const alone = cache.findings.filter(({ code }) => code === "index-only");
  for (const { path } of alone) {
    const message = "its data file is missing, so there is nothing to extract; put the two files in one folder";
    (alone.length === cache.stores.length ? rethrow : onError)(path, new GridlensError("missing-data", message));
  }
}

function otherManifest(path: string): GridlensError {
  const message = "it already exists, from an extraction of other content or with other filters; choose another folder";
  return new GridlensError("already-exists", message, { path });
}

/** A failure to write, which the next file would meet too. */
function isFatal(error: unknown, out: string): boolean {
  if (!(error instanceof GridlensError) || error.path === undefined) return false;
  return ["disk-full", "permission-denied", "io"].includes(error.code) && resolve(dirname(error.path)) === resolve(out);
}

/**
 * Writes each entry's exact bytes to a folder, with a manifest, and streams the manifest's lines. The manifest
 * appears only when the stream has run to its end. Running it again writes only what is missing.
 */
export async function* extractCache(cache: Cache, options: ExtractOptions): AsyncGenerator<ExtractedFile> {
  const { out, force = false, onError = rethrow } = options;
  cache.checkOutput(out);
  reportMissingData(cache, options);
  const manifestPath = join(out, MANIFEST_NAME);
  const header = await headerLine(cache, options);
  const keepsManifest = !force && existsSync(manifestPath);
  // The manifest of another extraction is not to be lost, and that is better said before any file is written.
  if (
    keepsManifest &&
    !withInputFile(manifestPath, (file) => Buffer.from(header).equals(file.read(0, Buffer.byteLength(header))))
  ) {
    throw otherManifest(manifestPath);
  }

  const manifest = new OutputFile(manifestPath, { force: true });
  const manifestHash = createHash("sha256").update(header);
  const names = new UniqueNames();
  try {
    manifest.write(header);
    for await (const entry of entriesToExtract(cache, options)) {
      const { store, slot, uuid, type, state, name = null, time, warnings } = entry.record;
      let path = entry.path;
      try {
        for (const planned of await planFiles(entry)) {
          const { origin, stem, suffix, spans } = planned;
          const file = names.claim(stem, suffix);
          path = join(out, file);
          const { written, ...content } = await writeFile(path, planned, force);
          const { path: source = entry.path, offset = null } = spans[0] ?? {};
          const runs = origin === "thumbnail" ? [] : spans;
          const line: ManifestFile = {
            file,
            origin,
            store,
            slot,
            uuid,
            type,
            state,
            name,
            time,
            ...content,
            source,
            offset,
            spans: runs,
            warnings,
          };
          const text = `${JSON.stringify(line)}\n`;
          manifest.write(text);
          manifestHash.update(text);
          yield { ...line, written };
        }
      } catch (error) {
        if (isFatal(error, out)) throw error;
        onError(path, error);
      }
    }
    if (!keepsManifest) manifest.commit();
    else if (manifestHash.digest("hex") !== (await hashFile(manifestPath)).sha256) throw otherManifest(manifestPath);
  } finally {
    manifest.discard();
  }
}
