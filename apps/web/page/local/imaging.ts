// The browser's work on pictures, on workers that start as they are needed.
import { GridlensError } from "@gridlens/core";
import { type KeptFingerprints, type MatchTask, searchCache } from "@gridlens/match";
import type { Signature } from "@gridlens/match/internal";
import { readThumbnailTask } from "@gridlens/pixels/internal";
import { browserUnpacking } from "@gridlens/stores/volumes";
import pLimit from "p-limit";
import type { Imaging, ThumbnailMaker } from "../../src/services.ts";
import { writePng } from "./images/png.ts";
import { readImage } from "./images/read-image.ts";
import type { PictureJobs } from "./picture.worker.ts";
import { type Caller, callerOf } from "./threads.ts";

/** Each holds a decoder's memory. */
const JOBS = Math.min(4, navigator.hardwareConcurrency || 1);

const limit = pLimit(JOBS);
const idle: Caller<PictureJobs>[] = [];

const onWorker: Caller<PictureJobs> = (job) =>
  limit(() => {
    const call =
      idle.pop() ??
      callerOf<PictureJobs>(new Worker(new URL("./picture.worker.ts", import.meta.url), { type: "module" }));
    return call(job).finally(() => idle.push(call));
  });

const fingerprints = new Map<number, Signature>();

/** They last as long as the page: nothing that was examined is left in the browser's storage. */
function keptFingerprints(): KeptFingerprints {
  return {
    size: fingerprints.size,
    checksum: (bytes) => browserUnpacking.crc32(bytes, 0),
    get: (key) => fingerprints.get(key),
    add: (key, fingerprint) => fingerprints.set(key, fingerprint),
  };
}

const runner = { jobs: JOBS, run: (task: MatchTask) => onWorker((jobs) => jobs.match(task)) };

export const browserImaging: Imaging = {
  readImage,
  writePng: async (pixels) => writePng(pixels),
  search: (queries, cache, options) => searchCache(queries, cache, options, { runner, kept: keptFingerprints() }),
};

export const browserThumbnails: ThumbnailMaker = {
  async render(entry, maxSide) {
    try {
      const task = readThumbnailTask(entry, maxSide);
      return task && onWorker((jobs) => jobs.thumbnail(task));
    } catch (error) {
      if (error instanceof GridlensError) return null;
      throw error;
    }
  },
};
