import { type ErrorRecord, GridlensError, type PassedOver } from "@gridlens/core";
import type { OutputFormat } from "@gridlens/pixels/internal";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { failureAt, failureOf, passOver } from "@gridlens/stores/internal";
import { pMapIterable } from "p-map";
import { MemoryBudget } from "../pool/memory-budget.ts";
import { type Batch, stopsAllWriting } from "./batch.ts";
import { type ConvertOptions, checkConvertOptions } from "./convert.ts";
import { targetsIn } from "./export-targets.ts";

export interface ExportOptions extends ConvertOptions, Pick<ReadOptions, "filter" | "onProgress"> {
  /** The folder to write to. */
  out: string;
  /** Threads to decode on: one for each core, up to eight, unless given. */
  jobs?: number;
  /** Write every picture again, over what is there. */
  force?: boolean;
  /** Told of each file and entry that is not exported and is no failure either. The filter's rejects are not among them. */
  onPassedOver?(file: PassedOver): void;
}

/** One exported texture. The facts of the picture are `null` where it was skipped, since nothing was decoded. */
export interface ExportRecord {
  /** The source: a file, or the index of a store. */
  path: string;
  uuid: string | null;
  output: string;
  status: "written" | "skipped";
  width: number | null;
  height: number | null;
  components: number | null;
  discard: number | null;
  complete: boolean;
  /** The bytes held, and how many of them went into the picture. */
  bytes: number;
  bytesUsed: number | null;
  warnings: string[];
}

/** Textures that are read ahead for each job, so that the others stay busy while one has a large picture. */
const AHEAD = 16;
/** The memory for the pictures in hand. With that of the threads, the process stays under 500 MB. */
const WORKING_BYTES = 200e6;
/** How many times the size of its samples a picture takes while it is written. */
const COPIES: Record<OutputFormat, number> = { raw: 1, tga: 2, png: 2.5, jpeg: 8, tiff: 5, webp: 10 };
const NOT_DECODED = { width: null, height: null, components: null, discard: null, bytesUsed: null };
const NO_DATA_FILE = "its data file is missing, so there is nothing to export; put the two files in one folder";
const SKIP_WARNINGS = {
  "other-options": "it was made with other options",
  unmarked: "a file that was edited, or made by another program, has this name",
};

/** Why an entry has no picture, if the user would have expected one. */
function refusalOf({ record, fault, path }: Entry, named: Set<string>): GridlensError | null {
  if (record.type === "texture" || record.declaredType === "texture") {
    if (record.state === "deleted") return null;
    if (record.type === "texture") return fault ?? new GridlensError("missing-data", "its data is not in the store");
  }
  if (record.path === undefined || !named.has(path)) return null;
  if (fault?.code === "empty" || fault?.code === "cache-body") return fault;
  return new GridlensError("wrong-format", "this is not a JPEG 2000 texture");
}

/** Gives some entries of a cache, in place of all that pass the filter. */
type Selection = (onError: (path: string, error: unknown) => void) => AsyncIterable<Entry>;

/** The textures among the entries, with each failure in its turn. */
async function* texturesOf(
  cache: Cache,
  { filter, onProgress, onPassedOver }: ExportOptions,
  selection?: Selection,
): AsyncGenerator<Entry | ErrorRecord> {
  const named = new Set(cache.paths);
  const failures: ErrorRecord[] = [];
  const onError = (path: string, error: unknown): void => void failures.push(failureAt(path, error));
  // An index without its data fails once, and not for each texture that it lists.
  const alone = new Set(cache.findings.filter(({ code }) => code === "index-only").map(({ path }) => path));
  for (const path of alone) onError(path, new GridlensError("missing-data", NO_DATA_FILE));
  for await (const entry of selection?.(onError) ?? cache.entries({ filter, onProgress, onError })) {
    yield* failures.splice(0);
    if (alone.has(entry.path)) continue;
    const refusal = entry.record.texture ? null : refusalOf(entry, named);
    if (refusal) yield failureOf(entry, refusal);
    else if (entry.record.texture) yield entry;
    else onPassedOver?.(passOver(entry, entry.record.type === "texture" ? "no-data" : "no-texture"));
  }
  yield* failures;
  for (const file of selection ? [] : cache.passedOver()) onPassedOver?.(file);
}

function memoryFor({ record: { texture, bytes } }: Entry, { to = "png", discard = 0 }: ExportOptions): number {
  const samples = texture ? texture.width * texture.height * texture.components : 0;
  // The file is held by this thread, by the worker and by its kernel.
  return Math.ceil(3 * bytes + (COPIES[to] * samples) / 4 ** Math.min(discard, texture?.levels ?? 0));
}

/**
 * Writes each texture of `cache` as an image file, and gives a record for it, in the order of the entries. A file
 * appears only when whole, and what an earlier run wrote is skipped. A texture that fails gives an error record; a
 * folder that is full or cannot be written to throws.
 */
export async function* exportBatch(
  cache: Cache,
  options: ExportOptions,
  batch: Batch,
  selection?: Selection,
): AsyncGenerator<ExportRecord | ErrorRecord> {
  const { out, jobs = batch.pool.size, force = false, to, discard, channel, alpha, quality } = options;
  checkConvertOptions(options);
  if (batch.existing) cache.checkOutput(out);
  const pool = { jobs: Math.min(jobs, cache.count || jobs), signal: batch.signal };
  const targetOf = targetsIn(out, options, force, batch);
  const budget = new MemoryBudget(WORKING_BYTES);
  batch.prepare(out);

  async function exportOne(entry: Entry | ErrorRecord): Promise<ExportRecord | ErrorRecord> {
    if ("error" in entry) return entry;
    const { uuid, bytes, texture, state } = entry.record;
    let writing = false;
    try {
      const { path: output, identifier, holds } = targetOf(entry);
      const names = { path: entry.path, uuid, output };
      if (holds !== "nothing") {
        const warnings = holds === "same" || to === "raw" ? [] : [SKIP_WARNINGS[holds]];
        return { ...names, status: "skipped", ...NOT_DECODED, complete: texture?.complete ?? false, bytes, warnings };
      }
      return await budget.spend(memoryFor(entry, options), async () => {
        // A copy, since a store may keep the bytes that it gives, and these are released.
        const task = { bytes: new Uint8Array(entry.read()), identifier, to, discard, channel, alpha, quality };
        const { file, warnings, ...picture } = await batch.pool.run("convert", task, pool);
        writing = true;
        await batch.save(output, file, { force });
        batch.release?.(task.bytes, file);
        const damage = state === "damaged" ? entry.record.warnings : [];
        return { ...names, status: "written", ...picture, bytes, warnings: [...new Set([...damage, ...warnings])] };
      });
    } catch (error) {
      if (writing && stopsAllWriting(error)) throw error;
      return failureOf(entry, error);
    }
  }

  const concurrency = pool.jobs === 1 ? 1 : AHEAD * pool.jobs;
  yield* pMapIterable(texturesOf(cache, options, selection), exportOne, { concurrency });
}
