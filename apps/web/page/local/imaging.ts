// The browser's work on pictures, on the workers that the page has started.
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
import { type Caller, type Remote, wrap } from "./threads.ts";

const limit = pLimit(1);
const idle: Remote<PictureJobs>[] = [];

/** Takes the ports of the picture workers. It comes before any work. */
export function connectWorkers(ports: MessagePort[]): void {
  idle.push(...ports.map((port) => wrap<PictureJobs>(port)));
  limit.concurrency = idle.length;
}

const onWorker: Caller<PictureJobs> = (job) =>
  limit(() => {
    const worker = idle.pop() as Remote<PictureJobs>;
    return job(worker).finally(() => idle.push(worker));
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

const run = (task: MatchTask) => onWorker((jobs) => jobs.match(task));

export const browserImaging: Imaging = {
  readImage,
  writePng: async (pixels) => writePng(pixels),
  search: (queries, cache, options) =>
    searchCache(queries, cache, options, { runner: { jobs: limit.concurrency, run }, kept: keptFingerprints() }),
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
