import { join, parse } from "node:path";
import { type ErrorRecord, GridlensError } from "@gridlens/core";
import { prepareFolder, readInput, realPath, UniqueNames } from "@gridlens/files";
import { failureAt } from "@gridlens/stores/internal";
import { checkMaxSize } from "@gridlens/upload/internal";
import { pMapIterable } from "p-map";
import { stopsAllWriting, writeUnlessSame } from "../output.ts";
import { nodePool } from "../pool/pool.ts";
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
 *
 * @example
 * for await (const record of encodeFiles(["wall.png", "leaf.tga"], { out: "textures" })) console.log(record);
 */
export async function* encodeFiles(
  paths: readonly string[],
  { out, jobs = nodePool.size, force, maxSize, lossless = false, onProgress }: EncodeFilesOptions,
): AsyncGenerator<EncodeRecord | ErrorRecord> {
  checkMaxSize(maxSize);
  const stop = new AbortController();
  const pool = { jobs: Math.min(jobs, paths.length || jobs), signal: stop.signal };
  const names = new UniqueNames();
  const originals = new Set(paths.map(realPath));
  prepareFolder(out);
  let done = 0;

  async function encodeOne(path: string): Promise<EncodeRecord | ErrorRecord> {
    const output = join(out, names.claim(parse(path).name, ".j2c"));
    let writing = false;
    try {
      if (originals.has(realPath(output))) {
        throw new GridlensError("invalid-argument", `its texture would replace ${output}; choose another folder`);
      }
      const { file, warnings, ...size } = await nodePool.run(
        "encode",
        { bytes: readInput(path), name: path, maxSize, lossless },
        pool,
      );
      writing = true;
      const status = writeUnlessSame(output, file, { force }) ? "written" : "skipped";
      return { path, output, status, ...size, lossless, bytes: file.length, warnings };
    } catch (error) {
      if (writing && stopsAllWriting(error)) throw error;
      return failureAt(path, error);
    } finally {
      onProgress?.(++done, paths.length);
    }
  }

  try {
    yield* pMapIterable(paths, encodeOne, { concurrency: pool.jobs === 1 ? 1 : AHEAD * pool.jobs });
  } finally {
    stop.abort();
  }
}
