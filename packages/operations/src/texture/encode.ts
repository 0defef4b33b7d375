import { countOf } from "@gridlens/core";
import { MAX_SIZES } from "@gridlens/upload";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, path, paths, UsageError } from "../framework/schemas.ts";
import { accountForArtwork, findArtwork } from "./artwork.ts";
import { batchOf, failWith, jobCount } from "./batch.ts";
import { type EncodeFilesOptions, type EncodeRecord, encodeBatch } from "./encode-batch.ts";

export type TextureEncodeOptions = Partial<Omit<EncodeFilesOptions, "onProgress">>;

export interface EncodeTotals {
  written: number;
  skipped: number;
  failed: number;
  /** Of the files that were written. */
  bytes: number;
}

export const textureEncode: Operation<[paths: string[]], TextureEncodeOptions, EncodeRecord, EncodeTotals> = {
  name: "texture encode",
  args: [paths],
  options: { out: path, lossless: flag, maxSize: choice(MAX_SIZES), jobs: jobCount, force: flag },
  async run([inputs], { out, ...options }, job) {
    if (out === undefined) throw new UsageError("`out` is needed: the folder to write to");
    const { files, passedOver } = findArtwork(job, inputs, out);
    for (const { path, error } of files) if (error) job.fail(path, error);
    const images = files.flatMap(({ path, error }) => (error ? [] : path));
    const totals = { written: 0, skipped: 0, failed: files.length - images.length, bytes: 0 };
    const onProgress = job.progress("Encoding");
    const records = images.length > 0 ? encodeBatch(images, { ...options, out, onProgress }, await batchOf(job)) : [];
    for await (const record of records) {
      if ("error" in record) {
        totals.failed++;
        failWith(job, record);
        continue;
      }
      totals[record.status]++;
      if (record.status === "written") totals.bytes += record.bytes;
      job.coverage.addFull();
      await job.emit(record);
    }
    accountForArtwork(job, passedOver, "encoded");
    return {
      question: "work",
      did: `Encoded ${countOf(totals.written + totals.skipped, "image")}`,
      found: null,
      details: totals,
    };
  },
};
