import { type ErrorRecord, GridlensError } from "@gridlens/core";
import { failureAt } from "@gridlens/stores/internal";
import { checkMaxSize } from "@gridlens/upload/internal";
import { pMapIterable } from "p-map";
import { readFile, realPathOf, splitName } from "../framework/files.ts";
import { type Batch, stopsAllWriting } from "./batch.ts";
import type { EncodedImage, EncodeImageOptions } from "./encode-image.ts";

export interface EncodeFilesOptions extends Omit<EncodeImageOptions, "name"> {
  /** The folder to write to. */
  out: string;
  /** Threads to encode on: one for each core, up to eight, unless given. */
  jobs?: number;
  /** Write over another file of the same name. One of the images themselves is never replaced. */
  force?: boolean;
  onProgress?(done: number, total: number): void;
}

/** One encoded image. */
export interface EncodeRecord extends Omit<EncodedImage, "file"> {
  path: string;
  output: string;
  /** `skipped` where these very bytes were there already. */
  status: "written" | "skipped";
  lossless: boolean;
  bytes: number;
}

/** Images that are started ahead for each job, so that the others stay busy while one has a large picture. */
const AHEAD = 8;

/**
 * Writes each image file as `<stem>.j2c`, and gives a record for it, in the order of `paths`. An image that fails gives
 * an error record; a folder that is full or cannot be written to throws.
 */
export async function* encodeBatch(
  paths: readonly string[],
  { out, jobs, force, maxSize, lossless = false, onProgress }: EncodeFilesOptions,
  batch: Batch,
): AsyncGenerator<EncodeRecord | ErrorRecord> {
  checkMaxSize(maxSize);
  const { volume, existing, names, signal } = batch;
  const pool = { jobs: Math.max(1, Math.min(jobs ?? batch.pool.size, paths.length)), signal };
  const originals = new Set(paths.map((path) => realPathOf(volume, path)));
  batch.prepare(out);
  let done = 0;

  async function encodeOne(path: string): Promise<EncodeRecord | ErrorRecord> {
    const output = volume.join(out, names.claim(splitName(volume.nameOf(path))[0], ".j2c"));
    let writing = false;
    try {
      if (existing && originals.has(realPathOf(existing, output))) {
        throw new GridlensError("invalid-argument", `its texture would replace ${output}; choose another folder`);
      }
      const { file, warnings, ...size } = await batch.pool.run(
        "encode",
        { bytes: readFile(volume, path), name: path, maxSize, lossless },
        pool,
      );
      writing = true;
      const status = (await batch.save(output, file, { force, keepSame: true })) ? "written" : "skipped";
      return { path, output, status, ...size, lossless, bytes: file.length, warnings };
    } catch (error) {
      if (writing && stopsAllWriting(error)) throw error;
      return failureAt(path, error);
    } finally {
      onProgress?.(++done, paths.length);
    }
  }

  yield* pMapIterable(paths, encodeOne, { concurrency: pool.jobs === 1 ? 1 : AHEAD * pool.jobs });
}
