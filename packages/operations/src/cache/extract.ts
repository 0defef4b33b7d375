import { countOf, formatBytes, GridlensError, type PassReason } from "@gridlens/core";
import { type Cache, type Entry, openCacheOn } from "@gridlens/stores";
import {
  type ExtractedFile,
  type ExtractionOptions,
  type ExtractionSink,
  extractInto,
  MANIFEST_NAME,
} from "@gridlens/stores/extraction";
import { storeTypeOf } from "@gridlens/stores/internal";
import type { Host } from "../framework/host.ts";
import type { Job, Operation } from "../framework/operation.ts";
import { flag, path, UsageError } from "../framework/schemas.ts";
import { writeZip, type ZipMember } from "../framework/zip.ts";
import { type FilterOptions, filterOptions, readFilter } from "./filter.ts";
import { type SelectionOptions, selectedEntries, selectionOptions } from "./selection.ts";
import { noteFindings, openSource, Reading, sourcePath } from "./source.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

export interface CacheExtractOptions extends FilterOptions, ZipZoneOptions, SelectionOptions {
  /** The folder to write to, outside the source. It is required. */
  out?: string;
  /** Also recovers what no entry points to: free VFS space, texture data without an owner, or a disk image. */
  carve?: boolean;
  /** Carves the file as a disk image, even if it starts like an archive or an index. */
  raw?: boolean;
  /** Replaces files that exist with other content. Those with the same content are always left alone. */
  force?: boolean;
  /** @internal Writes one zip under the name `out`, in place of a folder. */
  zip?: boolean;
}

export interface ExtractTotals {
  files: number;
  bytes: number;
  /** The files that an earlier run had already written. */
  alreadyThere: number;
  /** The entries that gave no file, since they hold no bytes. */
  leftOut: number;
  /** How many files there are of each state or origin: `complete`, `deleted`, `carved` and so on. */
  kinds: Record<string, number>;
}

/** What carving reads, and a plain extraction does not. */
const CARVED: PassReason[] = ["orphan-body", "no-index"];

const OF_RAW_IMAGES =
  "A carved file may be live or deleted, and may hold blocks of another file. If this is the image of a disk, a file-system tool such as The Sleuth Kit recovers more: a cache's files with their names, and whole textures where carving finds only heads.";

/** A file that is not a store is carved as a raw image, even where it starts with an asset. */
function openToExtract({ volume, runtime }: Host, source: string, { carve, raw }: CacheExtractOptions): Cache {
  if (raw || !carve || volume.stat(source)?.kind !== "file") return openCacheOn(volume, source, runtime, { raw });
  try {
    const cache = openCacheOn(volume, source, runtime);
    if (!cache.isLooseFiles || cache.stores.some((store) => store.path !== source)) return cache;
    void cache.close();
  } catch (error) {
    if (!(error instanceof GridlensError && error.code === "wrong-format")) throw error;
  }
  return openCacheOn(volume, source, runtime, { raw: true });
}

function kindOf({ sourceChanged, reconstructed, origin, state }: ExtractedFile): string {
  if (sourceChanged) return "source-changed";
  return reconstructed ? "reconstructed" : origin === "entry" ? state : origin;
}

/** What an extraction would write into a folder, as the members of a zip. */
async function* zipMembers(
  cache: Cache,
  options: ExtractionOptions,
  job: Job<never>,
  onFile: (file: ExtractedFile) => void | Promise<void>,
): AsyncGenerator<ZipMember> {
  const [ready, lines] = [[] as ZipMember[], [] as string[]];
  const sink: ExtractionSink = {
    sha256() {
      const hash = job.host.hashing("sha256");
      const update = (bytes: Uint8Array): void => {
        job.signal.throwIfAborted();
        hash.update(bytes);
      };
      return { update, digest: () => hash.digest("hex") };
    },
    async save(name, copy) {
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      const content = copy((piece) => pieces.push(piece as Uint8Array<ArrayBuffer>));
      ready.push({ name, input: pieces.length > 1 ? new Blob(pieces) : (pieces[0] ?? new Uint8Array()) });
      return { ...content, written: true };
    },
    addLine: (line) => void lines.push(line),
  };
  let count = 0;
  for await (const file of extractInto(cache, sink, options)) {
    count++;
    await onFile(file);
    yield* ready.splice(0);
  }
  // Nobody wants to download a zip that turns out to be empty.
  if (count === 0) throw new GridlensError("not-found", "none of these entries gave any bytes");
  yield { name: MANIFEST_NAME, input: new Blob(lines) };
}

/** Copies the exact bytes of each asset out, with a manifest of their hashes. */
export const cacheExtract: Operation<[path: string | undefined], CacheExtractOptions, ExtractedFile, ExtractTotals> = {
  name: "cache extract",
  args: [sourcePath],
  options: {
    ...filterOptions,
    ...zipZoneOptions,
    ...selectionOptions,
    out: path,
    carve: flag,
    raw: flag,
    force: flag,
    zip: flag,
  },
  async run([source], options, job) {
    const { out, force, entries: ids } = options;
    if (out === undefined) throw new UsageError("`out` is needed, to name the folder to write to");
    const opening = inZipZone(job, options);
    const cache = await openSource(source, opening, (file) => openToExtract(opening.host, file, options));
    if (!cache) return null;
    noteFindings(cache, job);
    const reading = new Reading(cache, job, "Extracting");
    const filter = ids ? {} : readFilter(options, cache, job);
    const totals: ExtractTotals = { files: 0, bytes: 0, alreadyThere: 0, leftOut: 0, kinds: {} };
    async function* counted(entries: AsyncIterable<Entry>): AsyncGenerator<Entry> {
      for await (const entry of entries) {
        const before = totals.files;
        yield entry;
        if (totals.files === before && (entry.spans.length === 0 || entry.record.bytes === 0)) totals.leftOut++;
      }
    }
    const carve = options.carve || options.raw;
    const settings: ExtractionOptions = {
      ...{ filter, carve, onError: job.fail, onProgress: job.progress("Recovering") },
      entries: counted(
        ids
          ? selectedEntries(cache, ids, reading.options)
          : cache.entries({ ...reading.options, filter, thorough: true }),
      ),
      onUnjoined: (body, reason) =>
        job.note({ severity: "warning", code: "not-joined", message: `not joined to a head: ${reason}`, path: body }),
    };
    const onFile = (file: ExtractedFile): void | Promise<void> => {
      const kind = kindOf(file);
      totals.kinds[kind] = (totals.kinds[kind] ?? 0) + 1;
      totals.files++;
      totals.bytes += file.bytes;
      totals.alreadyThere += Number(!file.written);
      return job.emit(file);
    };
    const { output } = job.host;
    if (options.zip || !output.extract)
      await writeZip(zipMembers(cache, settings, job, onFile), job.create(out, { force }));
    else for await (const file of await output.extract(cache, { ...settings, out, force })) await onFile(file);

    const changed = totals.kinds["source-changed"] ?? 0;
    const problem = `${countOf(changed, "file")} changed while being read, and may hold another asset's data`;
    if (changed > 0) job.note({ severity: "warning", code: "source-changed", message: `source-changed: ${problem}` });
    if (cache.stores.some(({ kind }) => storeTypeOf(kind).isRaw))
      job.note({ code: "raw-image", message: OF_RAW_IMAGES });
    const unread = cache.passedOver().filter(({ reason }) => !(carve && CARVED.includes(reason)));
    if (unread.some(({ reason }) => CARVED.includes(reason)))
      job.note({ code: "not-carved", message: "`carve` recovers the data that no entry points to." });
    if (!reading.account(unread)) return null;
    return {
      question: "work",
      did: `Extracted ${countOf(totals.files, "file")} (${formatBytes(totals.bytes)})`,
      found: changed > 0 ? problem : null,
      failed: changed > 0,
      details: totals,
    };
  },
};
